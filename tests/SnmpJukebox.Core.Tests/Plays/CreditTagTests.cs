using System.Text;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Tags;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Tests.Plays;

public sealed class CreditTagTests : IDisposable
{
    private static readonly Credits Tagged = new("Dvořák", "GBAYE0601498");

    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData("a.mp3", "-metadata TSRC=GBAYE0601498")]
    [InlineData("a.mp3", "-id3v2_version 3 -metadata ISRC=GBAYE0601498")]
    [InlineData("a.flac", "-metadata ISRC=GBAYE0601498")]
    [InlineData("a.ogg", "-metadata isrc=GBAYE0601498")]
    [InlineData("a.opus", "-metadata ISRC=GBAYE0601498")]
    [InlineData("a.aac", "-write_apetag 1 -metadata ISRC=GBAYE0601498")]
    public void FileTaggedByFfmpeg_HasItsCredits(string name, string options) =>
        Assert.Equal(Tagged, Read(Media.Ffmpeg(_folder[name], Sound.Noise(0.3, seed: 1), $"-metadata composer=Dvořák {options}")));

    // FFmpeg writes no free-form item, so one takes the place of a comment of the same size.
    [Fact]
    public void Mp4_HasItsComposerAndItsFreeFormIsrc()
    {
        byte[] item =
        [
            .. "----"u8, .. Box("mean", [0, 0, 0, 0, .. "com.apple.iTunes"u8]), .. Box("name", [0, 0, 0, 0, .. "ISRC"u8]),
            .. Box("data", [0, 0, 0, 1, 0, 0, 0, 0, .. "GBAYE0601498"u8]),
        ];
        var options = $"-metadata composer=Dvořák -metadata comment={new string('x', item.Length - 20)}";
        var file = File.ReadAllBytes(Media.Ffmpeg(_folder["a.m4a"], Sound.Noise(0.3, seed: 1), options));
        item.CopyTo(file, file.AsSpan().IndexOf(Encoding.Latin1.GetBytes("©cmt")));

        Assert.Equal(Tagged, Read(_folder.Write("b.m4a", file)));

        static byte[] Box(string type, byte[] body) => [0, 0, 0, (byte)(8 + body.Length), .. Encoding.ASCII.GetBytes(type), .. body];
    }

    [Fact]
    public void Id3v22_HasItsCredits()
    {
        var tag = Id3.V2(2, ("TCM", [0, .. "Lennon/McCartney"u8]), ("TRC", [0, .. "GBAYE0601498"u8]));

        Assert.Equal(Tagged with { Composer = "Lennon/McCartney" }, Read(_folder.Write("a.mp3", [.. tag, .. Media.SilentMp3(20)])));
    }

    [Fact]
    public void WavsSourceChunk_IsNoIsrc() =>
        Assert.Equal(Credits.None, Read(_folder.Write("a.wav", Media.Wav(Sound.Noise(0.1, seed: 1), Sound.Rate, "ISRC=a shop"))));

    [Fact]
    public void FileThatHasGone_HasNone() => Assert.Equal(Credits.None, Read(_folder["gone.mp3"]));

    public void Dispose() => _folder.Dispose();

    private static Credits Read(string path) => CreditTags.Read(path, LegacyText.Auto);
}
