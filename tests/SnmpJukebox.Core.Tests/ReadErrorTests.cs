using Microsoft.Extensions.Time.Testing;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Scanning;

namespace SnmpJukebox.Core.Tests;

/// <summary>A lock on a file is the passing error here: while it is held, opening the file throws an IOException.</summary>
public sealed class ReadErrorTests : IDisposable
{
    private readonly FakeMusic _music = new();

    [Fact]
    public void NewFileThatCannotBeRead_IsListedOnceItCan()
    {
        _music.Add("a.mp3", recording: 1);
        using (Lock("a.mp3"))
        {
            Assert.Equal("", _music.Ids());
            Assert.True(Assert.Single(_music.Skipped).MayPass);
        }

        Assert.Equal("1=a.mp3", _music.Ids());
    }

    [Fact]
    public void ChangedSongThatCannotBeRead_StaysListedAndKeepsItsIdFromACopy()
    {
        _music.Add("b.mp3", recording: 1, "TIT2=Old").Scan();
        _music.Add("b.mp3", recording: 1, "TIT2=Newer").Add("a.mp3", recording: 1, "TIT2=Copy");
        using (Lock("b.mp3"))
        {
            Assert.Equal(["1=Old", "2=Copy"], Titles());
        }

        Assert.Equal(["1=Newer", "2=Copy"], Titles());

        IEnumerable<string> Titles() => _music.Scan().Select(song => $"{song.Id}={song.Tags.Title}");
    }

    [Fact]
    public void ChangedPlaylistThatCannotBeRead_KeepsItsSongs()
    {
        _music.Add("a.mp3", recording: 1).AddText("list.m3u", "a.mp3").Scan();
        _music.AddText("list.m3u", "a.mp3\na.mp3");
        using (Lock("list.m3u"))
        {
            _music.Scan();
            Assert.Single(Assert.Single(_music.Playlists).Songs);
        }

        _music.Scan();
        Assert.Equal(2, Assert.Single(_music.Playlists).Songs.Count);
    }

    [Theory]
    [InlineData("")]
    [InlineData("a/b")]
    public void FolderThatCannotBeWalked_KeepsWhatWasKnownOfIt(string within)
    {
        _music.Add("a/b/1.mp3", recording: 1).Add("a/b/private.mp3", recording: 2).AddText("a/b/list.m3u", "1.mp3");
        _music.AddText("a/.mpdignore", "private*").Scan();
        using var locked = Lock("a/.mpdignore");

        Assert.Equal("1=a/b/1.mp3", _music.Ids(within));
        Assert.Single(_music.Playlists);
        Assert.True(Assert.Single(_music.Skipped).MayPass);
    }

    [Fact]
    public void FaultThatWouldNotPass_IsNotTriedAgain()
    {
        _music.Add("large.m3u", new byte[(8 << 20) + 1]).AddText("broken.xspf", "<playlist>").AddText("text.mp3", "no music");
        File.CreateSymbolicLink(_music["self"], "self");

        _music.Scan();

        Assert.Equal([false, false, false, false], _music.Skipped.Select(skipped => skipped.MayPass));
    }

    [Fact]
    public void PlaceThatKeepsFailing_IsTriedAtGrowingIntervalsOfItsOwn()
    {
        var time = new FakeTimeProvider();
        var retries = new Retries(time);
        var bad = new MusicFile("/music", "bad.mp3");
        var other = new MusicFile("/music", "other.mp3");
        retries.Note([bad]);
        foreach (var seconds in new[] { 2, 4, 8, 16, 32, 64, 128, 256, 512, 600, 600 })
        {
            time.Advance(TimeSpan.FromSeconds(seconds - 1));
            Assert.Null(retries.TakeDue());
            time.Advance(TimeSpan.FromSeconds(1));
            Assert.Equal([bad], retries.TakeDue()?.Places);
            retries.Note([bad]);
        }

        retries.Note([bad, other]);
        time.Advance(TimeSpan.FromSeconds(2));
        Assert.Equal([other], retries.TakeDue()?.Written);

        retries.Note([]);
        time.Advance(TimeSpan.FromHours(1));
        Assert.Equal([bad], retries.TakeDue()?.Places);
    }

    public void Dispose() => _music.Dispose();

    private FileStream Lock(string path) => new(_music[path], FileMode.Open, FileAccess.ReadWrite, FileShare.None);
}
