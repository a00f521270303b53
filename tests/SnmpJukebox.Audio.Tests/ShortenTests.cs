using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Tests;

public class ShortenTests
{
    private static readonly short[] Noise = Sound.Noise(0.5, seed: 1);

    [Theory]
    [InlineData("shorten-rs/stereo/test.shn", "0dfb614e470b8d708930403fae5d09ac")]
    [InlineData("shorten-rs/mono/test.shn", "7141d1a6c227d74cfe1a5e4a479c629a")]
    [InlineData("patool/t.shn", "4e6e105a9ad1f44001fc9bb4eb57853c")]
    [InlineData("taglib/2sec-silence.shn", "2a2af6691bdd7ac11811b20b023c2197")]
    [InlineData("audiotools/shorten-lpc.shn", "456b7626263c2af9fdb03a8174b52e6b")]
    [InlineData("audiotools/shorten-frames.shn", "456b7626263c2af9fdb03a8174b52e6b")]
    public void RealFile_DecodesToItsMd5AndItsListedLength(string name, string md5)
    {
        var decoded = Decoded.From(Repository.Corpus("shorten/" + name));

        Assert.Equal(md5, decoded.Md5);
        Assert.Equal(decoded.Seconds, decoded.Info.Duration.TotalSeconds, 1e-6);
    }

    [Fact]
    public void GeneratedStreams_DecodeToTheirMd5s()
    {
        var sums = File.ReadAllLines(Repository.Corpus("shorten/generated/pcm.md5")).Select(line => line.Split("  ")).ToList();

        Assert.NotEmpty(sums);
        Assert.All(sums, sum => Assert.Equal(sum[0], Decoded.From(Repository.Corpus("shorten/generated/" + sum[1])).Md5));
    }

    [Fact]
    public void TestsOwnEncoder_IsUnderstoodByFfmpegAndByUs()
    {
        using var folder = new TempFolder();
        var path = folder.Write("noise.shn", ShortenWriter.Encode(Noise));

        Sound.AssertSame(Noise, Media.DecodeWithFfmpeg(path));
        Sound.AssertSame(Noise, Decoded.From(path).Samples);
    }

    [Fact]
    public void TagsAroundTheStream_AreNotAudio() =>
        Sound.AssertSame(Noise, Decoded.From([.. Id3.V23("TIT2=x"), .. ShortenWriter.Encode(Noise), .. Id3.V1("x", "", "", "", 0, 0)]).Samples);

    [Fact]
    public void RawStream_IsRefusedForWantOfARate() =>
        Assert.Contains("sample rate is unknown", Assert.Throws<BadAudioException>(() => Decoded.From(ShortenWriter.Encode(Noise, withHeader: false))).Message);

    [Fact]
    public void MutatedStreams_DecodeOrAreRefusedWithAReason()
    {
        var (random, original, refused) = (new Random(156), ShortenWriter.Encode(Noise[..1200]), 0);
        for (var i = 0; i < 2000; i++)
        {
            var failure = Record.Exception(() => Decoded.From(Mutation.Of(original, random, reach: 90)));
            Assert.True(failure is null or BadAudioException, failure?.ToString());
            refused += failure is null ? 0 : 1;
        }

        Assert.InRange(refused, 100, 1900);
    }
}
