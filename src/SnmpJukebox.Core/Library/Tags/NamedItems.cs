using System.Buffers.Binary;
using System.Text;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Tags;

/// <summary>Steps through the text items of a Vorbis comment or an APE tag, and reads only their names. It ends at any damage.</summary>
internal static class NamedItems
{
    private const int MostItems = 4096;
    private const int LongestName = 256;
    private const int ApeFooterSize = 32;
    private const int ApeItemHeaderSize = 8;
    private const int ApeBinaryOrLink = 6;

    /// <summary>Each name, and where its value lies in the block.</summary>
    public static IEnumerable<(string Name, ByteRange Value)> In(Stream block, TagFormat format) =>
        format == TagFormat.Ape ? InApeTag(block) : InVorbisComment(block);

    private static IEnumerable<(string Name, ByteRange Value)> InVorbisComment(Stream block)
    {
        var vendorSize = NumberAt(block, 0) ?? 0;
        var position = sizeof(uint) + vendorSize;
        var itemCount = Math.Min(NumberAt(block, position) ?? 0, MostItems);
        position += sizeof(uint);
        for (var count = 0; count < itemCount && NumberAt(block, position) is { } size; count++)
        {
            var item = new ByteRange(position + sizeof(uint), position + sizeof(uint) + size);
            if (NameAt(block, item, (byte)'=') is { } name)
            {
                yield return (name, item.Skip(name.Length + 1));
            }

            position = item.End;
        }
    }

    private static IEnumerable<(string Name, ByteRange Value)> InApeTag(Stream block)
    {
        var hasHeader = block.ReadAt(0, new byte[8]).SequenceEqual("APETAGEX"u8);
        var rest = new ByteRange(hasHeader ? ApeFooterSize : 0, block.Length - ApeFooterSize);
        for (var count = 0; count < MostItems && rest.Length > 0; count++)
        {
            var size = NumberAt(block, rest.Start) ?? 0;
            var flags = NumberAt(block, rest.Start + sizeof(uint)) ?? 0;
            rest = rest.Skip(ApeItemHeaderSize);
            if (NameAt(block, rest, terminator: 0) is not { } name)
            {
                yield break;
            }

            rest = rest.Skip(name.Length + 1);
            if ((flags & ApeBinaryOrLink) == 0)
            {
                yield return (name, rest.CutAt(rest.Start + size));
            }

            rest = rest.Skip(size);
        }
    }

    private static long? NumberAt(Stream block, long position)
    {
        var bytes = block.ReadAt(position, stackalloc byte[sizeof(uint)]);
        return bytes.Length == sizeof(uint) ? BinaryPrimitives.ReadUInt32LittleEndian(bytes) : null;
    }

    private static string? NameAt(Stream block, ByteRange item, byte terminator)
    {
        var bytes = block.ReadAt(item, stackalloc byte[LongestName]);
        var length = bytes.IndexOf(terminator);
        return length < 0 ? null : Encoding.Latin1.GetString(bytes[..length]);
    }
}
