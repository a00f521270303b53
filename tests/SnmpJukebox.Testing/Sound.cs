using System.Numerics;
using System.Runtime.InteropServices;

namespace SnmpJukebox.Testing;

/// <summary>Makes and measures interleaved 16-bit stereo.</summary>
public static class Sound
{
    public const int Rate = 44_100;

    /// <summary>The sum of sines of one amplitude each, the same in both channels.</summary>
    public static short[] Tones(double seconds, double amplitude, double[] hertz, int rate = Rate) =>
        [.. Enumerable.Range(0, 2 * (int)Math.Round(seconds * rate))
            .Select(i => (short)Math.Round(32767 * amplitude * hertz.Sum(tone => Math.Sin(2 * Math.PI * tone * (i / 2) / rate))))];

    /// <summary>Uses the whole range, and no stretch of it repeats.</summary>
    public static short[] Noise(double seconds, int seed)
    {
        var samples = new short[2 * (int)Math.Round(seconds * Rate)];
        new Random(seed).NextBytes(MemoryMarshal.AsBytes(samples.AsSpan()));
        return samples;
    }

    public static byte[] ToBytes(ReadOnlySpan<short> samples) => MemoryMarshal.AsBytes(samples).ToArray();

    public static short[] FromBytes(ReadOnlySpan<byte> bytes) => MemoryMarshal.Cast<byte, short>(bytes[..(bytes.Length / 4 * 4)]).ToArray();

    /// <summary>The amplitude of one frequency in one channel, full scale being 1.</summary>
    public static double Level(ReadOnlySpan<short> stereo, double hertz, int channel = 0, int rate = Rate)
    {
        var frames = stereo.Length / 2;
        var sum = Complex.Zero;
        for (var frame = 0; frame < frames; frame++)
        {
            var hann = 1 - Math.Cos(2 * Math.PI * frame / frames);
            sum += Complex.FromPolarCoordinates(hann * stereo[(2 * frame) + channel], 2 * Math.PI * hertz * frame / rate);
        }

        return 2 * sum.Magnitude / frames / 32767;
    }

    public static double Decibels(double ratio) => 20 * Math.Log10(ratio);

    /// <summary>The largest jump from one frame to the next, full scale being 1. A click shows here.</summary>
    public static double LargestStep(short[] stereo) => Enumerable.Range(2, stereo.Length - 2).Max(i => Math.Abs(stereo[i] - stereo[i - 2])) / 32767.0;

    public static void AssertSame(ReadOnlySpan<short> expected, ReadOnlySpan<short> actual)
    {
        var common = expected.CommonPrefixLength(actual);
        Assert.True(common == expected.Length && common == actual.Length, $"Expected {expected.Length} samples and got {actual.Length}; the first {common} agree.");
    }
}
