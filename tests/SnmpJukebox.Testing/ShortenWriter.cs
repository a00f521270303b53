using System.Numerics;

namespace SnmpJukebox.Testing;

/// <summary>A plain Shorten encoder, since Debian has none. A test checks its output with ffmpeg.</summary>
public sealed class ShortenWriter
{
    private const int BlockSize = 256;

    private readonly List<byte> _bytes = [.. "ajkg"u8, 2];
    private int _bits;

    public static byte[] Encode(short[] stereo, bool withHeader = true)
    {
        var writer = new ShortenWriter();
        foreach (var number in (uint[])[5, 2, BlockSize, 0, 0, 0])
        {
            writer.Sized(number);
        }

        if (withHeader)
        {
            writer.Unsigned(9, 2);
            writer.Unsigned(44, 5);
            Array.ForEach(Media.Wav(stereo)[..44], octet => writer.Unsigned(octet, 8));
        }

        for (var start = 0; start < stereo.Length / 2; start += BlockSize)
        {
            var frames = Math.Min(BlockSize, (stereo.Length / 2) - start);
            if (frames < BlockSize)
            {
                writer.Unsigned(5, 2);
                writer.Sized((uint)frames);
            }

            writer.FirstDifferences(stereo, 2 * start, frames);
            writer.FirstDifferences(stereo, (2 * start) + 1, frames);
        }

        writer.Unsigned(4, 2);
        return [.. writer._bytes, .. new byte[(4 - ((writer._bytes.Count - 5) % 4)) % 4]];
    }

    private void FirstDifferences(short[] stereo, int first, int frames)
    {
        var residuals = Enumerable.Range(0, frames).Select(i => first + (2 * i)).Select(i => stereo[i] - (i < 2 ? 0 : stereo[i - 2])).ToList();
        var width = BitOperations.Log2((uint)residuals.Average(Math.Abs));
        Unsigned(1, 2);
        Unsigned((uint)width, 3);
        residuals.ForEach(residual => Unsigned((uint)((residual << 1) ^ (residual >> 31)), width + 1));
    }

    private void Sized(uint value)
    {
        var width = 32 - BitOperations.LeadingZeroCount(value);
        Unsigned((uint)width, 2);
        Unsigned(value, width);
    }

    private void Unsigned(uint value, int lowBits)
    {
        for (var zeros = value >> lowBits; zeros > 0; zeros--)
        {
            Bit(0);
        }

        Bit(1);
        while (lowBits-- > 0)
        {
            Bit((value >> lowBits) & 1);
        }
    }

    private void Bit(uint bit)
    {
        if (_bits % 8 == 0)
        {
            _bytes.Add(0);
        }

        _bytes[^1] |= (byte)(bit << (7 - (_bits++ % 8)));
    }
}
