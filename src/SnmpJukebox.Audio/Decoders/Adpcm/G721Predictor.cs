using System.Numerics;

namespace SnmpJukebox.Audio.Decoders.Adpcm;

/// <summary>G.721's guess at the next sample, from the last two samples (the poles) and the last six differences (the zeros).</summary>
internal sealed class G721Predictor
{
    private const int ToneLimit = -11_776;
    private const int SecondPoleLimit = 12_288;
    private const int SumOfPolesLimit = 15_360;

    // The latest is first in each.
    private readonly int[] _poles = new int[2];
    private readonly int[] _zeros = new int[6];
    private readonly ShortFloat[] _samples = [.. Enumerable.Repeat(ShortFloat.Of(0, isNegative: false), 2)];
    private readonly ShortFloat[] _differences = [.. Enumerable.Repeat(ShortFloat.Of(0, isNegative: false), 6)];
    private readonly int[] _partialSigns = [1, 1];

    public bool HearsTone => _poles[1] < ToneLimit;

    /// <summary>Adds a difference to the guess, learns from the result, and gives it, in 14 bits.</summary>
    public int Next(int size, bool isNegative, bool isTransition)
    {
        var ofZeros = Sum(_zeros, _differences);
        var guess = (short)(ofZeros + Sum(_poles, _samples)) >> 1;
        var difference = isNegative ? -size : size;
        var sample = (short)(guess + difference);
        var partial = (short)((ofZeros >> 1) + difference);

        AdaptPoles(Math.Sign(partial));
        AdaptZeros(size, isNegative);
        if (isTransition)
        {
            Array.Clear(_poles);
            Array.Clear(_zeros);
        }

        Remember(_partialSigns, partial < 0 ? -1 : 1);
        Remember(_differences, ShortFloat.Of(size, isNegative));
        Remember(_samples, ShortFloat.Of(Math.Abs((int)sample) & 0x7FFF, sample < 0));
        return sample;
    }

    private static short Sum(int[] coefficients, ShortFloat[] values)
    {
        var sum = 0;
        for (var place = 0; place < coefficients.Length; place++)
        {
            var coefficient = coefficients[place] >> 2;
            sum += ShortFloat.Of(Math.Abs(coefficient) & 0x1FFF, coefficient < 0).Times(values[place]);
        }

        return (short)sum;
    }

    private static void Remember<T>(T[] history, T latest)
    {
        Array.Copy(history, 0, history, 1, history.Length - 1);
        history[0] = latest;
    }

    // The blocks UPA2, LIMC, UPA1 and LIMD.
    private void AdaptPoles(int sign)
    {
        var withLast = sign * _partialSigns[0];
        var withLastButOne = sign * _partialSigns[1];
        var pull = (16_384 * withLastButOne) - (4 * withLast * Math.Clamp(_poles[0], -8191, 8191));
        _poles[1] = Math.Clamp(_poles[1] - (_poles[1] >> 7) + (pull >> 7), -SecondPoleLimit, SecondPoleLimit);

        var limit = SumOfPolesLimit - _poles[1];
        _poles[0] = Math.Clamp(_poles[0] - (_poles[0] >> 8) + (192 * withLast), -limit, limit);
    }

    // The block UPB.
    private void AdaptZeros(int size, bool isNegative)
    {
        for (var place = 0; place < _zeros.Length; place++)
        {
            var pull = isNegative == _differences[place].IsNegative ? 128 : -128;
            _zeros[place] = (short)(_zeros[place] - (_zeros[place] >> 8) + (size == 0 ? 0 : pull));
        }
    }

    /// <summary>A number with six bits of mantissa, in which the Recommendation multiplies.</summary>
    private readonly record struct ShortFloat(bool IsNegative, int Exponent, int Mantissa)
    {
        public static ShortFloat Of(int size, bool isNegative)
        {
            var exponent = 32 - BitOperations.LeadingZeroCount((uint)size);
            return new ShortFloat(isNegative, exponent, size == 0 ? 32 : (size << 6) >> exponent);
        }

        // The block FMULT.
        public int Times(ShortFloat other)
        {
            var exponent = Exponent + other.Exponent;
            var mantissa = ((Mantissa * other.Mantissa) + 48) >> 4;
            var size = exponent > 19 ? (mantissa << (exponent - 19)) & 0x7FFF : mantissa >> (19 - exponent);
            return IsNegative == other.IsNegative ? size : -size;
        }
    }
}
