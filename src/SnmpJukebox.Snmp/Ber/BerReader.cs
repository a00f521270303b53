namespace SnmpJukebox.Snmp.Ber;

/// <summary>
/// Reads the subset of BER that RFC 3417 section 8 allows: one-octet tags and definite lengths.
/// Padded lengths and integers are taken, since real managers send them.
/// </summary>
internal ref struct BerReader(ReadOnlySpan<byte> data)
{
    private const int LongTagMarker = 0x1F;

    public ReadOnlySpan<byte> Remaining { get; private set; } = data;

    public readonly bool IsEmpty => Remaining.IsEmpty;

    public bool TryReadAny(out byte tag, out ReadOnlySpan<byte> content)
    {
        var rest = Remaining;
        tag = 0;
        content = default;
        if (rest.Length < 2 || (rest[0] & LongTagMarker) == LongTagMarker)
        {
            return false;
        }

        long length = rest[1];
        var start = 2;
        if (length >= 0x80)
        {
            var octets = (int)length & 0x7F;
            if (octets is 0 or 0x7F || octets > rest.Length - start)
            {
                return false;
            }

            for (length = 0; octets > 0 && length <= rest.Length; octets--)
            {
                length = (length << 8) | rest[start++];
            }
        }

        if (length > rest.Length - start)
        {
            return false;
        }

        tag = rest[0];
        content = rest.Slice(start, (int)length);
        Remaining = rest[(start + (int)length)..];
        return true;
    }

    public bool TryRead(byte tag, out ReadOnlySpan<byte> content) => TryReadAny(out var found, out content) && found == tag;

    public bool TryReadSequence(out BerReader items)
    {
        var isRead = TryRead(BerTag.Sequence, out var content);
        items = new BerReader(content);
        return isRead;
    }

    public bool TryReadInt32(out int value)
    {
        value = 0;
        if (!TryRead(BerTag.Integer, out var content) || !TryDecodeInteger(content, out var wide))
        {
            return false;
        }

        value = (int)wide;
        return value == wide;
    }

    /// <summary>Fails for empty content and for a number that needs more than 64 bits.</summary>
    public static bool TryDecodeInteger(ReadOnlySpan<byte> content, out long value)
    {
        value = 0;
        if (content.IsEmpty)
        {
            return false;
        }

        value = (sbyte)content[0];
        foreach (var octet in content[1..])
        {
            if (value << 8 >> 8 != value)
            {
                return false;
            }

            value = (value << 8) | octet;
        }

        return true;
    }
}
