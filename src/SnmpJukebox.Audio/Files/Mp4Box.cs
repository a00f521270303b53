using System.Buffers.Binary;
using System.Text;

namespace SnmpJukebox.Audio.Files;

/// <summary>A box of an MP4 file.</summary>
public sealed record Mp4Box(string Type, ByteRange Body)
{
    private const int HeaderSize = 8;
    private const int MostBoxes = 4096;

    public static IEnumerable<Mp4Box> Walk(Stream stream, ByteRange range)
    {
        for (var count = 0; count < MostBoxes && Read(stream, range) is { } box; count++)
        {
            yield return box;
            range = range with { Start = box.Body.End };
        }
    }

    private static Mp4Box? Read(Stream stream, ByteRange range)
    {
        var header = stream.ReadAt(range, stackalloc byte[2 * HeaderSize]);
        var (size, headerSize) = (header.Length < HeaderSize ? -1L : BinaryPrimitives.ReadUInt32BigEndian(header)) switch
        {
            0 => (range.Length, HeaderSize),
            1 when header.Length == 2 * HeaderSize => (BinaryPrimitives.ReadInt64BigEndian(header[HeaderSize..]), 2 * HeaderSize),
            var plain => (plain, HeaderSize),
        };
        return size < headerSize
            ? null
            : new Mp4Box(Encoding.Latin1.GetString(header[4..HeaderSize]), new ByteRange(range.Start + headerSize, range.Start + Math.Min(size, range.Length)));
    }
}
