using System.Buffers.Binary;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Containers;

/// <summary>A page of an Ogg file (RFC 3533).</summary>
/// <param name="Granule">0 on the pages of headers, and -1 where no packet ends.</param>
/// <param name="Lacing">The sizes of the body's segments. One under 255 ends a packet.</param>
internal sealed record OggPage(long Start, bool BeginsStream, long Granule, uint Serial, byte[] Lacing, ByteRange Body)
{
    public const int LargestPage = HeaderSize + 255 + (255 * 255);

    private const int HeaderSize = 27;

    public static IEnumerable<OggPage> Walk(Stream stream, ByteRange range)
    {
        var buffer = new byte[HeaderSize + 255];
        for (; Read(stream.ReadAt(range, buffer), range.Start) is { } page; range = range.Skip(page.Body.End - range.Start))
        {
            yield return page;
        }
    }

    public static OggPage? Last(Stream stream, ByteRange range)
    {
        var ending = range.Skip(Math.Max(0, range.Length - LargestPage));
        var bytes = stream.ReadAt(ending, new byte[ending.Length]);
        return bytes.LastIndexOf("OggS\0"u8) is >= 0 and var offset ? Read(bytes[offset..], ending.Start + offset) : null;
    }

    private static OggPage? Read(ReadOnlySpan<byte> bytes, long start)
    {
        if (bytes.Length < HeaderSize || !bytes.StartsWith("OggS\0"u8) || bytes.Length < HeaderSize + bytes[26])
        {
            return null;
        }

        var lacing = bytes.Slice(HeaderSize, bytes[26]).ToArray();
        var body = start + HeaderSize + lacing.Length;
        return new OggPage(
            start,
            BeginsStream: (bytes[5] & 2) != 0,
            BinaryPrimitives.ReadInt64LittleEndian(bytes[6..]),
            BinaryPrimitives.ReadUInt32LittleEndian(bytes[14..]),
            lacing,
            new ByteRange(body, body + lacing.Sum(size => size)));
    }
}
