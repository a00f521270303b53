namespace SnmpJukebox.Core.Tests.Announcing;

/// <summary>Sounds of one channel. Songs go on the left and messages on the right, so each can be judged whatever the other does.</summary>
internal static class Signals
{
    public const int FadeOutFrames = 60 * Sound.Rate / 1000;
    public const int FadeInFrames = 250 * Sound.Rate / 1000;
    public const int CutFrames = 20 * Sound.Rate / 1000;

    public static int Frames(double seconds) => (int)Math.Round(seconds * Sound.Rate);

    /// <summary>No stretch of it repeats, no sample is near 0, and each is a whole number at any level.</summary>
    public static short[] Noise(double seconds, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, Frames(seconds)).Select(_ => (short)(100 * random.Next(50, 160)))];
    }

    /// <summary>One value throughout, so that what comes out shows the gain.</summary>
    public static short[] Flat(double seconds, short value) => [.. Enumerable.Repeat(value, Frames(seconds))];

    public static short[] At(this short[] samples, int percent) => [.. samples.Select(sample => (short)(sample * percent / 100))];

    public static short[] OnTheLeft(this short[] samples) => [.. samples.SelectMany(sample => new short[] { sample, 0 })];

    public static short[] OnTheRight(this short[] samples) => [.. samples.SelectMany(sample => new short[] { 0, sample })];

    public static int Start(this short[] samples) => samples.AsSpan().IndexOfAnyExcept((short)0);

    public static int End(this short[] samples) => samples.AsSpan().LastIndexOfAnyExcept((short)0) + 1;

    /// <summary>From the first sound to the last.</summary>
    public static short[] Trimmed(this short[] samples) => samples.Start() < 0 ? [] : samples[samples.Start()..samples.End()];

    public static int TimesWhole(this short[] samples, short[] sound) => samples.AsSpan().Count(sound);

    public static int LargestStep(this short[] samples) => samples.Zip(samples.Skip(1), (one, next) => Math.Abs(next - one)).Max();

    public static void AssertSame(short[] expected, short[] actual) => Sound.AssertSame(expected, actual);

    public static void AssertSilent(short[] samples) => Assert.Equal(-1, samples.Start());
}
