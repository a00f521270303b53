using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Tests;

public sealed class ToneTests : IDisposable
{
    private const int ChangeAt = Sound.Rate / 2;
    private const int FiftyMilliseconds = Sound.Rate / 20;

    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData(0, 0, 0, 0)]
    [InlineData(100, 100, 0, 0)]
    [InlineData(100, -100, 100, 0)]
    [InlineData(60, 0, 0, -100)]
    public void ChangeWhilePlaying_DoesNotClickAndIsDoneIn50Milliseconds(int volume, int bass, int treble, int balance)
    {
        var (tone, song) = (new Tone(volume, bass, treble, balance), Sound.Tones(1, 0.2, [103]));
        var settled = Play(song, tone, tone);

        var played = Play(song, new Tone(100), tone);

        Assert.InRange(Sound.LargestStep(played), 0, 1.3 * Math.Max(Sound.LargestStep(settled), Sound.LargestStep(song)));
        Decoded.AssertClose(settled.AsSpan(2 * (ChangeAt + FiftyMilliseconds)), played.AsSpan(2 * (ChangeAt + FiftyMilliseconds)), tolerance: 2);
    }

    [Fact]
    public void BackToFlat_IsBitExactAgain()
    {
        var noise = Sound.Noise(1, seed: 3);

        var played = Play(noise, new Tone(70, Bass: 100, Treble: 50, Balance: 20), new Tone(100));

        Sound.AssertSame(noise.AsSpan(2 * (ChangeAt + 3000)), played.AsSpan(2 * (ChangeAt + 3000)));
    }

    [Fact]
    public void BoostOfALoudSong_IsLimitedNotClipped()
    {
        var played = Play(Sound.Tones(2, 0.9, [60]), new Tone(100), new Tone(100, Bass: 100));

        var steady = played.AsSpan(2 * Sound.Rate);
        Assert.InRange(played.Max(sample => Math.Abs((int)sample)), 31_000, 32_700);
        Assert.InRange(Sound.Level(steady, 180) / Sound.Level(steady, 60), 0, 0.03);
    }

    public void Dispose() => _folder.Dispose();

    private short[] Play(short[] song, Tone first, Tone then) =>
        new Recording(first, _folder.Write("a.wav", Media.Wav(song))) { Script = (frames, programme) => frames >= ChangeAt ? programme with { Tone = then } : null }.Play();
}
