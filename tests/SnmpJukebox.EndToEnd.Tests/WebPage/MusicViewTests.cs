using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SnmpJukebox.EndToEnd.Tests.WebPage;

public sealed class MusicViewTests(Venue venue) : PageTest(venue)
{
    [Fact]
    public async Task SongsAlbumsAndFolders_AreQueuedAndTheQueueTellsItsLength()
    {
        await OpenAsync("hall/music");

        await Search.PressSequentiallyAsync("ceda");
        await Expect(LibraryTitles).ToHaveTextAsync(["Cedar"]);
        await PressAsync("Add Cedar");
        await Search.FillAsync("grove");
        await PressAsync("Add Grove");
        await FollowAsync("Folders");
        await Expect(LibraryHeading).ToHaveTextAsync("Folders");
        await OpenRowAsync("Trees");
        await PressAsync("Add Seasons");

        await Expect(QueueTitles).ToHaveTextAsync(["Cedar", "Amber", "Birch", "Cedar", "Spring", "Winter"]);
        await Expect(Region("Queue").Locator(".titles")).ToContainTextAsync(new Regex(@"6 songs · 3\d min"));
        WaitForQueue("Cedar|Amber|Birch|Cedar|Spring|Winter");
    }

    [Fact]
    public async Task PlayNowPlayNextAndReplace_ChangeTheQueue()
    {
        Request("Spring", "Winter");
        await OpenAsync("hall/music?q=grove");

        await ChooseAsync("Birch", "Play now");
        await Expect(PlayingTitle).ToHaveTextAsync("Birch");
        await ChooseAsync("Cedar", "Play next");
        WaitForQueue("Birch|Cedar|Winter");

        await ChooseAsync("Grove", "Replace the queue");
        await AnswerAsync("Replace");
        WaitForQueue("Amber|Birch|Cedar");

        await ChooseAsync("the queue", "Clear what is waiting");
        await AnswerAsync("Clear");
        WaitForQueue("Amber");
    }

    [Fact]
    public async Task ARow_MovesByMouseByKeysAndByItsMenu()
    {
        Request("Spring", "Amber", "Birch", "Cedar");
        await OpenAsync("hall/music");

        await Button("Move Amber").DragToAsync(Button("Move Cedar"));
        await Expect(QueueTitles).ToHaveTextAsync(["Spring", "Birch", "Cedar", "Amber"]);

        await Button("Move Amber").PressAsync("Alt+ArrowUp");
        await Expect(QueueTitles).ToHaveTextAsync(["Spring", "Birch", "Amber", "Cedar"]);
        await Page.Keyboard.PressAsync("Alt+ArrowUp");
        await Expect(QueueTitles).ToHaveTextAsync(["Spring", "Amber", "Birch", "Cedar"]);

        await Button("More for Cedar", Region("Queue")).ClickAsync();
        await AnswerAsync("Play next");
        WaitForQueue("Spring|Cedar|Amber|Birch");
    }

    [Fact]
    public async Task APlaylist_IsMadeFilledArrangedRenamedAndDeleted()
    {
        await OpenAsync("hall/music?q=grove");
        await ChooseAsync("Grove", "Add to a playlist");
        await PressAsync("A new playlist");
        await FillAsync("name", "Mornings");
        await AnswerAsync("Create");
        await FollowAsync("Playlists");
        await OpenRowAsync("Mornings");
        await Expect(LibraryTitles).ToHaveTextAsync(["Amber", "Birch", "Cedar"]);

        await Button("Move Cedar").DragToAsync(Button("Move Amber"));
        await Expect(LibraryTitles).ToHaveTextAsync(["Cedar", "Amber", "Birch"]);
        await Button("Move Cedar").PressAsync("Alt+ArrowDown");
        await Expect(LibraryTitles).ToHaveTextAsync(["Amber", "Cedar", "Birch"]);
        await PressAsync("Remove Amber");
        await Expect(Region("Library").Locator(".titles")).ToContainTextAsync("2 songs");
        Assert.Equal("Cedar|Birch", Api.Column($"playlists/{Api.Column("playlists", "id")}/songs", "title"));

        await ChooseAsync("Mornings", "Rename");
        await FillAsync("name", "Evenings");
        await AnswerAsync("Rename");
        await Expect(LibraryHeading).ToHaveTextAsync("Evenings");
        Assert.Equal("Evenings", Api.Column("playlists", "name"));

        // The open shelf may ask once more for what has just gone.
        AllowConsoleError("status of 404");
        await ChooseAsync("Evenings", "Delete");
        await AnswerAsync("Delete");
        await Expect(LibraryHeading).ToHaveTextAsync("Playlists");
        Assert.Equal("", Api.Column("playlists", "name"));
    }

    [Fact]
    public async Task TheQueue_IsSavedAsAPlaylistThatAutoplayOffers()
    {
        Request("Winter");
        await OpenAsync("hall/music");
        await ChooseAsync("the queue", "Save as a playlist");
        await FillAsync("name", "Kept");
        await AnswerAsync("Save");

        await SelectAsync("When the queue is empty, play", "Kept");
        WaitForSnmp("jbAutoplay.0 jbAutoplayPlaylist.0", $"playlist|{Api.Column("playlists", "id")}");
        await SelectAsync("When the queue is empty, play", "Folk");
        WaitForSnmp("jbAutoplay.0", "genre");
        await PressAsync("Next song");

        await Expect(Region("Now playing").Locator(".names")).ToContainTextAsync("Trees · Grove");
    }

    [Fact]
    public async Task ASongQueuedTwice_TakesVotesOnItsFirstRowAndOnlyUnderVotes()
    {
        var votes = Page.Locator("[name='vote']");
        Request("Amber", "Birch", "Birch");
        await OpenAsync("hall/music");
        await Expect(QueueTitles).ToHaveCountAsync(3);
        await Expect(votes).ToHaveCountAsync(0);

        await SelectAsync("Order", "by votes");
        await PressAsync("Vote for Birch, which has 0");

        await Expect(votes).ToHaveAttributeAsync("aria-pressed", "true");
        Assert.Equal("0|1|0", Api.Column("zones/hall/queue", "votes"));
    }

    [Fact]
    public async Task TheSoundsSettings_ReachTheAgentAndShowTheirSnmpset()
    {
        await OpenAsync("hall/settings");
        await Page.GetByRole(AriaRole.Switch).CheckAsync();

        await Named(AriaRole.Slider, "Crossfade").FillAsync("2.5");
        await Expect(Page.Locator("#snmpset")).ToContainTextAsync("jbCrossfade.0 = 2500");
        await SelectAsync("Loudness", "By each album’s tags");
        WaitForSnmp("jbCrossfade.0 jbReplayGain.0", "2500|album");

        Agent.Snmp.Set("jbCrossfade.0 = 0 jbReplayGain.0 = off");
        await Expect(Named(AriaRole.Combobox, "Loudness")).ToHaveValueAsync("off");
    }
}
