using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Tests;

public sealed class FormatTests : IDisposable
{
    private static readonly short[] Chord = Sound.Tones(5.01, 0.2, [220, 1000, 3001]);

    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData("wav", "-c:a pcm_u8", Codec.Wave, 0)]
    [InlineData("wav", "-c:a pcm_s24le", Codec.Wave, 0)]
    [InlineData("wav", "-c:a pcm_s32le", Codec.Wave, 0)]
    [InlineData("wav", "-c:a pcm_f32le", Codec.Wave, 0)]
    [InlineData("wav", "-c:a pcm_f64le", Codec.Wave, 0)]
    [InlineData("wav", "-rf64 always", Codec.Wave, 0)]
    [InlineData("wav", "-c:a pcm_alaw", Codec.Wave, 0)]
    [InlineData("wav", "-c:a pcm_mulaw", Codec.Wave, 0)]
    [InlineData("wav", "-c:a adpcm_ms", Codec.Wave, 0)]
    [InlineData("wav", "-c:a adpcm_ms -ac 1", Codec.Wave, 0)]
    [InlineData("wav", "-c:a adpcm_ima_wav", Codec.Wave, 600)]
    [InlineData("wav", "-c:a libmp3lame", Codec.Mp3Cbr, 2)]
    [InlineData("aiff", "", Codec.Aiff, 0)]
    [InlineData("aifc", "-c:a pcm_s16le", Codec.Aiff, 0)]
    [InlineData("aifc", "-c:a pcm_f32be", Codec.Aiff, 0)]
    [InlineData("au", "", Codec.Au, 0)]
    [InlineData("au", "-c:a pcm_mulaw", Codec.Au, 0)]
    [InlineData("mp2", "", Codec.Mp2, 2)]
    [InlineData("mp2", "-ar 24000 -ac 1 -b:a 64k", Codec.Mp2, 2)]
    [InlineData("mp3", "-q:a 2", Codec.Mp3Vbr, 2)]
    [InlineData("flac", "", Codec.Flac, 0)]
    [InlineData("oga", "-c:a flac", Codec.Flac, 0)]
    [InlineData("ogg", "", Codec.Vorbis, 1)]
    [InlineData("opus", "", Codec.Opus, 1)]
    [InlineData("m4a", "", Codec.Aac, 1)]
    [InlineData("aac", "", Codec.Aac, 1)]
    [InlineData("m4a", "-c:a alac", Codec.Alac, 0)]
    public void EachFormat_IsToldByContentDecodesAsFfmpegDoesAndSeeksToTheSample(string extension, string options, Codec codec, int tolerance)
    {
        var path = Media.Ffmpeg(_folder["song." + extension], Chord, options);
        var expected = Media.DecodeWithFfmpeg(path);
        var content = File.ReadAllBytes(path);

        var (whole, rest) = (Decoded.From(content), Decoded.From(content, TimeSpan.FromSeconds(3)));

        Assert.Equal(codec, whole.Info.Codec);
        Assert.Equal(whole.Seconds, whole.Info.Duration.TotalSeconds, 0.025);
        Assert.InRange(whole.Seconds, 5.009, 5.1);
        Decoded.AssertClose(expected.AsSpan(0, whole.Samples.Length), whole.Samples, tolerance);
        Assert.Equal(whole.Seconds - 3, rest.Seconds, 1e-6);
        Decoded.AssertClose(whole.Samples.AsSpan()[^rest.Samples.Length..], rest.Samples, tolerance: 1);
    }

    [Fact]
    public void Shorten_SeeksToTheSample() => Sound.AssertSame(Chord.AsSpan(6 * Sound.Rate), Decoded.From(ShortenWriter.Encode(Chord), TimeSpan.FromSeconds(3)).Samples);

    [Theory]
    [InlineData("mp3", "-b:a 320k", 44_100)]
    [InlineData("ogg", "-q:a 8", 44_100)]
    [InlineData("opus", "-b:a 256k", 48_000)]
    [InlineData("m4a", "-b:a 256k", 44_100)]
    [InlineData("flac", "", 44_100)]
    public void AlbumInEachFormat_IsGapless(string extension, string options, int rate)
    {
        var (whole, cut) = (Sound.Tones(5, 0.5, [440], rate), 2 * 110_011);

        var played = new Recording(
            new Tone(100), Media.Ffmpeg(_folder["a." + extension], whole[..cut], options, rate), Media.Ffmpeg(_folder["b." + extension], whole[cut..], options, rate)).Play();

        // A tone that has slipped by even a few samples at the seam would partly cancel itself.
        Assert.Equal(10 * Sound.Rate, played.Length);
        Assert.Equal(0.5, Sound.Level(played, 440), 0.006);
    }

    [Theory]
    [InlineData("mp3")]
    [InlineData("ogg")]
    [InlineData("aac")]
    public void RateAndChannelsThatChangeMidway_PlayAtTheRightSpeed(string extension)
    {
        var path = _folder.Write("joined." + extension, [
            .. File.ReadAllBytes(Media.Ffmpeg(_folder["a." + extension], Sound.Tones(1, 0.5, [440]))),
            .. File.ReadAllBytes(Media.Ffmpeg(_folder["b." + extension], Sound.Tones(1, 0.5, [1000]), "-ar 22050 -af pan=mono|c0=c0"))]);

        var played = new Recording(new Tone(100), path).Play();

        Assert.Equal(2.05, played.Length / 2.0 / Sound.Rate, 0.1);
        Assert.Equal(played.Length / 2.0 / Sound.Rate, Decoded.From(path).Info.Duration.TotalSeconds, 0.01);
        Assert.Equal(0.5, Sound.Level(played.AsSpan(10_000, 40_000), 440), 0.05);
        Assert.Equal(0.5, Sound.Level(played.AsSpan(played.Length - 60_000, 40_000), 1000), 0.05);
        Assert.Equal(played.Length / 2.0 / Sound.Rate - 1.5, Decoded.From(path, TimeSpan.FromSeconds(1.5)).Seconds, 0.01);
    }

    [Theory]
    [InlineData("wav", "3.0", "FC", 0.414, 0.414)]
    [InlineData("wav", "quad", "BR", 0, 0.414)]
    [InlineData("wav", "2.1", "LFE", 0, 0)]
    [InlineData("flac", "5.1", "FL", 0.414, 0)]
    [InlineData("ogg", "5.1", "FC", 0.293, 0.293)]
    [InlineData("flac", "7.1", "SL", 0.227, 0)]
    [InlineData("flac", "mono", "FC", 1, 1)]
    public void EachSpeaker_IsHeardOnItsOwnSide(string extension, string layout, string speaker, double left, double right)
    {
        var path = Media.Ffmpeg(_folder["a." + extension], Sound.Tones(0.5, 0.5, [1000]), $"-af pan={layout}|{speaker}=0.5*c0+0.5*c1");

        var played = new Recording(new Tone(100), path).Play();

        Assert.Equal(left, Sound.Level(played, 1000, channel: 0) / 0.5, 0.01);
        Assert.Equal(right, Sound.Level(played, 1000, channel: 1) / 0.5, 0.01);
    }

    [Fact]
    public void OggCutInHalf_IsListedWithTheLengthThatIsThere()
    {
        var whole = File.ReadAllBytes(Media.Ffmpeg(_folder["a.ogg"], Sound.Noise(12, seed: 1)));

        var decoded = Decoded.From(whole[..(whole.Length / 2)]);

        Assert.Equal(5.5, decoded.Seconds, 1.0);
        Assert.Equal(decoded.Seconds, decoded.Info.Duration.TotalSeconds, 0.01);
    }

    [Fact]
    public void WavThatOurDecoderLacks_GoesToFfmpeg()
    {
        var decoded = Decoded.From(Media.Ffmpeg(_folder["a.wav"], Chord, "-c:a flac"));

        Assert.Equal(Codec.Wave, decoded.Info.Codec);
        Sound.AssertSame(Chord, decoded.Samples);
    }

    public void Dispose() => _folder.Dispose();
}
