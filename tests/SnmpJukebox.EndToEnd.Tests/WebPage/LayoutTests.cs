using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SnmpJukebox.EndToEnd.Tests.WebPage;

/// <summary>Every view, wide and narrow, light and dark. JUKEBOX_SCREENSHOTS names a folder for a picture of each.</summary>
public sealed class LayoutTests(Venue venue) : PageTest(venue)
{
    private const string Overflowing = """
        () => [document.documentElement, ...document.querySelectorAll('[data-scroller], dialog')]
            .filter(each => each.scrollWidth > each.clientWidth)
            .map(each => `${each.dataset.scroller ?? each.tagName} is ${each.scrollWidth} wide in ${each.clientWidth}`)
        """;

    private static readonly string? Screenshots = Environment.GetEnvironmentVariable("JUKEBOX_SCREENSHOTS");

    private readonly List<string> _flaws = [];

    [Theory]
    [InlineData(Desktop)]
    [InlineData(Phone)]
    public async Task AManagersViews_PassAxeAndFitTheScreen(int width)
    {
        FillTheHall();
        Api.Announce(WebShop.Endless);
        await OpenAsync("hall/overview", width);
        await CheckAsync("overview", ".emergency", ".zone");
        await OpenAsync("hall/music?pane=library&q=violins", width);
        await CheckAsync("search", "#library li");
        await OpenAsync("hall/music/artists?pane=library", width);
        await OpenRowAsync("Trees");
        await CheckAsync("artist", ".grid li");
        if (width == Phone)
        {
            await FollowAsync("Queue");
            await CheckAsync("queue", "#queue li");
            await FollowAsync("Playing");
            await CheckAsync("player", "#player .title");
        }

        await FollowAsync("Announce");
        await CheckAsync("announce", ".tile", ".badges", "[aria-label='Preview beep']");
        await OpenAsync("hall/report?zone=hall&by=song", width);
        await CheckAsync("report", "table");
        await FollowAsync("Settings");
        await CheckAsync("settings", ".qr", "legend");
        await OpenAsync("patio/week", width);
        await CheckAsync("week", ".block", ".locked");
        await PressAsync("Add a timer");
        await CheckAsync("timer", "dialog");

        Assert.True(_flaws.Count == 0, string.Join('\n', _flaws));
    }

    [Theory]
    [InlineData(Desktop)]
    [InlineData(Phone)]
    public async Task AGuestsView_PassesAxeAndFitsTheScreen(int width)
    {
        FillTheHall();
        await OpenAsGuestAsync("hall/music?q=grove", width);
        await PressAsync("Add Cedar");

        await CheckAsync("guest", "[aria-label='Remove Cedar']", "[name='vote']");

        Assert.True(_flaws.Count == 0, string.Join('\n', _flaws));
    }

    [Fact]
    public async Task OnAPhone_ASmallPlayerStaysInSightAndControls()
    {
        var player = Page.Locator("#small-player");
        Request("Amber", "Birch");
        await OpenAsync("hall/music/albums?pane=library", Phone);
        await Row("Library", "Single 50").ScrollIntoViewIfNeededAsync();
        await Expect(player).ToBeInViewportAsync(new() { Ratio = 1 });

        await FollowAsync("Week");
        await Button("Next song", player).ClickAsync();
        await Expect(player.Locator(".title")).ToHaveTextAsync("Birch");
        await player.GetByRole(AriaRole.Link).ClickAsync();

        await Expect(PlayingTitle).ToHaveTextAsync("Birch");
    }

    private void FillTheHall()
    {
        Request("Largo", "Vivace", VenueMusic.Markup, "Largo", "Amber");
        Agent.Snmp.Set("jbSkip.0 = 1 jbQueueOrder.0 = votes");
    }

    /// <param name="contents">Selectors of what shows once the view is whole.</param>
    private async Task CheckAsync(string view, params string[] contents)
    {
        foreach (var content in contents)
        {
            await Expect(Page.Locator(content).First).ToBeVisibleAsync();
        }

        await Page.Mouse.MoveAsync(0, 0);
        _flaws.AddRange((await Page.EvaluateAsync<string[]>(Overflowing)).Select(flaw => $"{view}: {flaw}"));
        await CheckWithAxeAsync(view, ColorScheme.Light, new());

        // Only the colours differ.
        var colourRules = new RunOnlyOptions { Type = "rule", Values = ["color-contrast", "link-in-text-block"] };
        await CheckWithAxeAsync(view, ColorScheme.Dark, new() { RunOnly = colourRules });
    }

    private async Task CheckWithAxeAsync(string view, ColorScheme scheme, AxeRunOptions options)
    {
        await Page.EmulateMediaAsync(new() { ColorScheme = scheme });
        if (Screenshots is not null)
        {
            await Page.ScreenshotAsync(new() { Path = Path.Join(Screenshots, $"{view}-{Page.ViewportSize!.Width}-{scheme}.png") });
        }

        options.ResultTypes = [ResultType.Violations];
        var result = await Page.RunAxe(options);
        Assert.NotEmpty(result.Passes);
        _flaws.AddRange(result.Violations.Select(rule => $"{view}, {scheme}: {rule.Id} in {rule.Nodes[0].Html}"));
    }
}
