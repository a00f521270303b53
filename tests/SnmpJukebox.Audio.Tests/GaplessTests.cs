using System.Buffers.Binary;
using System.Text;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Tests;

public sealed class GaplessTests : IDisposable
{
    private const int Frames = 88_777;

    private static readonly short[] Tone = Sound.Tones(3, 0.5, [440])[..(2 * Frames)];

    private readonly TempFolder _folder = new();

    [Fact]
    public void Mp4WithAnEditList_IsTheMusicAlone() => AssertIsTheTone(Decoded.From(Media.Ffmpeg(_folder["a.m4a"], Tone, "-b:a 256k")));

    [Fact]
    public void EditThatEndsBeforeTheTrack_EndsTheSong()
    {
        var file = File.ReadAllBytes(Media.Ffmpeg(_folder["a.m4a"], Tone));
        BinaryPrimitives.WriteInt32BigEndian(file.AsSpan(file.AsSpan().LastIndexOf("elst"u8) + 12), 1500);

        var decoded = Decoded.From(file);

        Assert.Equal(3 * Sound.Rate, decoded.Samples.Length);
        Assert.Equal(TimeSpan.FromSeconds(1.5), decoded.Info.Duration);
    }

    [Fact]
    public void Mp4WithItunesTag_IsTheMusicAlone()
    {
        var file = File.ReadAllBytes(Media.Ffmpeg(_folder["a.m4a"], Tone, "-b:a 256k -use_editlist 0"));
        var item = Box("----", [
            .. Box("mean", [0, 0, 0, 0, .. "com.apple.iTunes"u8]),
            .. Box("name", [0, 0, 0, 0, .. "iTunSMPB"u8]),
            .. Box("data", [0, 0, 0, 1, 0, 0, 0, 0, .. Encoding.ASCII.GetBytes(Gap(1024, Frames))])]);
        var movie = file.AsSpan().LastIndexOf("moov"u8);

        AssertIsTheTone(Decoded.From([
            .. file[..(movie - 4)],
            .. Box("moov", [.. file[(movie + 4)..], .. Box("udta", Box("meta", [0, 0, 0, 0, .. Box("ilst", item)]))])]));
    }

    [Theory]
    [InlineData(2, "COM", false)]
    [InlineData(3, "COMM", true)]
    [InlineData(4, "COMM", false)]
    public void Mp3WithItunesTag_IsTheMusicAlone(int version, string id, bool isUtf16)
    {
        var text = "iTunSMPB\0" + Gap(576, Frames);
        byte[] comment = isUtf16
            ? [1, .. "eng"u8, 0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text)]
            : [0, .. "eng"u8, .. Encoding.ASCII.GetBytes(text)];

        AssertIsTheTone(Decoded.From([.. Id3.V2(version, (id, [0, .. "eng\0Fine"u8]), (id, comment)), .. BareMp3()]));
    }

    [Theory]
    [InlineData(Frames / 2)]
    [InlineData(Frames * 2)]
    public void ItunesTagOfOtherAudio_IsIgnored(int length)
    {
        var bare = BareMp3();
        var tag = Id3.V2(3, ("COMM", [0, .. "engiTunSMPB\0"u8, .. Encoding.ASCII.GetBytes(Gap(576, length))]));

        Sound.AssertSame(Decoded.From(bare).Samples, Decoded.From([.. tag, .. bare]).Samples);
    }

    public void Dispose() => _folder.Dispose();

    private static string Gap(int delay, int length) => $" 00000000 {delay:X8} 00000400 {length:X16} 00000000 00000000";

    private static byte[] Box(string type, byte[] body) =>
        [.. BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness(body.Length + 8)), .. Encoding.ASCII.GetBytes(type), .. body];

    // A slip of one sample would make a difference of 1000.
    private static void AssertIsTheTone(Decoded decoded)
    {
        Assert.Equal(Tone.Length, decoded.Samples.Length);
        Assert.Equal(Frames, FrameTime.ToFrames(decoded.Info.Duration, Sound.Rate));
        Decoded.AssertClose(Tone.AsSpan(20_000, 20_000), decoded.Samples.AsSpan(20_000, 20_000), tolerance: 400);
    }

    private byte[] BareMp3() => File.ReadAllBytes(Media.Lame(_folder["a.mp3"], Tone, "-t", "-b", "320"));
}
