using System.Numerics;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Shorten;

/// <summary>Reads Shorten's three number codes, most significant bit first.</summary>
internal sealed class RiceReader(Stream stream, ByteRange range)
{
    private const int LongestRun = 1 << 20;

    private readonly byte[] _buffer = new byte[4096];
    private ByteRange _unread = range;
    private int _next;
    private int _filled;

    // Unread bits stand at the top; the rest is zero.
    private ulong _window;
    private int _bits;

    /// <summary>A run of zeros that gives the high part, a one, then the low bits.</summary>
    public uint ReadUnsigned(int lowBits)
    {
        ulong high = 0;
        while (_window == 0)
        {
            high += (uint)_bits;
            _bits = 0;
            if (high > LongestRun)
            {
                throw Damaged();
            }

            Refill(1);
        }

        var zeros = BitOperations.LeadingZeroCount(_window);
        _window = _window << zeros << 1;
        _bits -= zeros + 1;
        if (_bits < lowBits)
        {
            Refill(lowBits);
        }

        var value = ((high + (uint)zeros) << lowBits) | (_window >> 32 >> (32 - lowBits));
        _window <<= lowBits;
        _bits -= lowBits;
        return value <= uint.MaxValue ? (uint)value : throw Damaged();
    }

    public int ReadSigned(int lowBits)
    {
        var folded = ReadUnsigned(lowBits + 1);
        return (int)(folded >> 1) ^ -(int)(folded & 1);
    }

    public int ReadAtMost(int lowBits, int most) => ReadUnsigned(lowBits) is var value && value <= most ? (int)value : throw Damaged();

    /// <summary>A number that says first how many low bits it has.</summary>
    public int ReadSized(int most) => ReadAtMost(ReadAtMost(2, 32), most);

    public static BadAudioException Damaged() => new("its Shorten stream is damaged");

    private void Refill(int needed)
    {
        for (; _bits <= 56; _bits += 8)
        {
            if (_next == _filled)
            {
                (_next, _filled) = (0, stream.ReadPresent(_unread, _buffer).Length);
                _unread = _unread.Skip(_filled);
                if (_filled == 0)
                {
                    break;
                }
            }

            _window |= (ulong)_buffer[_next++] << (56 - _bits);
        }

        if (_bits < needed)
        {
            throw new BadAudioException("the file is cut short");
        }
    }
}
