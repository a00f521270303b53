using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Tests;

public sealed class PlayerTests : IDisposable
{
    private static readonly Tone Full = new(100);

    private readonly TempFolder _folder = new();

    [Fact]
    public void SongsOfAnyLength_FollowEachOtherBitForBit()
    {
        short[][] songs = [.. new[] { 0.3, 0.0001, 0.001, 0.002, 0.0001, 7 }.Select((seconds, seed) => Sound.Noise(seconds, seed))];

        var played = new Recording(Full, [.. songs.Select((song, i) => _folder.Write($"{i}.wav", Media.Wav(song)))]).Play();

        Sound.AssertSame([.. songs.SelectMany(song => song)], played);
    }

    [Fact]
    public void EmptyOutput_IsFilledWellBeyondOneBlockAtOnce()
    {
        List<int> totals = [];
        new Recording(Full, _folder.Write("a.wav", Media.Wav(Sound.Noise(0.3, seed: 1))))
        {
            Script = (frames, _) =>
            {
                totals.Add(frames);
                return null;
            },
        }.Play();

        Assert.InRange(totals[0], 0.03 * Sound.Rate, 0.05 * Sound.Rate);
        Assert.Equal(Sound.Rate / 100, totals[1] - totals[0]);
    }

    [Theory]
    [InlineData(1234, 300)]
    [InlineData(8000, 1000)]
    [InlineData(48_000, 1000)]
    [InlineData(48_000, 16_000)]
    [InlineData(192_000, 1000)]
    public void OtherSampleRate_KeepsPitchLevelAndLength(int rate, double hertz)
    {
        var played = new Recording(Full, _folder.Write("a.wav", Media.Wav(Sound.Tones(1, 0.5, [hertz], rate), rate))).Play();

        Assert.Equal(2 * Sound.Rate, played.Length);
        Assert.Equal(0.5, Sound.Level(played, hertz), 0.005);
    }

    [Fact]
    public void ToneAboveOurRange_DoesNotFoldBack()
    {
        var played = new Recording(Full, _folder.Write("a.wav", Media.Wav(Sound.Tones(1, 0.5, [30_000], 96_000), 96_000))).Play();

        Assert.InRange(Sound.Level(played, Sound.Rate - 30_000), 0, 0.0001);
    }

    [Fact]
    public void ResampledAlbum_HasNoSeamBetweenSongs()
    {
        var whole = Sound.Tones(1, 0.5, [440], 48_000);

        var played = new Recording(Full, _folder.Write("a.wav", Media.Wav(whole[..30_050], 48_000)), _folder.Write("b.wav", Media.Wav(whole[30_050..], 48_000))).Play();

        Decoded.AssertClose(new Recording(Full, _folder.Write("whole.wav", Media.Wav(whole, 48_000))).Play(), played, tolerance: 1);
    }

    [Fact]
    public void BrokenSongs_AreReportedAndTheRestPlays()
    {
        var noise = Sound.Noise(0.2, seed: 1);
        var recording = new Recording(
            Full, _folder["gone.wav"], _folder.WriteText("text.mp3", "no music"), _folder.Write("cut.shn", ShortenWriter.Encode(noise).AsSpan(0, 4000)), _folder.Write("a.wav", Media.Wav(noise)));

        Sound.AssertSame([.. noise[..(3 * 512)], .. noise], recording.Play());
        Assert.Equal(["the file is gone", "it is not audio in a format that plays", "the file is cut short", null], recording.Endings);
    }

    [Fact]
    public void OutputThatFailsOnce_IsReportedAndTheSongGoesOn()
    {
        var (noise, writes) = (Sound.Noise(0.2, seed: 1), 0);
        var recording = new Recording(Full, _folder.Write("a.wav", Media.Wav(noise)))
        {
            Script = (_, _) => ++writes == 3 ? throw new OutputException("unplugged") : null,
        };

        Sound.AssertSame(noise, recording.Play());
        Assert.Equal(["unplugged", null], recording.OutputChanges);
    }

    public void Dispose() => _folder.Dispose();
}
