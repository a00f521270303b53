using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SnmpJukebox.EndToEnd.Tests.WebPage;

public sealed class KeyboardTests(Venue venue) : PageTest(venue)
{
    [Fact]
    public async Task AQueueOf37Songs_IsOneTabStopWithArrowsInside()
    {
        Request("Amber", "Birch", "Cedar", "Spring");
        Agent.Request([.. Enumerable.Repeat(IdOf("Winter"), 33)]);
        await OpenAsync("hall/music");
        await Expect(QueueTitles).ToHaveCountAsync(37);
        await Button("More for the queue").FocusAsync();

        await PressKeysAsync("Tab", "ArrowDown", "ArrowDown");
        await Expect(Button("Remove Cedar")).ToBeFocusedAsync();
        await PressKeysAsync("ArrowLeft");
        await Expect(Button("More for Cedar", Region("Queue"))).ToBeFocusedAsync();
        await PressKeysAsync("Tab");
        await Expect(Search).ToBeFocusedAsync();
        await PressKeysAsync("Tab", "Tab", "Tab");
        await Expect(Button("Next page")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task TheFirstTabStop_SkipsToTheSearch()
    {
        await OpenAsync("hall/music");
        await Expect(Search).ToBeVisibleAsync();

        await PressKeysAsync("Tab");
        await Expect(Named(AriaRole.Link, "Skip to the content")).ToBeInViewportAsync();
        await PressKeysAsync("Enter");

        await Expect(Search).ToBeFocusedAsync();
    }

    [Theory]
    [InlineData("hall/week", Desktop)]
    [InlineData("hall/music", Phone)]
    public async Task Slash_GoesToTheSearchAndIsALetterThere(string place, int width)
    {
        await OpenAsync(place, width);
        await Expect(Named(AriaRole.Link, "Music")).ToBeVisibleAsync();

        await PressKeysAsync("/");
        await Expect(Search).ToBeFocusedAsync();
        await Page.Keyboard.TypeAsync("ac/dc");

        await Expect(Search).ToHaveValueAsync("ac/dc");
    }

    [Fact]
    public async Task WhenTheQueueMoves_TheKeyboardStaysWithItsSong()
    {
        Request("Amber", "Birch", "Cedar", "Spring");
        await OpenAsync("hall/music");
        await Button("Remove Birch").FocusAsync();

        Agent.Snmp.Set("jbSkip.0 = 1");
        await Expect(QueueTitles).ToHaveCountAsync(3);
        await Expect(Button("Remove Birch")).ToBeFocusedAsync();

        Agent.Snmp.Set("jbSkip.0 = 1");
        await Expect(QueueTitles).ToHaveCountAsync(2);
        await Expect(Page.Locator("#queue li").First).ToBeFocusedAsync();
    }

    private async Task PressKeysAsync(params string[] keys)
    {
        foreach (var key in keys)
        {
            await Page.Keyboard.PressAsync(key);
        }
    }
}
