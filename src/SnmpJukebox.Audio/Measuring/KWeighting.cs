using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SnmpJukebox.Audio.Measuring;

/// <summary>
/// The two filters of ITU-R BS.1770, for both channels at once. The standard lists their coefficients for 48 kHz alone,
/// so they are made here from the analogue filters that give those.
/// </summary>
internal sealed class KWeighting(int sampleRate)
{
    // Far below hearing, and the high-pass takes it out. Silence would otherwise decay into denormal numbers, which are slow.
    private const double Offset = 1e-20;

    private Section _shelf = Section.HighShelf(sampleRate);
    private Section _highPass = Section.HighPass(sampleRate);

    public int SampleRate => sampleRate;

    /// <summary>Filters some frames, and gives the sum of the squares of what comes out.</summary>
    public double EnergyOf(ReadOnlySpan<float> stereo)
    {
        // As locals they stay in registers.
        var shelf = _shelf;
        var highPass = _highPass;
        var energy = Vector128<double>.Zero;
        for (var i = 0; i < stereo.Length; i += 2)
        {
            var frame = Vector128.Create(stereo[i] + Offset, stereo[i + 1] + Offset);
            var weighted = highPass.Next(shelf.Next(frame));
            energy += weighted * weighted;
        }

        _shelf = shelf;
        _highPass = highPass;
        return Vector128.Sum(energy);
    }

    // A biquad in transposed direct form II. NAudio's has neither of these shapes, and takes no coefficients.
    private struct Section(double b0, double b1, double b2, double a1, double a2)
    {
        private Vector128<double> _first;
        private Vector128<double> _second;

        public static Section HighShelf(int sampleRate)
        {
            const double Hertz = 1681.97445, Q = 0.70717524, Decibels = 3.99984385;
            var k = Math.Tan(Math.PI * Hertz / sampleRate);
            var high = Math.Pow(10, Decibels / 20);
            var band = Math.Pow(high, 0.49966677) * k / Q;
            var a0 = 1 + (k / Q) + (k * k);
            return new Section(
                b0: (high + band + (k * k)) / a0,
                b1: 2 * ((k * k) - high) / a0,
                b2: (high - band + (k * k)) / a0,
                a1: 2 * ((k * k) - 1) / a0,
                a2: (1 - (k / Q) + (k * k)) / a0);
        }

        public static Section HighPass(int sampleRate)
        {
            const double Hertz = 38.1354709, Q = 0.50032704;
            var k = Math.Tan(Math.PI * Hertz / sampleRate);
            var a0 = 1 + (k / Q) + (k * k);
            return new Section(b0: 1, b1: -2, b2: 1, a1: 2 * ((k * k) - 1) / a0, a2: (1 - (k / Q) + (k * k)) / a0);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector128<double> Next(Vector128<double> input)
        {
            var output = (b0 * input) + _first;
            _first = (b1 * input) + _second - (a1 * output);
            _second = (b2 * input) - (a2 * output);
            return output;
        }
    }
}
