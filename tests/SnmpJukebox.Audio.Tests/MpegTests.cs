using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Tests;

public sealed class MpegTests : IDisposable
{
    private static readonly short[] Chord = Sound.Tones(2, 0.2, [220, 1000, 5000]);

    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData("-b 128", Codec.Mp3Cbr)]
    [InlineData("-b 128 -p", Codec.Mp3Cbr)]
    [InlineData("-V2", Codec.Mp3Vbr)]
    public void LameFile_StartsAndEndsOnTheSampleThatFfmpegDoes(string options, Codec codec)
    {
        var path = Media.Lame(_folder["a.mp3"], Chord, options.Split(' '));

        var decoded = Decoded.From(path);

        Assert.Equal((codec, TimeSpan.FromSeconds(2), Chord.Length), (decoded.Info.Codec, decoded.Info.Duration, decoded.Samples.Length));
        Decoded.AssertClose(Media.DecodeWithFfmpeg(path), decoded.Samples, tolerance: 2);
    }

    [Fact]
    public void VbrWithNoHeader_HasItsTrueLength()
    {
        var decoded = Decoded.From(Media.Lame(_folder["a.mp3"], [.. new short[4 * Sound.Rate], .. Sound.Noise(4, seed: 1)], "-V2", "-t"));

        Assert.Equal(Codec.Mp3Vbr, decoded.Info.Codec);
        Assert.Equal(6, decoded.Info.Duration.TotalSeconds, 0.06);
        Assert.Equal(decoded.Seconds, decoded.Info.Duration.TotalSeconds, 1e-6);
    }

    [Theory]
    [InlineData(Sound.Rate)]
    [InlineData(22_050)]
    [InlineData(8000)]
    public void FfmpegsMonoFile_HasItsTrueLengthAndNominalRate(int rate)
    {
        var path = Media.Ffmpeg(_folder["a.mp3"], Chord, $"-ac 1 -b:a 32k -ar {rate}");

        var decoded = Decoded.From(path);

        Assert.Equal((Codec.Mp3Cbr, 32, TimeSpan.FromSeconds(2)), (decoded.Info.Codec, decoded.Info.BitRate, decoded.Info.Duration));
        Decoded.AssertClose(Media.DecodeWithFfmpeg(path), decoded.Samples, tolerance: 2);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(50_000)]
    public void LongCbrWithNoHeader_HasItsTrueLengthWithOrWithoutJunkInside(int junk)
    {
        var info = Decoded.From([.. Media.SilentMp3(1500), .. new byte[junk], .. Media.SilentMp3(1000)]).Info;

        Assert.Equal((Codec.Mp3Cbr, 32), (info.Codec, info.BitRate));
        Assert.Equal(90, info.Duration.TotalSeconds, 1e-6);
    }

    [Fact]
    public void FileCutInHalf_IsNotBelievedAboutItsLength()
    {
        var whole = File.ReadAllBytes(Media.Lame(_folder["a.mp3"], Chord, "-b", "128"));

        var decoded = Decoded.From(whole[..(whole.Length / 2)]);

        Assert.Equal(1, decoded.Seconds, 0.05);
        Assert.Equal(decoded.Seconds, decoded.Info.Duration.TotalSeconds, 1e-6);
    }

    [Fact]
    public void PictureThatLooksLikeFrames_CountsForNeitherLengthNorBitRate()
    {
        var picture = Id3.V2(3, ("APIC", [0, .. "image/png\0"u8, 3, 0, .. Media.SilentMp3(500)]));
        var plain = Decoded.From(Media.Lame(_folder["a.mp3"], Chord, "-V2"));

        var decorated = Decoded.From([.. picture, .. File.ReadAllBytes(_folder["a.mp3"])]);

        Assert.Equal((plain.Info.Duration, plain.Info.BitRate, plain.Md5), (decorated.Info.Duration, decorated.Info.BitRate, decorated.Md5));
    }

    [Theory]
    [InlineData("compl")]
    [InlineData("he_32khz")]
    [InlineData("he_44khz")]
    [InlineData("he_48khz")]
    [InlineData("he_free")]
    [InlineData("he_mode")]
    [InlineData("hecommon")]
    [InlineData("si")]
    [InlineData("si_block")]
    [InlineData("si_huff")]
    [InlineData("sin1k0db", 2 * 2 * 1152)]
    public void ConformanceStream_IsWithinOneOfItsReference(string name, int missingFromReference = 0)
    {
        var reference = System.Runtime.InteropServices.MemoryMarshal.Cast<byte, short>(File.ReadAllBytes(Repository.Corpus($"minimp3/l3-{name}.pcm")));

        var decoded = Decoded.From(Repository.Corpus($"minimp3/l3-{name}.bit")).Samples.AsSpan(missingFromReference);

        var common = Math.Min(reference.Length, decoded.Length);
        Assert.InRange(common, reference.Length - (4 * 1152), reference.Length);
        Decoded.AssertClose(reference[..common], decoded[..common], tolerance: 1);
    }

    // Sharp attacks make short blocks with a gain for each window, which some decoders leave out above 16 kHz.
    [Fact]
    public void VbrWithSharpAttacks_HasNoBurstsOfNoise()
    {
        short[] clicks = [.. Sound.Noise(3, seed: 1).Select((sample, i) => (short)(sample * 0.5 * Math.Exp(-(i % 30_000) / 2000.0)))];
        var path = Media.Lame(_folder["a.mp3"], clicks, "-V2");

        Decoded.AssertClose(Media.DecodeWithFfmpeg(path), Decoded.From(path).Samples, tolerance: 2);
    }

    [Fact]
    public void MutatedFrames_NeverHarmTheProcess()
    {
        var (random, original) = (new Random(3), File.ReadAllBytes(Media.Lame(_folder["a.mp3"], Sound.Noise(0.2, seed: 1), "-V5", "-t")));
        for (var i = 0; i < 1000; i++)
        {
            var damaged = Enumerable.Range(0, 10).Aggregate(original, (bytes, _) => Mutation.Of(bytes, random));
            Assert.True(Record.Exception(() => Decoded.From(damaged)) is null or BadAudioException);
        }
    }

    public void Dispose() => _folder.Dispose();
}
