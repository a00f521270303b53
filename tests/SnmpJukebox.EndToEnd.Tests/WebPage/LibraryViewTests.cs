using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SnmpJukebox.EndToEnd.Tests.WebPage;

public sealed class LibraryViewTests(Venue venue) : PageTest(venue)
{
    [Fact]
    public async Task AnArtist_OpensAsAlbumsWhichShowTracksAndDiscs()
    {
        await OpenAsync("hall/music/artists");
        await OpenRowAsync("Trees");
        await Expect(Page.Locator(".grid b")).ToHaveTextAsync(["Grove", "Seasons"]);

        await Page.Locator(".grid a").First.ClickAsync();
        await Expect(LibraryTitles).ToHaveTextAsync(["Amber", "Birch", "Cedar"]);
        await Expect(Page.Locator(".number")).ToHaveTextAsync(["1", "2", "3"]);

        await Page.GoBackAsync();
        await Page.Locator(".grid a").Last.ClickAsync();
        await Expect(Page.Locator(".number")).ToHaveTextAsync(["1-1", "2-1"]);
    }

    [Fact]
    public async Task ASearch_FindsArtistsAndAlbumsOrSaysThatNothingMatches()
    {
        await OpenAsync("hall/music");

        await Search.FillAsync("trees");
        await Expect(Found("Artists")).ToHaveTextAsync(["Trees"]);
        await Search.FillAsync("seaso");
        await Expect(Found("Albums")).ToHaveTextAsync(["Seasons"]);
        await Expect(Found("Songs")).ToHaveTextAsync(["Spring", "Winter"]);
        await Search.FillAsync("what? #1 & 100%");
        await Expect(Page.GetByText("Nothing matches “what? #1 & 100%”.")).ToBeVisibleAsync();

        ILocator Found(string kind) => Page.Locator($"#library .list:has(h3:text-is('{kind}')) b");
    }

    [Fact]
    public async Task ACover_ShowsAsAThumbnailInRowsAndInTheGrid()
    {
        Request("Amber");
        await OpenAsync("hall/music/albums");

        Assert.Equal(96, await WidthOfAsync(Row("Queue", "Amber")));
        Assert.Equal(320, await WidthOfAsync(Row("Library", "Grove")));

        static Task<int> WidthOfAsync(ILocator row) =>
            row.Locator("img").EvaluateAsync<int>("image => image.decode().then(() => image.naturalWidth)");
    }

    [Fact]
    public async Task LongTitlesThatDifferAtTheEnd_ShowTheirEnds()
    {
        await OpenAsync("hall/music?pane=library&q=concerto", Phone);

        await Expect(LibraryTitles).ToHaveCountAsync(2);
        Assert.Equal(["Largo", "Vivace"], (await LibraryTitles.AllInnerTextsAsync()).Select(title => title.Split(' ')[^1]).Order());
        Assert.False(await LibraryTitles.First.EvaluateAsync<bool>(
            "title => title.scrollWidth > title.clientWidth || title.scrollHeight > title.clientHeight"));
    }

    [Fact]
    public async Task BackAndAReload_KeepTheViewItsPageAndItsScroll()
    {
        var farAlbum = Row("Library", "Single 50");
        await OpenAsync("cafe/music/albums");
        await OpenRowAsync("Single 50");
        await Expect(LibraryTitles).ToHaveTextAsync(["Tune 50"]);

        await Page.GoBackAsync();
        await Expect(farAlbum).ToBeInViewportAsync();
        await Page.ReloadAsync();
        await Expect(farAlbum).ToBeInViewportAsync();
        await Expect(Row("Library", "Grove")).Not.ToBeInViewportAsync();

        await PressAsync("Next page");
        await Expect(Page.GetByText("61 to 74 of 74")).ToBeVisibleAsync();
        await FollowAsync("Report");
        await Expect(Region("What has played")).ToBeVisibleAsync();
        await Page.ReloadAsync();
        await Expect(Region("What has played")).ToBeVisibleAsync();
        await Page.GoBackAsync();
        await Expect(Page.GetByText("61 to 74 of 74")).ToBeVisibleAsync();
        await Expect(Named(AriaRole.Combobox, "Zone")).ToHaveValueAsync("cafe");
    }

    [Fact]
    public async Task Back_ReturnsToASearchAndThenLeavesIt()
    {
        await OpenAsync("hall/music/genres");
        await Search.FillAsync("gro");
        await Expect(LibraryHeading).ToHaveTextAsync("Matches");
        await Search.FillAsync("seasons");
        await OpenRowAsync("Seasons");
        await Expect(LibraryHeading).ToHaveTextAsync("Seasons");

        await Page.GoBackAsync();
        await Expect(Search).ToHaveValueAsync("seasons");
        await Page.GoBackAsync();
        await Expect(LibraryHeading).ToHaveTextAsync("Genres");
        await Expect(Search).ToBeEmptyAsync();
    }

    [Fact]
    public async Task TagsFullOfMarkup_StayTextWhereverTheyShow()
    {
        Request(VenueMusic.Markup, VenueMusic.Markup);
        Agent.Snmp.Set("jbSkip.0 = 1");

        foreach (var shelf in (string[])["albums", "artists", "genres", "history", "new?q=onerror"])
        {
            await OpenAsync($"hall/music/{shelf}");
            await Expect(LibraryHeading).ToContainTextAsync(shelf.Split('?') is [var name] ? name : "Matches", new() { IgnoreCase = true });
            await AssertTextAsync(Region("Library"));
        }

        await AssertTextAsync(PlayingTitle);
        await AssertTextAsync(Region("Queue"));
        await Button($"More for {VenueMusic.Markup}").First.ClickAsync();
        await AssertTextAsync(Dialog);
        await AnswerAsync("Close");
        await FollowAsync("Overview");
        await AssertTextAsync(Region("hall"));
        await FollowAsync("Report");
        await AssertTextAsync(Region("What has played"));

        async Task AssertTextAsync(ILocator place)
        {
            await Expect(place).ToContainTextAsync(VenueMusic.Markup);
            await Expect(Page.Locator("img[src=x]")).ToHaveCountAsync(0);
        }
    }
}
