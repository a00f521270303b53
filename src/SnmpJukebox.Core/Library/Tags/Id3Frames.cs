using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Tags;

/// <summary>Steps through the frames of an ID3v2 tag, and reads only those that are wanted.</summary>
internal sealed class Id3Frames
{
    private const int LongestBody = 8 * RawTags.LongestText;
    private const int Unsynchronised = 0x80;
    private const int HasExtendedHeader = 0x40;

    private readonly Stream _block;
    private readonly int _flags;
    private readonly long _end;
    private int _lastByte;

    public Id3Frames(Stream block)
    {
        var header = new byte[10];
        block.ReadExactly(header);
        (_block, Version, _flags) = (block, header[3], header[5]);
        _end = header.AsSpan().StartsWith("ID3"u8) && Version is >= 2 and <= 4 ? Math.Min(block.Length, header.Length + Number(header.AsSpan(6), bits: 7)) : 0;
    }

    public byte Version { get; }

    // Before v2.4 the zeros were put into the whole tag, and the sizes do not count them.
    private bool HasUncountedZeros => Version < 4 && (_flags & Unsynchronised) != 0;

    /// <summary>A long body is cut. Compressed and encrypted frames are left out.</summary>
    public IEnumerable<(string Id, byte[] Body)> Read(Func<string, bool> isWanted)
    {
        if (Version > 2 && (_flags & HasExtendedHeader) != 0)
        {
            Skip(Version == 3 ? Number(Take(4), bits: 8) : Number(Take(4), bits: 7) - 4);
        }

        var (idSize, headerSize) = Version == 2 ? (3, 6) : (4, 10);
        while (Take(headerSize) is [not 0, ..] header && header.Length == headerSize)
        {
            var (id, size) = (System.Text.Encoding.Latin1.GetString(header, 0, idSize).TrimEnd('\0', ' '), SizeOf(header.AsSpan(idSize, idSize)));
            var stored = Take(isWanted(id) ? (int)Math.Min(size, LongestBody) : 0);
            Skip(size - stored.Length);
            if (stored.Length > 0 && Unwrap(stored, Version == 2 ? 0 : header[9]) is [_, ..] body)
            {
                yield return (id, body);
            }
        }
    }

    private static long Number(ReadOnlySpan<byte> bytes, int bits)
    {
        long number = 0;
        foreach (var each in bytes)
        {
            number = (number << bits) + each;
        }

        return number;
    }

    private static byte[] WithoutZeros(byte[] stored) => [.. stored.Where((each, i) => i == 0 || (stored[i - 1], each) != (0xFF, 0))];

    // v2.4 has seven bits to a byte, but old iTunes wrote eight. What lies after the frame tells which.
    private long SizeOf(ReadOnlySpan<byte> bytes)
    {
        var (plain, proper) = (Number(bytes, bits: 8), Number(bytes, bits: 7));
        return Version < 4 || bytes.ContainsAnyInRange((byte)0x80, byte.MaxValue) || (plain != proper && !IsFrameAhead(proper) && IsFrameAhead(plain)) ? plain : proper;
    }

    private bool IsFrameAhead(long distance)
    {
        var here = _block.Position;
        var isFrame = here + distance == _end
            || (here + distance < _end && _block.ReadAt(here + distance, new byte[4]).ToArray().All(each => char.IsAsciiLetterUpper((char)each) || char.IsAsciiDigit((char)each)));
        _block.Position = here;
        return isFrame;
    }

    private byte[] Unwrap(byte[] stored, int format)
    {
        var (unreadable, grouped, withLength) = Version == 4 ? (0x0C, 0x40, 0x01) : (0xC0, 0x20, 0);
        var hasZeros = Version == 4 && ((format & 0x02) | (_flags & Unsynchronised)) != 0;
        var bytes = hasZeros ? WithoutZeros(stored) : stored;
        var start = ((format & grouped) != 0 ? 1 : 0) + ((format & withLength) != 0 ? 4 : 0);
        return (format & unreadable) != 0 || start > bytes.Length ? [] : bytes[start..];
    }

    private void Skip(long count)
    {
        if (!HasUncountedZeros)
        {
            _block.Position += Math.Clamp(count, 0, Math.Max(0, _end - _block.Position));
            return;
        }

        Span<byte> unwanted = stackalloc byte[LongestBody];
        while (count > 0 && Fill(unwanted[..(int)Math.Min(count, LongestBody)]) is > 0 and var taken)
        {
            count -= taken;
        }
    }

    /// <summary>Fewer at the end of the tag.</summary>
    private byte[] Take(int count)
    {
        var bytes = new byte[count];
        Array.Resize(ref bytes, Fill(bytes));
        return bytes;
    }

    private int Fill(Span<byte> bytes)
    {
        var filled = 0;
        while (filled < bytes.Length && _block.Position < _end && _block.Read(bytes.Slice(filled, (int)Math.Min(bytes.Length - filled, _end - _block.Position))) is > 0 and var read)
        {
            foreach (var each in bytes.Slice(filled, read))
            {
                if (!HasUncountedZeros || (_lastByte, each) != (0xFF, 0))
                {
                    bytes[filled++] = each;
                }

                _lastByte = each;
            }
        }

        return filled;
    }
}
