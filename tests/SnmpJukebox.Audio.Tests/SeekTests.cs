using SnmpJukebox.Audio.Decoders.Ffmpeg.Libav;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Tests;

public sealed class SeekTests : IDisposable
{
    // Long enough that a seek is no longer done by decoding. The bursts make encoders change the lengths of their blocks.
    private static readonly short[] Song =
        [.. Sound.Noise(32, seed: 1).Select((sample, i) => (short)((sample * 0.3 * Math.Exp(-(i % 50_000) / 2000.0)) + (3000 * Math.Sin(i / 40.0))))];

    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData("flac", "", 0)]
    [InlineData("oga", "-c:a flac", 0)]
    [InlineData("m4a", "-c:a alac", 0)]
    [InlineData("mka", "-c:a flac", 0)]
    [InlineData("mka", "-c:a flac -live 1", 0)]
    [InlineData("wv", "", 0)]
    [InlineData("tta", "", 0)]
    [InlineData("ogg", "", 1)]
    [InlineData("opus", "-compression_level 0", 2)]
    [InlineData("webm", "-c:a libopus -compression_level 0", 2)]
    [InlineData("m4a", "-aac_coder fast -aac_pns 0", 1)]
    [InlineData("m4a", "-aac_coder fast -aac_pns 0 -movflags empty_moov -frag_duration 2000000", 1)]
    [InlineData("aac", "-aac_coder fast -aac_pns 0", 1)]
    [InlineData("wma", "", 1)]
    public void FarSeek_GivesTheSamplesThatPlayingThroughDoes(string extension, string options, int tolerance)
    {
        var path = Media.Ffmpeg(_folder["a." + extension], Song, options);
        var whole = Decoded.From(path);
        var frames = whole.Samples.Length / 2;
        var rate = (int)Math.Round(frames / whole.Seconds);

        Assert.Equal(whole.Seconds, whole.Info.Duration.TotalSeconds, 0.001);
        foreach (var left in new[] { 300_001, 254_321, 200_000, 151_515, 99_999, 40_000, 4097, 1, 0 })
        {
            var rest = Decoded.From(path, FrameTime.ToTime(frames - left, rate));
            Decoded.AssertClose(whole.Samples.AsSpan()[^(2 * left)..], rest.Samples, tolerance);
        }

        Assert.Empty(Decoded.From(path, TimeSpan.FromHours(1)).Samples);
    }

    [Fact]
    public void FlacWithASeekTable_SeeksToTheSample()
    {
        Tool.Run("flac", "--silent", "-S", "1s", "-o", _folder["a.flac"], _folder.Write("a.wav", Media.Wav(Song))).Succeeded();

        foreach (var frame in new[] { 250 * 4096, (250 * 4096) - 1, 1_300_003 })
        {
            Sound.AssertSame(Song.AsSpan(2 * frame), Decoded.From(_folder["a.flac"], FrameTime.ToTime(frame, Sound.Rate)).Samples);
        }
    }

    [Theory]
    [InlineData("-b 128")]
    [InlineData("-V5")]
    public void FarSeekInMp3_GivesTheSamplesThatPlayingThroughDoes(string options)
    {
        var path = Media.Lame(_folder["a.mp3"], [.. Song, .. Song], ["-q9", .. options.Split(' ')]);

        Sound.AssertSame(Decoded.From(path).Samples.AsSpan(2 * 62 * Sound.Rate), Decoded.From(path, TimeSpan.FromSeconds(62)).Samples);
    }

    [Theory]
    [InlineData("flac", "")]
    [InlineData("wv", "")]
    [InlineData("mka", "-c:a flac")]
    [InlineData("m4b", "-c:a alac -f mp4")]
    public void MeasuringAndSeeking_ReadOnlyPartOfTheFile(string extension, string options)
    {
        var content = File.ReadAllBytes(Media.Ffmpeg(_folder["a." + extension], Sound.Noise(60, seed: 1), options));
        using var measured = new TestStream(content);
        using var sought = new TestStream(content);
        using var measurer = LibavReader.Open(measured);
        using var seeker = LibavReader.Open(sought);

        seeker.Seek(TimeSpan.FromSeconds(55));

        Assert.True(seeker.TryRead(out _));
        Assert.Equal(TimeSpan.FromSeconds(60), measurer.Measure().Length);
        Assert.InRange(measured.BytesRead, 1, content.Length / 2);
        Assert.InRange(sought.BytesRead, 1, content.Length / 2);
    }

    public void Dispose() => _folder.Dispose();
}
