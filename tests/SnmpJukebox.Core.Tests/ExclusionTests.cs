using System.Text;
using SnmpJukebox.Core.Library.Scanning;

namespace SnmpJukebox.Core.Tests;

public sealed class ExclusionTests : IDisposable
{
    private readonly FakeMusic _music = new();

    [Fact]
    public void BinsAndSnapshots_AreLeftOutButAlbumsNamedLikeThemAreNot()
    {
        string[] bins =
        [
            "#recycle", "@Recycle", ".recycle", "@Recently-Snapshot", ".@__thumb", "RECYCLER", ".Trash-1000", "@GMT-2026.01.01-00.00.00",
            "Recycle Bin", "recycle-bin", ".deleted",
        ];
        Add([.. bins.Select(bin => $"{bin}/old.mp3"), ".trashed-1700000000-x.mp3", "Recycler/1.mp3", "Trash/1.mp3"]);

        Assert.Equal("Recycler/1.mp3 Trash/1.mp3", Paths());
        Assert.Empty(_music.Skipped);
    }

    [Theory]
    [InlineData(".nomedia", "", "")]
    [InlineData(".nomedia", "any text", "")]
    [InlineData(".ndignore", "", "")]
    [InlineData(".ndignore", " \r\n", "")]
    [InlineData(".ndignore", "/live/", "a/1.mp3 a/b/live/3.mp3")]
    [InlineData(".ndignore", "live", "a/1.mp3")]
    [InlineData(".ndignore", "# all but one\n*.mp3\n!/live/*.mp3", "a/live/2.mp3")]
    [InlineData(".ndignore", "1.mp3/", "a/1.mp3 a/b/live/3.mp3 a/live/2.mp3")]
    [InlineData(".mpdignore", "", "a/1.mp3 a/b/live/3.mp3 a/live/2.mp3")]
    [InlineData(".mpdignore", "\uFEFF li?e \r\n# 1.mp3\r\n", "a/1.mp3")]
    [InlineData(".mpdignore", "[13].*\nLIVE", "a/live/2.mp3")]
    public void Mark_LeavesOutTheSameInWholeAndPartialScans(string mark, string text, string expected)
    {
        string[] songs = ["a/1.mp3", "a/b/live/3.mp3", "a/live/2.mp3"];
        Add(songs);
        _music.AddText($"a/{mark}", text);

        Array.ForEach([.. songs, "a/live", "a/b"], place => _music.Scan(within: place));

        Assert.Equal(expected, Paths(within: "elsewhere"));
        Assert.Equal(expected, Paths());
        Assert.Empty(_music.Skipped);
    }

    [Fact]
    public void MarksOfTheMusicFolder_GiveTheirPatternsButDoNotEmptyTheLibrary()
    {
        Add(["1.mp3", "Cafe\u0301/2.mp3"]);
        _music.AddText(".nomedia", "").AddText(".ndignore", "").Add(".mpdignore", Encoding.Unicode.GetBytes("Café"));

        Assert.Equal("1.mp3", Paths());
    }

    [Fact]
    public void Settings_ExcludeInAnyCaseAndNoMarkUndoesThem()
    {
        Add(["a/podcasts/1.mp3", "a/2.mp3", "b/3.mp3", "b/keep.mp3"]);
        _music.AddText("a/.ndignore", "!podcasts");
        _music.ExcludePatterns = ["Podcasts/", $"{_music.Root}/b/*", "!keep.*"];

        Assert.Equal("a/2.mp3 b/keep.mp3", Paths());
    }

    [Fact]
    public void MarkThatComesAndGoes_IsSeenByTheWatcherAndCostsNoId()
    {
        Add(["a/1.mp3", "b/2.mp3"]);
        using var deadline = new CancellationTokenSource(Wait.Deadline);
        using var schedule = new ScanSchedule([_music.Root], TimeProvider.System);
        schedule.WaitForNext(deadline.Token);
        _music.Scan();

        _music.AddText("a/.nomedia", "");
        Assert.Equal("2=b/2.mp3", ScanWhatChanged());
        File.Delete(_music["a/.nomedia"]);
        Assert.Equal("1=a/1.mp3 2=b/2.mp3", ScanWhatChanged());

        string ScanWhatChanged() => _music.Ids(Assert.Single(schedule.WaitForNext(deadline.Token).Places).Path);
    }

    [Fact]
    public void Patterns_MatchAsGitSays()
    {
        string[] patterns = ["*.mp3", "/a", "a/*", "a/**", "**/b/c*", "a/**/c.mp3", "[!a-b]*", "b/", @"\[x\]*", "[]x[]*", "?.mp3", "*a*a*b"];
        string[] paths = ["a/b/c.mp3", "a/c.mp3", "b/a/d.ogg", "c.mp3", "[x] y.ogg", "[a", "aaab", "x/a/b/c.ogg", "x/b"];
        Tool.Run("git", "init", "-q", _music.Root).Succeeded();
        Array.ForEach(paths, path => _music.Add(path, []));
        foreach (var pattern in patterns)
        {
            var kept = Tool.Run("git", "-C", _music.Root, "ls-files", "--others", "--exclude", pattern).Succeeded().Lines;

            var walk = new FolderWalk(ScanScope.Whole([_music.Root]), 0, [], [pattern], TestContext.Current.CancellationToken);

            Assert.Equal($"{pattern}: {string.Join('|', kept)}", $"{pattern}: {string.Join('|', walk.Files.Select(found => found.File.Path))}");
        }
    }

    public void Dispose() => _music.Dispose();

    private void Add(string[] paths)
    {
        foreach (var (recording, path) in paths.Index())
        {
            _music.Add(path, recording);
        }
    }

    private string Paths(string within = "") =>
        string.Join(' ', _music.Scan(within: within).Select(song => song.File.Path).Order(StringComparer.Ordinal));
}
