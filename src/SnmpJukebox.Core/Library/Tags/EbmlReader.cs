using System.Text;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Tags;

internal readonly record struct EbmlElement(long Id, ByteRange Body);

/// <summary>Steps through the elements of a Matroska file (RFC 8794). After a fixed number of them it finds no more.</summary>
internal sealed class EbmlReader(Stream file)
{
    private const int LongestHeader = 12;

    private int _elementsLeft = 20_000;

    /// <summary>An element of unknown size, or one that is cut short, reaches to the end of the range.</summary>
    public IEnumerable<EbmlElement> Within(ByteRange range)
    {
        var position = range.Start;
        while (position < range.End && _elementsLeft > 0 && ElementAt(position, range.End) is { } element)
        {
            _elementsLeft--;
            yield return element;
            position = element.Body.End;
        }
    }

    public IEnumerable<EbmlElement> Children(EbmlElement parent, long id) => Within(parent.Body).Where(child => child.Id == id);

    public long? Number(EbmlElement parent, long id) => Content(parent, id, sizeof(long)) is { } bytes ? BigEndian(bytes) : null;

    public string? Text(EbmlElement parent, long id) =>
        Content(parent, id, 4 * RawTags.LongestText) is { } bytes ? Encoding.UTF8.GetString(bytes).TrimEnd('\0') : null;

    // The first bit that is set ends the count of bytes.
    private static int WidthOf(byte first) => byte.LeadingZeroCount(first) + 1;

    private static long BigEndian(ReadOnlySpan<byte> bytes)
    {
        long number = 0;
        foreach (var each in bytes)
        {
            number = (number << 8) | each;
        }

        return number;
    }

    private byte[]? Content(EbmlElement parent, long id, int mostBytes) => Children(parent, id)
        .Select(child => file.ReadAt(child.Body, new byte[Math.Min(child.Body.Length, mostBytes)]).ToArray())
        .FirstOrDefault();

    private EbmlElement? ElementAt(long position, long end)
    {
        var header = new byte[LongestHeader];
        file.ReadAt(position, header);
        var idWidth = WidthOf(header[0]);
        var sizeWidth = WidthOf(header[idWidth]);
        var start = position + idWidth + sizeWidth;
        if (idWidth > 4 || sizeWidth > 8 || start > end)
        {
            return null;
        }

        var unknownSize = (1L << (7 * sizeWidth)) - 1;
        var size = BigEndian(header.AsSpan(idWidth, sizeWidth)) & unknownSize;
        var body = new ByteRange(start, size == unknownSize ? end : Math.Min(end, start + size));
        return new EbmlElement(BigEndian(header.AsSpan(0, idWidth)), body);
    }
}
