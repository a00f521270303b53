using System.Buffers.Binary;
using System.Globalization;

namespace SnmpJukebox.Audio.Files;

/// <summary>Finds the tags that taggers put before and after a file of any format.</summary>
internal static class EdgeTags
{
    public const int Id3v2HeaderSize = 10;

    private const int Id3v1Size = 128;
    private const int ApeFooterSize = 32;
    private const int MostTags = 16;

    /// <summary>Adds the tags to the list, and returns what lies between them.</summary>
    public static ByteRange Strip(Stream stream, List<TagBlock> tags)
    {
        var content = new ByteRange(0, stream.Length);
        Span<byte> buffer = stackalloc byte[Id3v1Size + 3];
        while (tags.Count < MostTags && Id3v2Size(stream.ReadAt(content, buffer), "ID3"u8) is > 0 and var size && size <= content.Length)
        {
            tags.Add(new TagBlock(TagFormat.Id3v2, content.CutAt(content.Start + size)));
            content = content.Skip(size);
        }

        for (var i = 0; i < MostTags; i++)
        {
            var (format, size) = TrailingTag(stream.ReadAt(content.Skip(Math.Max(0, content.Length - buffer.Length)), buffer));
            if (size <= 0 || size > content.Length)
            {
                break;
            }

            if (format is not null)
            {
                tags.Add(new TagBlock(format.Value, content.Skip(content.Length - size)));
            }

            content = content.CutAt(content.End - size);
        }

        return content;
    }

    /// <summary>The whole size of the ID3v2 tag whose header or footer this is, or 0.</summary>
    public static long Id3v2Size(ReadOnlySpan<byte> header, ReadOnlySpan<byte> magic)
    {
        if (!header.StartsWith(magic) || header is not [_, _, _, >= 2 and <= 4, _, var flags, < 0x80, < 0x80, < 0x80, < 0x80, ..])
        {
            return 0;
        }

        var hasFooter = header[3] == 4 && (flags & 0x10) != 0;
        return ((header[6] << 21) | (header[7] << 14) | (header[8] << 7) | header[9]) + (Id3v2HeaderSize * (hasFooter ? 2L : 1L));
    }

    private static (TagFormat? Format, long Size) TrailingTag(ReadOnlySpan<byte> tail)
    {
        if (tail.Length >= ApeFooterSize && tail[^ApeFooterSize..] is var footer && footer.StartsWith("APETAGEX"u8))
        {
            var hasHeader = (footer[23] & 0x80) != 0;
            return (TagFormat.Ape, BinaryPrimitives.ReadUInt32LittleEndian(footer[12..]) + (hasHeader ? ApeFooterSize : 0L));
        }

        if (tail.Length >= 15 && tail.EndsWith("LYRICS200"u8) && int.TryParse(tail[^15..^9], NumberStyles.None, CultureInfo.InvariantCulture, out var lyrics))
        {
            return (null, lyrics + 15);
        }

        // The header of a short APE tag has "TAG" in it too.
        if (tail.Length >= Id3v1Size && tail[^Id3v1Size..].StartsWith("TAG"u8) && !tail.StartsWith("APETAGEX"u8))
        {
            return (TagFormat.Id3v1, Id3v1Size);
        }

        return (TagFormat.Id3v2, tail.Length >= Id3v2HeaderSize ? Id3v2Size(tail[^Id3v2HeaderSize..], "3DI"u8) : 0);
    }
}
