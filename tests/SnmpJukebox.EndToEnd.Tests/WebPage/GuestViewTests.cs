using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SnmpJukebox.EndToEnd.Tests.WebPage;

public sealed class GuestViewTests(Venue venue) : PageTest(venue)
{
    private ILocator Allowance => Page.Locator(".allowance");

    [Fact]
    public async Task AGuest_SeesWhatPlaysAndWhatIsNextWithNoControlAndNobodysAddress()
    {
        var replies = new ConcurrentQueue<Task<string>>();
        Page.RequestFinished += (_, request) =>
            replies.Enqueue(request.ResourceType == "fetch" ? TextOfAsync(request) : Task.FromResult(""));
        Request("Spring", "Amber", "Birch");
        Agent.Snmp.Set("jbSkip.0 = 1");

        await OpenAsGuestAsync("hall/music/history");

        await Expect(PlayingTitle).ToHaveTextAsync("Amber");
        await Expect(Region("Up next").Locator("b")).ToHaveTextAsync(["Birch"]);
        await Expect(LibraryTitles.First).ToHaveTextAsync("Spring");
        await Expect(Search).ToBeInViewportAsync();
        var unusable = Page.Locator("input[type=range], :disabled:not(.pager *), #views a");
        await Expect(unusable.Filter(new() { Visible = true })).ToHaveCountAsync(0);
        var buttons = await Page.Locator("button:not(.pager *)").Filter(new() { Visible = true }).EvaluateAllAsync<string[]>(
            "buttons => buttons.map(button => button.ariaLabel ?? button.textContent)");
        Assert.Equal(["Log in"], buttons.Where(name => !name.StartsWith("Add ", StringComparison.Ordinal)));

        var everything = await Page.ContentAsync() + string.Concat(await Task.WhenAll(replies));
        Assert.Contains("\"title\":\"Birch\"", everything);
        Assert.DoesNotContain("127.0.0.1", everything);
        Assert.DoesNotContain("private", everything);

        static async Task<string> TextOfAsync(IRequest request) => await (await request.ResponseAsync())!.TextAsync();
    }

    [Fact]
    public async Task AGuestsRequests_AreCountedAndShowTheirPlaceAndTime()
    {
        Request("Spring", "Winter");
        await OpenAsGuestAsync("hall");
        await Expect(Allowance).ToHaveTextAsync("You have 2 requests left.");
        await Search.FillAsync("grove");
        await Expect(LibraryTitles).ToHaveCountAsync(4);
        await Expect(Button("Add Grove")).ToHaveCountAsync(0);

        await PressAsync("Add Amber");
        await Expect(Allowance).ToHaveTextAsync("You have 1 request left.");
        await Expect(Row("Your requests", "Amber")).ToContainTextAsync(new Regex(@"Number 2 in line, in about 1\d min"));
        await PressAsync("Add Birch");
        await Expect(Allowance).ToContainTextAsync("no requests left");
        await Expect(Button("Add Cedar")).ToHaveCountAsync(0);

        await PressAsync("Remove Amber");
        await Expect(Button("Add Cedar")).ToBeVisibleAsync();
        WaitForQueue("Spring|Winter|Birch");
    }

    [Fact]
    public async Task AClosedZone_SaysWhenItOpensAndOffersNothing()
    {
        var day = Venue.Today.AddDays(2).DayOfWeek.ToString()[..3];
        await OpenAsGuestAsync("cellar/music?q=amber");

        await Expect(Allowance).ToHaveTextAsync($"We are closed. The music is back {day} 18:00.");
        await Expect(LibraryTitles).ToHaveTextAsync(["Amber"]);
        await Expect(Button("Add Amber")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task TheVote_ShowsOnlyWhileVotesOrderTheQueue()
    {
        Request("Amber", "Birch", "Cedar");
        await OpenAsGuestAsync("hall");
        await Expect(Region("Up next").Locator("b")).ToHaveTextAsync(["Birch", "Cedar"]);
        await Expect(Region("Up next").GetByRole(AriaRole.Button)).ToHaveCountAsync(0);

        Agent.Snmp.Set("jbQueueOrder.0 = votes");
        await PressAsync("Vote for Cedar, which has 0");

        await Expect(Button("Vote for Cedar, which has 1")).ToHaveAttributeAsync("aria-pressed", "true");
        WaitForQueue("Amber|Cedar|Birch");
    }

    [Fact]
    public async Task ALinkToAManagersView_GivesAGuestTheirOwnWithAnEmergencyTheyCannotCancel()
    {
        Api.Announce(WebShop.Endless);

        await OpenAsGuestAsync("Cafe/settings");

        await Expect(Page.Locator(".emergency")).ToHaveTextAsync("Emergency in cafe: beep");
        await Expect(Named(AriaRole.Combobox, "Zone")).ToHaveValueAsync("cafe");
        await Expect(Allowance).ToBeVisibleAsync();
    }

    [Fact]
    public async Task OnAPhone_AGuestAsksAndAnAccountControlsUntilItLogsOut()
    {
        AllowConsoleError("status of 401");
        await OpenAsGuestAsync("hall");
        await FollowAsync("Folders");
        await OpenRowAsync("Trees");
        await OpenRowAsync("Grove");
        await PressAsync("Add Birch");
        await Expect(PlayingTitle).ToHaveTextAsync("Birch");

        await PressAsync("Log in");
        await LogInAsync("ann", "wrong horse");
        await Expect(Dialog.GetByRole(AriaRole.Alert)).ToHaveTextAsync("The name or the password is wrong.");
        await LogInAsync("ann");
        await FollowAsync("Playing");
        await Button("Pause", Region("Now playing")).ClickAsync();
        await Named(AriaRole.Slider, "Position").FillAsync("100");
        WaitForSnmp("jbPlayState.0 jbPosition.0", "paused|100000");

        await PressAsync("Log out");
        await Expect(Allowance).ToBeVisibleAsync();
        await Expect(Button("Play")).ToHaveCountAsync(0);
    }
}
