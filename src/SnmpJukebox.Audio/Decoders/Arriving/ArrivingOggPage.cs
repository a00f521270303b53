using System.Buffers.Binary;

namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>A whole Ogg page whose checksum is right (RFC 3533).</summary>
internal readonly ref struct ArrivingOggPage(ReadOnlySpan<byte> bytes)
{
    private const int HeaderSize = 27;
    private const int ChecksumOffset = 22;
    private const uint Polynomial = 0x04C11DB7;

    private static readonly uint[] ChecksumTable = [.. Enumerable.Range(0, 256).Select(TableEntry)];

    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    public bool BeginsStream => (Bytes[5] & 2) != 0;

    public bool EndsStream => (Bytes[5] & 4) != 0;

    public uint Serial => BinaryPrimitives.ReadUInt32LittleEndian(Bytes[14..]);

    /// <summary>The sizes of the body's segments. One under 255 ends a packet.</summary>
    public ReadOnlySpan<byte> Lacing => Bytes.Slice(HeaderSize, Bytes[HeaderSize - 1]);

    public ReadOnlySpan<byte> Body => Bytes[(HeaderSize + Lacing.Length)..];

    /// <summary>False unless a page stands at the very start.</summary>
    public static bool TryPeek(Lookahead input, out ArrivingOggPage page)
    {
        page = default;
        var header = input.Peek(HeaderSize);
        if (header.Length < HeaderSize || !header.StartsWith("OggS\0"u8))
        {
            return false;
        }

        int segments = header[^1];
        var size = HeaderSize + segments;
        foreach (var segment in input.PeekAt(HeaderSize, segments))
        {
            size += segment;
        }

        var whole = input.Peek(size);
        page = new ArrivingOggPage(whole);
        return whole.Length == size && Checksum(whole) == BinaryPrimitives.ReadUInt32LittleEndian(whole[ChecksumOffset..]);
    }

    public static uint Checksum(ReadOnlySpan<byte> page)
    {
        uint sum = 0;
        for (var i = 0; i < page.Length; i++)
        {
            var octet = i is >= ChecksumOffset and < ChecksumOffset + 4 ? 0u : page[i];
            sum = (sum << 8) ^ ChecksumTable[(sum >> 24) ^ octet];
        }

        return sum;
    }

    private static uint TableEntry(int octet)
    {
        var entry = (uint)octet << 24;
        for (var bit = 0; bit < 8; bit++)
        {
            entry = (entry << 1) ^ (entry >> 31 == 1 ? Polynomial : 0);
        }

        return entry;
    }
}
