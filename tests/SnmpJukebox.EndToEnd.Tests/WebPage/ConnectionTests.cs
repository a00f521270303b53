using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SnmpJukebox.EndToEnd.Tests.WebPage;

/// <summary>How an open page follows its agent.</summary>
public sealed class ConnectionTests(Venue venue) : PageTest(venue)
{
    [Fact]
    public async Task AnSnmpset_ShowsOnAnOpenPageAndItsLoginOutlivesARestart()
    {
        AllowConsoleError("net::ERR_");
        using var agent = WebAgent.Create();
        var settings = agent.Settings($"[web]\n{WebAgent.Accounts}");
        await Page.Context.ClearCookiesAsync();
        await OpenAsync(agent: agent.Start(settings));
        await LogInAsync("ann");
        await Expect(Page.GetByText("The queue is empty.")).ToBeVisibleAsync();

        agent.Request(4, 1);
        await Expect(PlayingTitle).ToHaveTextAsync(WebAgent.HostileTitle);
        await Expect(QueueTitles).ToHaveTextAsync([WebAgent.HostileTitle, "Amber"]);

        agent.Process.Stop().Succeeded();
        await Expect(Page.Locator("#trouble")).ToContainTextAsync("does not answer");
        agent.Start(settings).Snmp.Set("auHwCtlVolume.0 = 33 jbSkip.0 = 1");
        await Expect(Named(AriaRole.Slider, "Volume")).ToHaveValueAsync("33");
        await Expect(QueueTitles).ToHaveTextAsync(["Amber"]);
        await Expect(Page.Locator("#trouble")).ToBeEmptyAsync();
    }

    [Fact]
    public async Task AHiddenTab_GivesUpItsConnectionAndCatchesUpWhenShown()
    {
        await Page.AddInitScriptAsync("EventSource = class extends EventSource { constructor(url) { super(url); window.stream = this; } }");
        await OpenAsync("hall/music");
        await Expect(Page.GetByText("The queue is empty.")).ToBeVisibleAsync();

        await SetHiddenAsync(true);
        Assert.True(await Page.EvaluateAsync<bool>("stream.readyState === EventSource.CLOSED"));
        Request("Birch");
        await SetHiddenAsync(false);

        await Expect(QueueTitles).ToHaveTextAsync(["Birch"]);

        // A browser without a window has no hidden tabs.
        Task SetHiddenAsync(bool isHidden) => Page.EvaluateAsync("""
            value => {
                Object.defineProperty(document, 'hidden', { value, configurable: true });
                document.dispatchEvent(new Event('visibilitychange'));
            }
            """, isHidden);
    }

    [Fact]
    public async Task ANewJukebox_SaysThatItHasNoMusicUntilSomeArrivesAndTunesToAStation()
    {
        using var radio = new MockRadio();
        using var agent = WebAgent.Create();
        Directory.Move(agent.Folder["music/Trees"], agent.Folder["Trees"]);
        await OpenAsync(agent: agent.Start(agent.Settings($"[[station]]\nname = 'Night Owl'\nurl = '{radio.Url("/owl")}'")));
        await FollowAsync("Folders");
        await Expect(LibraryHeading).ToHaveTextAsync("Folders");
        await Expect(Page.GetByText("There is no music yet.")).ToBeVisibleAsync();

        Directory.Move(agent.Folder["Trees"], agent.Folder["music/Trees"]);
        await Expect(Row("Library", "Trees")).ToContainTextAsync("4 songs");
        await Expect(Page.GetByText("There is no music yet.")).ToBeHiddenAsync();

        await SelectAsync("When the queue is empty, play", "Night Owl");
        WaitFor("station|1", () => agent.Snmp.Get("jbAutoplay.0 jbAutoplayStation.0"));

        // Otherwise the page would see its agent end.
        await Page.CloseAsync();
    }
}
