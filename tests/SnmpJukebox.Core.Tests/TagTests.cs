using System.Text;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Tags;

namespace SnmpJukebox.Core.Tests;

public sealed class TagTests : IDisposable
{
    private const string Expected = "Café|AC/DC|Live|Rock|1992|3";
    private static readonly byte[] Audio = Media.SilentMp3(frames: 10);

    private readonly FakeMusic _music = new();

    public static TheoryData<byte[]> HandMadeFiles =>
    [
        (byte[])[.. Audio, .. Id3.V1("Café", "AC/DC", "Live   ", "1992", 3, 17)],
        (byte[])[.. Id3.V2(2, Latin("TT2", "Café"), Latin("TP1", "AC/DC"), Latin("TAL", "Live"), Latin("TCO", "(17)"), Latin("TYE", "1992"), Latin("TRK", "3")), .. Audio],
        (byte[])[.. Id3.V23("TIT2=\uFEFFCafé\0", "TPE1= AC/DC ", "TALB=Live\0\0\0", "TCON=(17)Rock", "TYER=1992", "TDAT=2710", "TRCK=03/12"), .. Audio],
        (byte[])[.. Id3.V2(4, Utf8("TIT2", "\uFEFFCafé"), Utf8("TPE1", "AC/DC\0"), Utf8("TALB", "Live"), Utf8("TCON", "17"), Utf8("TDRC", "1992-10-27"), Utf8("TRCK", "3")), .. Audio],
        (byte[])[.. Audio, .. Ape("Title=Café", "ARTIST=AC/DC", "Album=Live", "Genre=Rock", "Year=1992", "Track=3/12"), .. Id3.V1("Caf", "AC", "", "", 0, 0)],
        (byte[])[.. Id3.V23("TIT2=Café", "TPE1=  "), .. Audio, .. Id3.V1("Caf", "AC/DC", "Live", "1992", 3, 17)],
        (byte[])[.. Media.Wav(new short[100]), .. Media.Chunk("id3 ", Id3.V23("TIT2=Café", "TPE1=AC/DC", "TALB=Live", "TCON=Rock", "TYER=1992", "TRCK=3"))],
    ];

    [Theory]
    [MemberData(nameof(HandMadeFiles))]
    public void TagsAsTaggersWriteThem_ReadLikeCleanOnes(byte[] file) => Assert.Equal(Expected, Summary(_music.Add("a.mp3", file).Scan()[0]));

    public static TheoryData<byte[]> AwkwardId3Tags =>
    [
        Id3.V2(3, ("APIC", [0]), ("COMM", [0]), ("TXXX", [9]), Latin("TIT2", "Aÿ")),
        MarkedAsV24(Id3.V2(3, ("APIC", new byte[300]), Latin("TIT2", "Aÿ"))),
        MarkedAsV24(Id3.V2(3, ("PRIV", new byte[200]), Latin("TIT2", "Aÿ"))),
        Id3.V2(4, ("PRIV", new byte[300]), Latin("TIT2", "Aÿ")),
        (byte[])[.. "ID3"u8, 3, 0, 0x80, 0, 0, 0, 28, .. "PRIV"u8, 0, 0, 0, 2, 0, 0, 0xFF, 0, 0xFF, 0, .. "TIT2"u8, 0, 0, 0, 3, 0, 0, 0, 0x41, 0xFF, 0],
        (byte[])[.. "ID3"u8, 4, 0, 0, 0, 0, 0, 23, .. "TIT2"u8, 0, 0, 0, 13, 0, 0x03, 0, 0, 0, 7, 1, 0xFF, 0, 0xFE, 0x41, 0, 0xFF, 0, 0],
        (byte[])[.. "ID3"u8, 3, 0, 0x40, 0, 0, 0, 23, 0, 0, 0, 6, 0, 0, 0, 0, 0, 0, .. "TIT2"u8, 0, 0, 0, 3, 0, 0, 0, 0x41, 0xFF],
    ];

    // In order: broken neighbours, old iTunes' sizes twice, proper ones, unsynchronised v2.3 and v2.4, an extended header.
    [Theory]
    [MemberData(nameof(AwkwardId3Tags))]
    public void AnIntactId3Frame_IsReadWhateverIsAroundIt(byte[] tag) => Assert.Equal("Aÿ", _music.Add("a.mp3", [.. tag, .. Audio]).Scan()[0].Tags.Title.Value);

    [Theory]
    [InlineData(3, 300)]
    [InlineData(4, 300)]
    [InlineData(4, 20_000)]
    public void LongId3Text_IsReadUpToTheLimit(int version, int length) => Assert.Equal(
        Math.Min(length, RawTags.LongestText),
        _music.Add("a.mp3", [.. Id3.V2(version, Latin("TIT2", new string('x', length))), .. Audio]).Scan()[0].Tags.Title.Value.Length);

    [Theory]
    [InlineData("wav", "")]
    [InlineData("aiff", "-write_id3v2 1")]
    [InlineData("flac", "")]
    [InlineData("ogg", "")]
    [InlineData("oga", "-c:a flac")]
    [InlineData("opus", "")]
    [InlineData("m4a", "")]
    public void TagsThatFfmpegWrites_AreRead(string extension, string options)
    {
        string[] tags = ["comment=" + new string('x', 70_000), "title=Café", "artist=AC/DC", "album=Live", "genre=Rock", "date=1992-10-27", "track=3/12"];
        Media.Ffmpeg(_music["a." + extension], Sound.Noise(0.1, seed: 1), $"{options} -metadata {string.Join(" -metadata ", tags)}");

        Assert.Equal(Expected, Summary(_music.Scan()[0]));
    }

    [Fact]
    public void MutatedTags_NeverCostTheSong()
    {
        var (random, tag) = (new Random(3), Id3.V23("TIT2=Title", "TPE1=Artist", "TXXX=a\0b", "TCON=(17)", "COMM=eng\0x"));
        for (var i = 0; i < 400; i++)
        {
            _music.Add($"{i}.mp3", [.. Media.SilentMp3(frames: 10, seed: i), .. Mutation.Of(Ape("Title=x", "Artist=y"), random)]);
            _music.Add($"{i}.wav", [.. Media.Wav([1, (short)i]), .. Media.Chunk("id3 ", Mutation.Of(tag, random))]);
        }

        Assert.Equal(800, _music.Scan().Count);
    }

    [Theory]
    [InlineData("Artist/Album/03 - Title.shn", "Title|Artist|Album||0|3", 0)]
    [InlineData("Rock/Artist/Album/CD2/03. Title.shn", "Title|Artist|Album||0|3", 2)]
    [InlineData("Artist/Album/2-03 Title.shn", "Title|Artist|Album||0|3", 2)]
    [InlineData("Artist/Album/1979.shn", "1979|Artist|Album||0|0", 0)]
    [InlineData("Artist/Album/7 Seconds.shn", "7 Seconds|Artist|Album||0|0", 0)]
    [InlineData("Downloads/03 - Title.shn", "03 - Title||||0|0", 0)]
    public void UntaggedFile_TakesWhatItsPathTells(string path, string expected, int disc)
    {
        var song = _music.Add(path, ShortenWriter.Encode(new short[1000])).Scan()[0];

        Assert.Equal((expected, disc), (Summary(song), song.Tags.Disc));
    }

    [Theory]
    [InlineData("1987", 1987)]
    [InlineData("1987-03-31T12:00:00Z", 1987)]
    [InlineData("31/03/1987", 1987)]
    [InlineData("19870331", 1987)]
    [InlineData("March 31, 1987", 1987)]
    [InlineData("℗1987", 1987)]
    [InlineData("0000", 0)]
    [InlineData("unknown", 0)]
    public void Date_GivesItsYear(string text, int year) => Assert.Equal(year, TagValues.Year(text));

    [Theory]
    [InlineData("03", 3)]
    [InlineData("3 of 12", 3)]
    [InlineData("A3", 3)]
    [InlineData("Track 3", 3)]
    [InlineData("/12", 0)]
    [InlineData("-1", 0)]
    [InlineData("99999999999", 0)]
    public void TrackNumber_IsReadInAnySpelling(string text, int number) => Assert.Equal(number, TagValues.Number(text));

    public void Dispose() => _music.Dispose();

    private static string Summary(Song song) => $"{song.Tags.Title}|{song.Tags.Artist}|{song.Tags.Album}|{song.Tags.Genre}|{song.Tags.Year}|{song.Tags.Track}";

    private static byte[] MarkedAsV24(byte[] tag) => [.. tag[..3], 4, .. tag[4..]];

    private static (string, byte[]) Latin(string id, string text) => (id, [0, .. Encoding.Latin1.GetBytes(text)]);

    private static (string, byte[]) Utf8(string id, string text) => (id, [3, .. Encoding.UTF8.GetBytes(text)]);

    private static byte[] Ape(params string[] fields)
    {
        byte[] items = [.. fields.Select(field => field.Split('=')).SelectMany(field =>
            (byte[])[.. BitConverter.GetBytes((long)Encoding.UTF8.GetByteCount(field[1])), .. Encoding.UTF8.GetBytes($"{field[0]}\0{field[1]}")])];
        return [.. items, .. "APETAGEX"u8, .. new[] { 2000, items.Length + 32, fields.Length, 0, 0, 0 }.SelectMany(BitConverter.GetBytes)];
    }
}
