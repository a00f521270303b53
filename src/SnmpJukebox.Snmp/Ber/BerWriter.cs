using System.Numerics;

namespace SnmpJukebox.Snmp.Ber;

/// <summary>Writes minimal BER. Callers size their space first, with the static methods.</summary>
internal ref struct BerWriter(Span<byte> destination)
{
    private readonly Span<byte> _destination = destination;
    private int _position;

    public static int HeaderSize(int contentLength) => contentLength switch
    {
        < 0x80 => 2,
        <= 0xFF => 3,
        <= 0xFFFF => 4,
        _ => 5,
    };

    public static int ElementSize(int contentLength) => HeaderSize(contentLength) + contentLength;

    public static int IntegerSize(long value) => (72 - BitOperations.LeadingZeroCount((ulong)(value ^ (value >> 63)))) / 8;

    public static int IntegerElementSize(long value) => 2 + IntegerSize(value);

    public static int ArcSize(ulong arc) => (BitOperations.Log2(arc) / 7) + 1;

    public void WriteHeader(byte tag, int contentLength)
    {
        _destination[_position++] = tag;
        if (contentLength < 0x80)
        {
            _destination[_position++] = (byte)contentLength;
            return;
        }

        var octets = HeaderSize(contentLength) - 2;
        _destination[_position++] = (byte)(0x80 | octets);
        WriteBigEndian(contentLength, octets);
    }

    public void WriteInteger(byte tag, long value)
    {
        var octets = IntegerSize(value);
        WriteHeader(tag, octets);
        WriteBigEndian(value, octets);
    }

    public void WriteArc(ulong arc)
    {
        for (var shift = (ArcSize(arc) - 1) * 7; shift > 0; shift -= 7)
        {
            _destination[_position++] = (byte)(0x80 | (arc >> shift));
        }

        _destination[_position++] = (byte)(arc & 0x7F);
    }

    public void WriteRaw(scoped ReadOnlySpan<byte> octets) => octets.CopyTo(Take(octets.Length));

    /// <summary>Hands out the next octets for the caller to fill.</summary>
    public Span<byte> Take(int length)
    {
        var taken = _destination.Slice(_position, length);
        _position += length;
        return taken;
    }

    private void WriteBigEndian(long value, int octets)
    {
        while (octets-- > 0)
        {
            _destination[_position++] = (byte)(value >> (octets * 8));
        }
    }
}
