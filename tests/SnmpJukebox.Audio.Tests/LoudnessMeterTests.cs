using System.Globalization;
using System.Text.RegularExpressions;
using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Measuring;

namespace SnmpJukebox.Audio.Tests;

public sealed class LoudnessMeterTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData("a.wav", "")]
    [InlineData("a.wav", "-ac 1")]
    [InlineData("a.wav", "-ar 8000 -ac 1")]
    [InlineData("a.wav", "-ar 11025")]
    [InlineData("a.wav", "-ar 48000")]
    [InlineData("a.wav", "-ar 192000 -c:a pcm_f32le")]
    [InlineData("a.mp3", "-ar 22050")]
    [InlineData("a.flac", "-ar 96000")]
    [InlineData("a.opus", "-ac 1")]
    public void SongWithLoudAndQuietParts_AgreesWithFfmpeg(string name, string options)
    {
        // Each gate has a part to leave out, and each filter one to weigh.
        short[] song =
        [
            .. Sound.Tones(2, 0.4, [40, 220]),
            .. new short[8 * Sound.Rate],
            .. Sound.Noise(2, seed: 1).Select(sample => (short)(sample / 4)),
            .. Sound.Tones(3, 0.01, [1000]),
            .. Sound.Tones(1, 0.3, [3000]).Select((sample, i) => i % 2 == 0 ? sample : (short)0),
        ];
        var path = Media.Ffmpeg(_folder[name], song, options);

        Assert.Equal(LufsByFfmpeg(path), Measure(path).Lufs!.Value, 0.2);
    }

    [Fact]
    public void SineOf1000HzInBothChannels_HasItsPeakLevelAsItsLoudness()
    {
        var measured = Measure(_folder.Write("a.wav", Media.Wav(Sound.Tones(2, 0.1, [1000], 48_000), 48_000)));

        Assert.Equal(-20, measured.Lufs!.Value, 0.05);
        Assert.Equal(0.1, measured.Peak, 0.001);
    }

    [Fact]
    public void RateBelowTheFiltersCorner_IsMeasuredLikeAnyOther()
    {
        var low = Measure(_folder.Write("low.wav", Media.Wav(Sound.Tones(2, 0.1, [300], 1234), 1234)));
        var usual = Measure(_folder.Write("usual.wav", Media.Wav(Sound.Tones(2, 0.1, [300]))));

        Assert.Equal(usual.Lufs!.Value, low.Lufs!.Value, 0.5);
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(2, 0.0001)]
    [InlineData(0.39, 0.5)]
    public void SilenceOrABriefSound_HasNoLoudness(double seconds, double amplitude) =>
        Assert.Null(Measure(_folder.Write("a.wav", Media.Wav(Sound.Tones(seconds, amplitude, [1000])))).Lufs);

    public void Dispose() => _folder.Dispose();

    internal static Measurement Measure(string path)
    {
        using var file = AudioFile.Open(path);
        var meter = new LoudnessMeter();
        while (file.TryRead(out var block))
        {
            meter.Add(block);
        }

        return meter.Result();
    }

    internal static double LufsByFfmpeg(string path)
    {
        var log = Tool.Run("ffmpeg", "-nostats", "-i", path, "-vn", "-af", "ebur128=dualmono=true", "-f", "null", "-").Succeeded().Errors;
        return double.Parse(Regex.Matches(log, @"I: +(\S+) LUFS")[^1].Groups[1].Value, CultureInfo.InvariantCulture);
    }
}
