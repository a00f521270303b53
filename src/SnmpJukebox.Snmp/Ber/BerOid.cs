namespace SnmpJukebox.Snmp.Ber;

/// <summary>The content octets of an OBJECT IDENTIFIER, within the limits of RFC 2578 section 3.5.</summary>
internal static class BerOid
{
    public const int MaxArcs = 128;

    // The first two arcs share one number, 40 * first + second, and the first is at most 2.
    private const ulong LargestLeadingPair = uint.MaxValue + 80UL;

    /// <param name="arcs">Room for <see cref="MaxArcs"/> arcs.</param>
    public static bool TryDecode(ReadOnlySpan<byte> content, Span<uint> arcs, out int count)
    {
        count = 0;
        ulong number = 0;
        foreach (var octet in content)
        {
            var isPadding = number == 0 && octet == 0x80;
            number = (number << 7) | (octet & 0x7FUL);
            if (isPadding || number > (count == 0 ? LargestLeadingPair : uint.MaxValue) || count == MaxArcs)
            {
                return false;
            }

            if (octet >= 0x80)
            {
                continue;
            }

            if (count == 0)
            {
                arcs[count++] = (uint)Math.Min(number / 40, 2);
                number -= arcs[0] * 40;
            }

            arcs[count++] = (uint)number;
            number = 0;
        }

        return count > 0 && content[^1] < 0x80;
    }

    public static byte[] Encode(ReadOnlySpan<uint> arcs)
    {
        var leadingPair = (arcs[0] * 40UL) + arcs[1];
        var size = BerWriter.ArcSize(leadingPair);
        foreach (var arc in arcs[2..])
        {
            size += BerWriter.ArcSize(arc);
        }

        var content = new byte[size];
        var writer = new BerWriter(content);
        writer.WriteArc(leadingPair);
        foreach (var arc in arcs[2..])
        {
            writer.WriteArc(arc);
        }

        return content;
    }
}
