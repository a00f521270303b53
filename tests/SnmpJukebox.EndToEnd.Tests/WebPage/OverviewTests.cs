using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SnmpJukebox.EndToEnd.Tests.WebPage;

public sealed class OverviewTests(Venue venue) : PageTest(venue)
{
    [Fact]
    public async Task AManager_LandsOnACardForEachZoneUnderTheSitesName()
    {
        await OpenAsync();
        await Expect(Page.GetByRole(AriaRole.Heading, new() { Level = 1 })).ToHaveTextAsync(Venue.Site);
        await Expect(Page.GetByRole(AriaRole.Heading, new() { Level = 2 })).ToHaveTextAsync(["hall", "cafe", "patio", "cellar"]);

        Request("Amber", "Birch");
        Agent.Snmp.Set("auHwCtlVolume.0 = 41");

        await Expect(Region("hall").Locator(".title")).ToHaveTextAsync("Amber");
        await Expect(Named(AriaRole.Slider, "Volume in hall")).ToHaveValueAsync("41");
        await Expect(Region("hall").Locator(".badge")).ToHaveTextAsync("ok");
        await Expect(Region("hall").Locator("dd")).ToHaveTextAsync([new Regex("Always open"), new("No change"), new(@"2 songs, \d+ min")]);
        await Expect(Region("patio").Locator("dd").First).ToHaveTextAsync("Terrace");
        await Expect(Region("cellar").Locator("dd")).ToContainTextAsync(["Closed", "18:00, Tasting"]);
    }

    [Fact]
    public async Task ACard_ControlsAndOpensItsOwnZone()
    {
        Request("Amber");
        Api.Send("POST zones/cafe/requests", $$"""{"id":{{IdOf("Birch")}}}""").Succeeded();
        await OpenAsync();

        await Named(AriaRole.Slider, "Volume in cafe").FillAsync("17");
        await PressAsync("Pause in cafe");
        await FollowAsync("cafe");

        await Expect(Named(AriaRole.Combobox, "Zone")).ToHaveValueAsync("cafe");
        await Expect(Button("Play")).ToBeVisibleAsync();
        WaitFor("17", () => $"{Api.Get("zones/cafe")["volume"]}");
        Assert.Equal("playing|50", Agent.Snmp.Get("jbPlayState.0 auHwCtlVolume.0"));
    }

    [Fact]
    public async Task SoundInOneZone_MovesOnlyItsLevel()
    {
        await OpenAsync();

        Api.Announce(WebShop.Endless);

        await Expect(Region("cafe").Locator(".levels i").First).ToBeVisibleAsync();
        await Expect(Region("patio").Locator(".levels i").First).ToBeHiddenAsync();
    }

    [Fact]
    public async Task AZoneThatIsUnwell_SaysWhy()
    {
        await OpenAsync();

        Api.Send("POST slots", """{"name":"Day","zones":"cafe","play":"playlist:Lost"}""").Succeeded();

        await Expect(Region("cafe").Locator(".badge")).ToHaveTextAsync("degraded");
        await Expect(Region("cafe").Locator(".problem")).ToContainTextAsync("Lost");
    }
}
