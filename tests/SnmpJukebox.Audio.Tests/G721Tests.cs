using System.Buffers.Binary;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Tests;

public sealed class G721Tests : IDisposable
{
    private const int Rate = 8000;
    private const int ChannelsField = 20;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // The three differ from each other. libsndfile is furthest off, since it leaves the rounding out of its products.
    [Theory]
    [InlineData("aevalsrc=0.4*sin(2*PI*(200+450*t)*t)")]
    [InlineData("anoisesrc=color=pink:amplitude=0.5:seed=1")]
    [InlineData("aevalsrc=0.3*sin(2*PI*t*(1000+1200*mod(floor(8*t)\\,2)))")]
    public void SunFile_DecodesAsSoxFfmpegAndLibsndfileDo(string sound)
    {
        var path = Encoded(sound);
        Tool.Run("ffmpeg", "-v", "error", "-i", path, "-f", "s16le", _folder["ffmpeg.raw"]).Succeeded();
        Tool.Run("sndfile-convert", "-pcm16", "-endian=little", path, _folder["sndfile.raw"]).Succeeded();
        Tool.Run("sox", "--no-dither", path, "-b", "16", "-e", "signed", "-L", _folder["sox.raw"]).Succeeded();

        var decoded = Decoded.From(path);

        Assert.Equal((Codec.Au, 3.0, 32), (decoded.Info.Codec, decoded.Info.Duration.TotalSeconds, decoded.Info.BitRate));
        Assert.InRange(DecibelsOfAgreement(decoded.Samples, "sox.raw"), 90, double.PositiveInfinity);
        Assert.InRange(DecibelsOfAgreement(decoded.Samples, "ffmpeg.raw"), 35, double.PositiveInfinity);
        Assert.InRange(DecibelsOfAgreement(decoded.Samples, "sndfile.raw"), 18, double.PositiveInfinity);
    }

    [Fact]
    public void FromAPipeOrAfterASeek_TheSamplesAreTheSame()
    {
        var path = Encoded("anoisesrc=seed=2");
        var whole = Decoded.From(path).Samples;

        Assert.Equal(whole, Arrived.From(File.ReadAllBytes(path)).Samples);
        Assert.Equal(whole[Rate..], Decoded.From(path, TimeSpan.FromSeconds(1)).Samples);
    }

    [Fact]
    public void TwoChannels_AreRefusedWithTheReason()
    {
        var bytes = File.ReadAllBytes(Encoded("anoisesrc"));
        BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(ChannelsField), 2);

        Assert.Contains("G.721 with 2 channels", Assert.Throws<BadAudioException>(() => Decoded.From(bytes)).Message);
    }

    [Fact]
    public void MutatedFile_PlaysOrIsRefused()
    {
        var original = File.ReadAllBytes(Encoded("anoisesrc=seed=3"))[..3000];
        var random = new Random(1);
        var played = 0;
        for (var round = 0; round < 200; round++)
        {
            var bytes = Mutation.Of(original, random, reach: round % 2 == 0 ? 32 : original.Length);

            var failure = Record.Exception(() => Arrived.From(bytes));

            Assert.True(failure is null or BadAudioException, $"Round {round}: {failure}");
            played += failure is null ? 1 : 0;
        }

        Assert.InRange(played, 50, 199);
    }

    private string Encoded(string sound)
    {
        var path = _folder["sound.au"];
        string[] coding = ["-t", "3", "-ar", $"{Rate}", "-ac", "1", "-c:a", "g726le", "-b:a", "32k"];
        Tool.Run("ffmpeg", ["-v", "error", "-f", "lavfi", "-i", sound, .. coding, path]).Succeeded();
        return path;
    }

    // How far the difference lies below the sound. It is infinite if there is none.
    private double DecibelsOfAgreement(short[] ours, string file)
    {
        var theirs = Sound.FromBytes(File.ReadAllBytes(_folder[file]));
        Assert.Equal(ours.Length, theirs.Length);
        var sound = theirs.Sum(sample => Math.Pow(sample, 2));
        var difference = ours.Zip(theirs).Sum(pair => Math.Pow(pair.First - pair.Second, 2));
        return Sound.Decibels(Math.Sqrt(sound / difference));
    }
}
