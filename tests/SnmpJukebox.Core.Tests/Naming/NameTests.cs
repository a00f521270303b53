using System.Text;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Searching;
using SnmpJukebox.Core.Library.Tags;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Tests.Naming;

public sealed class NameTests : IDisposable
{
    private readonly Shelf _shelf = new();

    [Theory]
    [InlineData("Ada|Bo", "TPE1=Ada; Bo")]
    [InlineData("Ada|Bo", "TPE1=Ada;Bo;ada;")]
    [InlineData("Ada|Bo", "TPE1=Ada / Bo")]
    [InlineData("Ada Quill|Bo Fenwick", "TPE1=Ada Quill/Bo Fenwick")]
    [InlineData("AC/DC|Ada Quill", "TPE1=AC/DC/Ada Quill")]
    [InlineData("AC/DC", "TPE1=AC/DC")]
    [InlineData("AC / DC", "TPE1=AC / DC")]
    [InlineData("AC / DC|Ada", "TPE1=AC / DC / Ada")]
    [InlineData("那英|王菲", "TPE1=那英 / 王菲")]
    [InlineData("Love/Hate", "TPE1=Love/Hate")]
    [InlineData("The Unit 1/3", "TPE1=The Unit 1/3")]
    [InlineData("Simon & Garfunkel", "TPE1=Simon & Garfunkel")]
    [InlineData("Earth, Wind & Fire", "TPE1=Earth, Wind & Fire")]
    [InlineData("Ada|Bo", "TPE1=Ada feat. Bo", "TXXX=ARTISTS\0\uFEFFAda/Bo")]
    [InlineData("AC/DC", "TPE1=AC/DC", "TXXX=ARTISTS\0\uFEFFAC/DC")]
    public void Id3v23Artist_IsListedUnderEachOfItsNames(string expected, params string[] frames)
    {
        var catalogue = _shelf.Add("a.mp3", frames).Scan();

        Assert.Equal(expected, Names(catalogue, GroupKind.Artist));
        Assert.Equal(frames[0][5..], catalogue.Songs[0].Song.Tags.Artist.Value);
    }

    [Fact]
    public void Id3v24Values_AreEachListedAndSortedAndKeepTheirSlashes()
    {
        _shelf.Add("1.mp3", "TPE1=Cy Marl", "TCON=Funk");
        _shelf.Add("2.mp3", Id3.V2(4, Utf8("TPE1", "Salt/Pepper Band\0Cy Marl"), Utf8("TSOP", "Salt\0Marl, Cy"), Utf8("TCON", "Jazz\0Funk")));

        var catalogue = _shelf.Scan();

        Assert.Equal("1 Cy Marl: 1 2|2 Salt/Pepper Band: 2", Shelf.Describe(catalogue, GroupKind.Artist));
        Assert.Equal("1 Funk: 1 2|2 Jazz: 2", Shelf.Describe(catalogue, GroupKind.Genre));
        Assert.Equal(["Marl, Cy", "Salt"], catalogue.Groups(GroupKind.Artist).Select(artist => artist.SortName));
        Assert.Equal((2u, 2u), (catalogue.Songs[1].ArtistId, catalogue.Songs[1].GenreId));

        static (string, byte[]) Utf8(string id, string text) => (id, [3, .. Encoding.UTF8.GetBytes(text)]);
    }

    [Fact]
    public void RepeatedMp4ItemsAndSortNames_AreAllRead()
    {
        var tags = new RawTags();
        byte[] artists = [.. Box("©ART", [.. Data("Ada"), .. Data("Bo")]), .. Box("©ART", Data("Cy"))];

        Mp4Tags.Read(new MemoryStream([.. artists, .. Box("soar", Data("Marl")), .. Box("soal", Data("Candle"))]), tags);

        Assert.Equal(["Ada", "Bo", "Cy"], tags[TagField.Artist]);
        Assert.Equal(("Marl", "Candle"), (tags.Text(TagField.ArtistSort), tags.Text(TagField.AlbumSort)));

        static byte[] Data(string text) => Box("data", [0, 0, 0, 1, 0, 0, 0, 0, .. Encoding.UTF8.GetBytes(text)]);
        static byte[] Box(string type, byte[] body) => [0, 0, 0, (byte)(8 + body.Length), .. Encoding.Latin1.GetBytes(type), .. body];
    }

    [Theory]
    [InlineData("flac", "ARTISTSORT", "ALBUMSORT")]
    [InlineData("mp3", "artist-sort", "album-sort")]
    [InlineData("wma", "WM/ArtistSortOrder", "WM/AlbumSortOrder")]
    [InlineData("mka", "ARTISTSORT", "ALBUMSORT")]
    public void TagsThatFfmpegWrites_NameSortAndCredit(string extension, string artistSort, string albumSort)
    {
        string[] tags =
        [
            "title=Café", "artist=Cy", "album=Wick", "album_artist=Kilns", "genre=Jazz;Soul", "date=1992", "track=3/12", "disc=2",
            "composer=Ivo", $"{artistSort}=Marl", $"{albumSort}=Candle",
        ];
        Media.Ffmpeg(_shelf["Music/Rips/a." + extension], Sound.Noise(0.3, seed: 1), "-metadata " + string.Join(" -metadata ", tags));

        var catalogue = _shelf.Scan();

        var read = catalogue.Songs[0].Song.Tags;
        Assert.Equal(
            "Café|Cy|Wick|Kilns|1992|3|2|Ivo",
            $"{read.Title}|{read.Artist}|{read.Album}|{read.AlbumArtist}|{read.Year}|{read.Track}|{read.Disc}|{read.Composer}");
        Assert.Equal("Jazz|Soul", Names(catalogue, GroupKind.Genre));
        Assert.Equal("Marl", catalogue.Groups(GroupKind.Artist)[0].SortName);
        Assert.Equal("Candle", catalogue.Groups(GroupKind.Album)[0].SortName);
    }

    [Fact]
    public void MatroskaLevelsAfterTheAudio_TellTheAlbumFromTheTrack()
    {
        byte[] album = Tag(50, [.. Simple("TITLE", "Wick"), .. Simple("ARTIST", "Heron")]);
        byte[] track = Tag(30, [.. Simple("TITLE", "Ember"), .. Simple("PART_NUMBER", "4")]);
        byte[] segment = [.. Element("1F43B675", new byte[500]), .. Element("1254C367", [.. album, .. track])];

        var tags = TagBlocks.Read(new MemoryStream([.. Element("1A45DFA3", []), .. Element("18538067", segment)]), []);

        TagField[] fields = [TagField.Title, TagField.Artist, TagField.Album, TagField.AlbumArtist, TagField.Track];
        Assert.Equal(["Ember", "Heron", "Wick", "Heron", "4"], fields.Select(tags.Text));

        static byte[] Tag(byte level, byte[] items) => Element("7373", [.. Element("63C0", Element("68CA", [level])), .. items]);
        static byte[] Simple(string name, string text) =>
            Element("67C8", [.. Element("45A3", Encoding.UTF8.GetBytes(name)), .. Element("4487", Encoding.UTF8.GetBytes(text))]);
        static byte[] Element(string id, byte[] body) =>
            [.. Convert.FromHexString(id), (byte)(0x40 | (body.Length >> 8)), (byte)body.Length, .. body];
    }

    [Theory]
    [InlineData("wma")]
    [InlineData("mka")]
    public void MutatedContainer_ThrowsNothingAndLoadsLittle(string extension)
    {
        var path = Media.Ffmpeg(_shelf["a." + extension], Sound.Noise(0.1, seed: 1), "-metadata title=One -metadata album=Wick");
        var start = File.ReadAllBytes(path)[..900];
        var random = new Random(1);
        for (var round = 0; round < 2000; round++)
        {
            using var file = new MemoryStream(Mutation.Of(start, random));
            var before = GC.GetAllocatedBytesForCurrentThread();

            TagBlocks.Read(file, []);

            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
        }
    }

    [Fact]
    public void TagsCopiedWithAnotherArtist_DoNotInheritTheFiling()
    {
        var shared = SharedTags.None with { Artist = new TagText("A & B"), ArtistFiling = Filing.Of("A & B", "a; b", "A; B") };

        var copy = shared with { Artist = new TagText("Cy") };

        Assert.Equal(("A; B", "Cy", ""), (shared.Artists, copy.Artists, copy.ArtistSort));
    }

    [Theory]
    [InlineData("velvet kilns", SearchField.Any, false, "1")]
    [InlineData("velvet kilns", SearchField.Artist, true, "1")]
    [InlineData("brandel", SearchField.Any, false, "1")]
    [InlineData("brandel", SearchField.Title, false, "")]
    [InlineData("funk", SearchField.Genre, true, "1")]
    [InlineData("fun", SearchField.Genre, true, "")]
    [InlineData("ada", SearchField.Artist, true, "1")]
    [InlineData("\u30AC\u30E9\u30B9", SearchField.Title, true, "2")]
    [InlineData("\u30AB\u3099\u30E9\u30B9", SearchField.Title, true, "2")]
    [InlineData("\uB2EC", SearchField.Path, false, "2")]
    public void Search_FindsEveryNameInEitherForm(string text, SearchField field, bool isExact, string expected)
    {
        _shelf.Add("1.mp3", "TPE1=Cy; Ada", "TPE2=Velvet Kilns", "TCOM=Ivo Brändel", "TCON=Jazz;Funk");
        _shelf.Add("\u1103\u1161\u11AF.mp3", "TIT2=\u30AB\u3099\u30E9\u30B9");

        Assert.Equal(expected, _shelf.Search(new SearchQuery(text, field, isExact)));
    }

    // In order: Latin, Cyrillic, kana, Hangul twice, marks out of order, a blocked mark, a singleton, an exclusion, a mark alone.
    [Theory]
    [InlineData("Zoe\u0308", "Zo\u00EB")]
    [InlineData("\u0438\u0306", "\u0439")]
    [InlineData("\u304B\u3099", "\u304C")]
    [InlineData("\u1112\u1161\u11AB", "\uD55C")]
    [InlineData("\uD558\u11AB", "\uD55C")]
    [InlineData("\u00EA\u0323", "\u1EC7")]
    [InlineData("a\u0305\u0301", "a\u0305\u0301")]
    [InlineData("\u212B", "\u00C5")]
    [InlineData("\u0958", "\u0915\u093C")]
    [InlineData("\u0301\U0001F3B5", "\u0301\U0001F3B5")]
    public void Text_IsComposed(string text, string expected) => Assert.Equal(expected, ComposedText.Of(text));

    public void Dispose() => _shelf.Dispose();

    private static string Names(Catalogue catalogue, GroupKind kind) => string.Join('|', catalogue.Groups(kind).Select(group => group.Name));
}
