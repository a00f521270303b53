using System.Text;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Playlists;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Tests;

public sealed class PlaylistFileTests : IDisposable
{
    private const string NoSong = "no listed song has that path";

    private static readonly string[] Library =
    [
        "Moss/Long Field/01 First.mp3", "Moss/Long Field/100%25 a+b.mp3", "Moss/Hits/01.mp3", "Moss/Hits/CD1/01.mp3", "Own/02.mp3", "01.mp3",
        "flac/Otter/Set/1.mp3", "mp3/Otter/Set/1.mp3", "Rock/Heron/Wick/1 @ home.mp3", "海.mp3", "Cafe\u0301/\u30AB\u3099.mp3", "x/Ab.mp3", "x/aB.mp3",
    ];

    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData("../Moss/Long%20Field/01%20First.mp3", "Moss/Long Field/01 First.mp3")]
    [InlineData("/Users/ann/Tunes/Moss/Long Field/01 First.mp3", "Moss/Long Field/01 First.mp3")]
    [InlineData(@"\Music\MOSS\Long Field\01 First.mp3", "Moss/Long Field/01 First.mp3")]
    [InlineData(@"..\..\Tunes\Moss\Long Field\01 First.mp3", "Moss/Long Field/01 First.mp3")]
    [InlineData("Music/Moss/Long Field/01 First.mp3", "Moss/Long Field/01 First.mp3")]
    [InlineData("file://localhost/D:/Tunes/Moss/Long%20Field/01%20First.mp3", "Moss/Long Field/01 First.mp3")]
    [InlineData("Moss/Long Field/100%25 a+b.mp3", "Moss/Long Field/100%25 a+b.mp3")]
    [InlineData("file:///music/Moss/Long%20Field/100%2525%20a+b.mp3", "Moss/Long Field/100%25 a+b.mp3")]
    [InlineData("smb://ann:secret@nas/share/Heron/Wick/1 @ home.mp3", "Rock/Heron/Wick/1 @ home.mp3")]
    [InlineData(@"D:\My Music\01.mp3", "01.mp3")]
    [InlineData("/mnt/mp3/Otter/Set/1.mp3", "mp3/Otter/Set/1.mp3")]
    [InlineData("CAFÉ/ガ.mp3", "Cafe\u0301/\u30AB\u3099.mp3")]
    [InlineData("x/aB.mp3", "x/aB.mp3")]
    [InlineData("x/ab.mp3", "it could be any of 2 files")]
    [InlineData("/mnt/Otter/Set/1.mp3", "it could be any of 2 files")]
    [InlineData("../还.mp3", NoSong)]
    [InlineData("01.mp3", NoSong)]
    [InlineData("CD1/01.mp3", NoSong)]
    [InlineData("/music/Gone/Moss/Hits/01.mp3", NoSong)]
    [InlineData(@"D:\Music\Other\Album\01.mp3", NoSong)]
    [InlineData(@"D:\Music\Other\Hits\01.mp3", NoSong)]
    [InlineData(@"D:\Music\Other\Hits\CD1\01.mp3", NoSong)]
    [InlineData(@"D:\Music\01 First.mp3", NoSong)]
    [InlineData("../../01.mp3", NoSong)]
    [InlineData("a\0%00b", NoSong)]
    [InlineData("http://radio.example/Moss/Hits/01.mp3", PlaylistLine.StreamReason)]
    public void Line_GivesItsSongOrAReason(string line, string expected)
    {
        var songs = Library.Select((path, place) => Song(place + 1, path)).ToList();

        var playlist = Resolve(songs, line);

        var reasons = PlaylistSongs.UnmatchedIn(playlist).Select(unmatched => unmatched.Reason);
        Assert.Equal([expected], playlist.Songs.Select(song => song.File.Path).Concat(reasons));
    }

    [Fact]
    public void LineThatNamesAnImage_GivesItsTracksInOrder()
    {
        List<Song> songs = [Track(id: 2, number: 2), Track(id: 3, number: 3), Track(id: 4, number: 1)];

        Assert.Equal([4u, 2u, 3u], Resolve(songs, "/Users/ann/Music/a/image.flac").Songs.Select(song => song.Id));

        static Song Track(int id, int number) => Song(id, "a/image.flac") with { Part = new ImageTrack(1, number, default) };
    }

    [Theory]
    [InlineData("http://ann:secret@radio.example:8000/live", "http://radio.example:8000/live")]
    [InlineData("https://radio.example/live?password=secret", "https://radio.example/live")]
    [InlineData("http://radio.example/ann/secret/1.ts", "http://radio.example/.../1.ts")]
    [InlineData("http://ann:se/cret@radio.example/", "http://...")]
    [InlineData("http://radio.example/?password=a@secret", "http://...")]
    [InlineData("smb://ann:se/c@ret@nas/a@b.mp3", "//nas/a@b.mp3")]
    public void Url_LosesItsPassword(string url, string shown) => Assert.Equal(shown, PlaylistLine.Of(url).ToStored());

    [Theory]
    [InlineData("a.m3u", "#EXTM3U\n#EXTINF:1,x\n é & b.mp3 \n\n\"c\\d.mp3\"")]
    [InlineData("a.pls", "[playlist]\nfile10 = c\\d.mp3\nTitle2=x\nFile2=é & b.mp3\nFile3=\nNumberOfEntries=1")]
    [InlineData("a.m3u", "[Playlist]\nFile1=é & b.mp3\nFile2=c/d.mp3")]
    [InlineData("a.wpl", "<?wpl version='1.0'?>\n<smil><body><seq><media src='é &amp; b.mp3'/><media src='c\\d.mp3'/></seq></body></smil>")]
    [InlineData("a.zpl", "\n <?zpl version='2.0'?><smil><media src='é & b.mp3'/><media src='c/d.mp3'/></smil>")]
    [InlineData("a.asx", "<ASX><Entry><REF HREF='é & b.mp3'/><ref href='spare'/></Entry><entry><ref href='c/d.mp3'/></entry></ASX>")]
    [InlineData("a.xspf", """
        <?xml version="1.0" encoding="UTF-8"?>
        <playlist xmlns="http://xspf.org/ns/0/"><location>self.xspf</location><trackList>
        <track><location> %C3%A9%20&amp;%20b.mp3 </location><location>spare</location></track><track><location>c/d.mp3</location></track>
        </trackList></playlist>
        """)]
    public void EachFormat_ReadsAlikeHoweverItIsSaved(string name, string text)
    {
        foreach (var encoding in new[] { new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1 })
        {
            var path = _folder.Write(name, [.. encoding.GetPreamble(), .. encoding.GetBytes(text.ReplaceLineEndings("\r\n"))]);

            Assert.Equal(["é & b.mp3", "c/d.mp3"], Read(path));
        }
    }

    [Fact]
    public void XmlInADeclaredCodePage_IsReadInIt()
    {
        var text = "<?xml version='1.0' encoding='windows-1250'?><smil><media src='Łódź.mp3'/><media/></smil>";
        var path = _folder.Write("a.wpl", CodePagesEncodingProvider.Instance.GetEncoding(1250)!.GetBytes(text));

        Assert.Equal(["Łódź.mp3", "(entry 2, with no file)"], Read(path));
    }

    [Fact]
    public void XmlEntities_AreNeitherFetchedNorExpanded()
    {
        var secret = _folder.WriteText("secret.txt", "secret");
        var path = _folder.WriteText("a.xspf", $"""
            <!DOCTYPE playlist [<!ENTITY outer SYSTEM "file://{secret}"><!ENTITY inner "expanded">]>
            <playlist><track><location>&outer;</location></track><track><location>&inner;</location></track></playlist>
            """);

        Assert.Equal(["&outer;", "&inner;"], Read(path));
    }

    [Theory]
    [InlineData("<smil><media src='a&#xD83D;&#xDE00;&#xD83D;.mp3'/></smil>")]
    [InlineData("<playlist><track><location>a&#xD83D;&#xDE00;&#xDC80;.mp3</location></track></playlist>")]
    public void XmlWithHalfACharacter_GivesValidText(string text) =>
        Assert.Equal(["a\U0001F600\uFFFD.mp3"], Read(_folder.WriteText("a.wpl", text)));

    [Fact]
    public void BrokenXml_IsRefusedWithItsLine()
    {
        var path = _folder.WriteText("a.wpl", "<smil>\n<media src='a.mp3'>\n</smil>");

        Assert.Equal("its XML is broken in line 3", Assert.ThrowsAny<IOException>(() => Read(path)).Message);
    }

    public void Dispose() => _folder.Dispose();

    private static List<string> Read(string path) => [.. PlaylistFormats.Read(path, LegacyText.Auto).Select(line => line.Text)];

    private static Song Song(int id, string path) => Songs.Make((uint)id) with { File = new MusicFile("/music", path) };

    private static SongGroup Resolve(List<Song> songs, string line)
    {
        var playlist = new PlaylistFile(new MusicFile("/music", "Own/list.m3u"), default, PlaylistLine.Of(line).ToStored());
        return new PlaylistResolver(songs, ["/music"], sheets: []).Resolve(playlist, 1);
    }
}
