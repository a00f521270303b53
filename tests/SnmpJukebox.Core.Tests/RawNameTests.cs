using System.Text;
using System.Text.Unicode;
using Microsoft.Extensions.Time.Testing;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Pictures;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Tests;

/// <summary>Names that are not UTF-8. The shell makes them, from octal escapes.</summary>
public sealed class RawNameTests : IDisposable
{
    private static readonly byte[] Png = [0x89, .. "PNG picture"u8];

    private readonly FakeMusic _music = new();

    [Fact]
    public void AnyBytes_ComeBackFromAStringAndReadAsValidText()
    {
        var random = new Random(1);
        byte[] alphabet = [.. "a/é周💀\uFFFD"u8, 0xED, 0xB2, 0x80, 0xFF, 0xC0];
        for (var round = 0; round < 5000; round++)
        {
            byte[] bytes = [.. random.GetItems(alphabet, random.Next(6)), .. "💀"u8, .. random.GetItems(alphabet, random.Next(3))];
            var path = RawPath.FromBytes(bytes);

            Assert.Equal(bytes, RawPath.ToBytes(path));
            Assert.Equal(!Utf8.IsValid(bytes), RawPath.IsRaw(path));
            Assert.False(RawPath.IsRaw(new MusicFile("/", bytes).Path));
        }
    }

    [Fact]
    public void Songs_AreListedReadablyAndKeepTheirIdsOverRestartsAndRenames()
    {
        _music.Add("1", recording: 1).Add("2", recording: 2).Add("é/x/3", recording: 3).Add("caf\uFFFD.mp3", recording: 4);
        Rename("1", @"caf\351.mp3");
        Rename("2", @"caf\350.mp3");
        Rename("é/x/3", @"é/x/\312\363\352\363\370\352\340.mp3");
        Rename("é/x", @"é/M\374ll");

        Assert.Equal("1=cafè.mp3 2=café.mp3 3=caf\uFFFD.mp3 4=é/Müll/Кукушка.mp3", _music.Ids());
        Assert.Equal(["cafè", "café", "caf\uFFFD", "Кукушка"], _music.Scan().Select(song => song.Tags.Title.Value));
        Assert.Equal(0, _music.FilesOpened);
        Assert.Empty(_music.Skipped);

        var before = _music.Scan()[1].Stamp;
        Rename(@"caf\351.mp3", "plain.mp3");
        Rename(@"é/M\374ll", @"Gr\374n");
        Assert.Equal("1=cafè.mp3 2=plain.mp3 3=caf\uFFFD.mp3 4=Grün/Кукушка.mp3", _music.Ids());
        Assert.Equal(before, _music.Scan()[1].Stamp);
    }

    [Fact]
    public void TitleFromAName_FollowsTheLegacyEncoding()
    {
        _music.Add("1", recording: 1);
        Rename("1", @"\243\363d\237.mp3");
        Assert.True(LegacyText.TryCreate("windows-1250", out var polish));
        _music.LegacyText = polish;

        Assert.Equal("Łódź", Assert.Single(_music.Scan()).Tags.Title.Value);
    }

    [Fact]
    public void LinksToSuchNames_AreFollowed()
    {
        _music.Add("../x/1.mp3", recording: 1).Add("../2", recording: 2);
        Rename("../x", @"../M\374ll");
        Rename("../2", @"../caf\351");
        Shell(@"ln -s $(printf '../M\374ll') folder && ln -s $(printf '../caf\351') 2.mp3");

        Assert.Equal("1=2.mp3 2=folder/1.mp3", _music.Ids());
        Shell(@"rm -r ../M* ../caf*");
    }

    [Fact]
    public void Playlists_NameThemByTheSameBytesOrInUtf8AndKeepTheirOwnIds()
    {
        _music.Add("1", recording: 1).Add("2", recording: 2).Add("a", Encoding.Latin1.GetBytes("café.mp3\n\u0095\\.mp3"));
        _music.AddText("b", "café.mp3\ncaf%E9.mp3");
        Rename("1", @"caf\351.mp3");
        Rename("2", @"\225\\.mp3");
        Rename("a", @"list\350.m3u");
        Rename("b", @"list\351.m3u");

        for (var start = 0; start < 2; start++)
        {
            _music.Scan();
            Assert.Equal(
                ["1000001 listè: 1 2", "1000002 listé: 1 1"],
                _music.Playlists.Select(list => $"{list.Id} {list.Name}: {string.Join(' ', list.Songs.Select(song => song.Id))}"));
        }
    }

    [Fact]
    public void Covers_AreFoundInTheTagsAndInTheFolder()
    {
        byte[] embedded = [.. Png, 1];
        _music.Add("x/1.mp3", [.. Id3.V2(3, ("APIC", [0, .. "image/png\0"u8, 3, 0, .. embedded])), .. Media.SilentMp3(50, 1)]);
        _music.Add("x/2.mp3", recording: 2).Add("x/p", Png);
        Rename("x/p", @"x/H\374lle.png");
        Rename("x", @"M\374ll");

        Assert.Equal([embedded, Png], _music.Scan().Select(song => CoverArt.Of(song)?.Content));
    }

    [Fact]
    public void Changes_AreWatchedOrLookedForEachMinute()
    {
        _music.Add("a/x/1.mp3", recording: 1).Add("../2", recording: 2);
        Rename("a/x", @"a/M\374ll");
        using var deadline = new CancellationTokenSource(Wait.Deadline);
        var time = new FakeTimeProvider();
        using var schedule = new ScanSchedule([_music.Root], time);
        schedule.NoteScan(new FolderWalk(schedule.WaitForNext(deadline.Token), 0, [], deadline.Token), []);

        time.Advance(TimeSpan.FromMinutes(1));
        Assert.Equal("a/Müll", Assert.Single(schedule.WaitForNext(deadline.Token).Places).Path);
        Rename("../2", @"a/caf\351.mp3");
        Assert.Equal("a", Assert.Single(schedule.WaitForNext(deadline.Token).Places).Path);
        Assert.Null(schedule.Watcher.Trouble);
    }

    public void Dispose() => _music.Dispose();

    private void Rename(string from, string to) => Shell($"""mv "$(printf '{from}')" "$(printf '{to}')" """);

    private void Shell(string line) => Tool.Run("sh", ["-c", line], null, _music.Root).Succeeded();
}
