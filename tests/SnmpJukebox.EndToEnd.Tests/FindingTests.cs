using System.Text;

namespace SnmpJukebox.EndToEnd.Tests;

public sealed class FindingTests : IDisposable
{
    private readonly Agent _agent = new Agent()
        .With("Björk/Post/1.mp3", Song(1, "Army of Me", "Björk", "Post", "Pop", 1995, track: 2))
        .With("Björk/Post/2.mp3", Song(2, "It's Oh So \"Quiet\"", "Björk", "Post", "Pop", 1995, track: 1))
        .With("U2/3.mp3", Song(3, "Post", "U2", "War", "Rock", 1983, track: 1))
        .With("Кино/4.mp3", Song(4, "Кукушка 周", "Кино", "Чёрный альбом", "rock", 1990, track: 1));

    [Fact]
    public void Groups_AreListedWithTheirSongsAndKeepTheirIds()
    {
        var snmp = _agent.Start().Snmp;

        Assert.Equal("Кино|Кино/4.mp3|mp3cbr|180000|3|2", snmp.Get("jbSongArtist.4 jbSongPath.4 jbSongCodec.4 jbSongMilliseconds.4 jbSongAlbumId.4 jbSongGenreId.1"));
        Assert.StartsWith($"{DateTime.UtcNow.AddMinutes(-1).Year}-", snmp.Get("jbSongAdded.4"));
        Assert.Equal(["1|Post|2|360 seconds|Björk", "2|War|1|180 seconds|U2", "3|Чёрный альбом|1|180 seconds|Кино"], snmp.Run("snmptable", "jbAlbumTable", "-Cf | -CH -Ci").Lines);
        Assert.Equal(["jbAlbumSongId.1.1 2", "jbAlbumSongId.1.2 1", "jbAlbumSongId.2.1 3", "jbAlbumSongId.3.1 4"], snmp.Walk("jbAlbumSongId"));
        Assert.Equal(("Rock|Pop", "3|4", "1983|1990|1995"), (snmp.Column("jbGenreName"), snmp.Column("jbGenreSongId.1"), snmp.Column("jbYearName")));
        snmp.Set(Agent.Asking(1995, kind: "year"));
        snmp.Set(Agent.Asking(1, kind: "genre"));
        snmp.Set(Agent.Asking(int.Parse(snmp.Get("jbSongArtistId.4"), null), kind: "artist"));
        Assert.Equal(("2|1|3|4|4", "It's Oh So \"Quiet\"|Björk|Post"), (snmp.Column("auQueueSongId"), snmp.Get("jbCurrentTitle.0 jbCurrentArtist.0 jbCurrentAlbum.0")));
        Assert.Equal("inconsistentValue jbRequestId.1", snmp.TrySet(Agent.Asking(9, kind: "album")));

        _agent.Process.Stop();
        Directory.Delete(_agent.Folder["music/Björk"], recursive: true);
        Assert.Equal(["jbAlbumName.2 War", "jbAlbumName.3 Чёрный альбом"], _agent.Start().Snmp.Walk("jbAlbumName"));
    }

    [Fact]
    public void Search_IgnoresCaseAndAccentsAndTakesTextAsText()
    {
        (string Text, string Options, string Songs)[] cases =
        [
            ("BJORK", "", "1|2"), ("björk army", "", "1"), ("post", "", "3|1|2"), ("u2", "", "3"), ("кино", "", "4"), ("周", "", "4"), ("州", "", ""),
            ("post", "jbSearchField.1 = album", "1|2"), ("Кино/", "jbSearchField.1 = path", "4"), ("ROCK", "jbSearchField.1 = genre", "3|4"),
            ("jö", "", "1|2"), ("q", "", "2"), ("p3", "", "1|2|3|4"), ("zq", "", ""), ("w u2", "", "3"),
            ("army", "jbSearchExact.1 = true", ""), ("army of me", "jbSearchExact.1 = true", "1"),
            ("\"quiet\"", "", "2"), ("army OR war", "", ""), ("arm*", "", ""), ("%", "", ""), ("title:post NEAR(\"", "", ""),
        ];
        var snmp = _agent.Start().Snmp;

        Assert.All(cases, each =>
        {
            snmp.Set($"jbSearchStatus.1 = createAndGo jbSearchText.1 x {Convert.ToHexString(Encoding.UTF8.GetBytes(each.Text))} {each.Options}");
            Assert.Equal(each.Songs, snmp.Column("jbSearchResultSongId.1"));
            snmp.Set("jbSearchStatus.1 = destroy");
        });
        Assert.Equal("inconsistentValue jbSearchStatus.1", snmp.TrySet("jbSearchStatus.1 i 4"));
        Assert.Equal("wrongValue jbSearchText.1", snmp.TrySet("jbSearchStatus.1 i 4 jbSearchText.1 x FF"));
    }

    [Fact]
    public void StoredPlaylist_IsEditedRequestedAndAutoplayed()
    {
        var snmp = _agent.Start().Snmp;

        snmp.Set($"jbPlaylistName.{snmp.Get("jbPlaylistNextIndex.0")} s Morning jbPlaylistAppend.1 = 3 jbPlaylistStatus.1 = createAndGo");
        snmp.Set("jbPlaylistEntrySongId.1.10 = 1 jbPlaylistEntryStatus.1.10 = createAndGo jbPlaylistAppend.1 = 2 jbPlaylistName.1 s Mornings");
        snmp.Set("jbPlaylistEntryPosition.1.11 = 1");
        Assert.Equal(["jbPlaylistEntrySongId.1.11 2", "jbPlaylistEntrySongId.1.12 3", "jbPlaylistEntrySongId.1.13 1"], snmp.Walk("jbPlaylistEntrySongId"));
        snmp.Set("jbPlaylistEntryStatus.1.12 = destroy jbPlaylistEntrySongId.1.13 = 4");
        Assert.Equal("Mornings|2|360", snmp.Get("jbPlaylistName.1 jbPlaylistSongCount.1 jbPlaylistSeconds.1"));
        Assert.All(
            ["jbPlaylistName.2 s MORNINGS jbPlaylistStatus.2 i 4", "jbPlaylistAppend.1 u 9", "jbAutoplayPlaylist.0 u 9", "jbPlaylistEntryPosition.1.11 u 3"],
            bindings => Assert.StartsWith("inconsistentValue", snmp.TrySet(bindings)));

        snmp.Set(Agent.Asking(1, kind: "playlist") + " jbAutoplay.0 = playlist jbAutoplayPlaylist.0 = 1");
        Assert.Equal("1=2 2=4", _agent.Queue);
        snmp.Set("jbSkip.0 = 2");
        Assert.Equal("3=2", _agent.Queue);
        snmp.Set("jbPlaylistStatus.1 = destroy jbSkip.0 = 1");
        _agent.WaitUntil(() => snmp.Get("jbHealthText.0") == "Autoplay has nothing to play.");
    }

    [Fact]
    public void PlaylistFiles_AreReadAsPeopleSaveThemAndNeverReachOutside()
    {
        var outside = _agent.Folder.Write("outside.mp3", Media.SilentMp3(10));
        File.SetLastWriteTimeUtc(outside, DateTime.UnixEpoch);
        var lines = $"#EXTM3U\n#EXTINF:1,x\n../Кино/4.mp3\n{_agent.Music}/U2/3.mp3\n../../outside.mp3\n{outside}\nhttp://127.0.0.1:1/a.mp3\n\n";
        _agent.With("lists/a.m3u8", Encoding.UTF8.GetBytes(lines))
            .With("lists/b.m3u", [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(lines.Replace("\n", "\r\n", StringComparison.Ordinal))])
            .With("lists/c.M3U", CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes("..\\кино\\4.MP3\r\nD:\\My Music\\U2\\3.mp3"))
            .With("lists/d.m3u", [.. Encoding.UTF8.GetPreamble(), .. Encoding.UTF8.GetBytes($"{new Uri(_agent.Music + "/Кино/4.mp3").AbsoluteUri}\r U2/3.mp3 ")]);
        var snmp = _agent.Start().Snmp;

        Assert.Equal(("a|b|c|d", "4|3|4|3|4|3|4|3"), (snmp.Column("jbPlaylistName"), snmp.Column("jbPlaylistEntrySongId")));
        Assert.All(["jbPlaylistName.1000001 s x", "jbPlaylistStatus.1000001 i 6", "jbPlaylistEntryStatus.1000001.1 i 6"], bindings => Assert.StartsWith("notWritable", snmp.TrySet(bindings)));

        _agent.With("lists/a.m3u8", Encoding.Latin1.GetBytes("../Björk/Post/1.mp3"));
        _agent.WaitUntil(() => snmp.Column("jbPlaylistEntrySongId.1000001") == "1");
        snmp.Set("jbRescan.0 = start");
        _agent.WaitUntil(() => snmp.Get("jbScanState.0 jbScanPercent.0 jbSongCount.0 jbLibrarySeconds.0 jbScanSkipped.0") == "idle|100|4|720|0");
    }

    public void Dispose() => _agent.Dispose();

    private static byte[] Song(int recording, string title, string artist, string album, string genre, int year, int track) =>
        [.. Id3.V23($"TIT2={title}", $"TPE1={artist}", $"TALB={album}", $"TCON={genre}", $"TYER={year}", $"TRCK={track}"), .. Media.SilentMp3(frames: 5000, recording)];
}
