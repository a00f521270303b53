using System.Buffers.Binary;
using System.Text;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Tags;

/// <summary>Vorbis comments and APE tags: lists of names and values. TagLib would load their pictures too.</summary>
internal static class NamedTags
{
    private const int MostItems = 4096;
    private const int ApeFooterSize = 32;
    private const int LongestItem = 256 + (4 * RawTags.LongestText);

    public static void ReadVorbisComment(Stream block, RawTags tags)
    {
        using var reader = new BinaryReader(block, Encoding.UTF8, leaveOpen: true);
        block.Seek(reader.ReadUInt32(), SeekOrigin.Current);
        Offer(tags, Enumerable.Range(0, (int)Math.Min(reader.ReadUInt32(), MostItems))
            .TakeWhile(_ => block.Position + sizeof(uint) <= block.Length)
            .Select(_ => ReadText(block, reader.ReadUInt32()).Split('=', 2))
            .Where(pair => pair.Length == 2)
            .Select(pair => (pair[0], pair[1])));
    }

    public static void ReadApe(Stream block, RawTags tags) => Offer(tags, ApeItems(block));

    private static IEnumerable<(string Name, string Value)> ApeItems(Stream block)
    {
        const int BinaryOrLink = 6;
        var buffer = new byte[8 + 256];
        long position = block.ReadAt(0, buffer).StartsWith("APETAGEX"u8) ? ApeFooterSize : 0;
        for (var count = 0; count < MostItems && position < block.Length - ApeFooterSize; count++)
        {
            var head = block.ReadAt(position, buffer);
            var (size, isText) = (BinaryPrimitives.ReadUInt32LittleEndian(head), (head[4] & BinaryOrLink) == 0);
            var name = Encoding.Latin1.GetString(head[8..]).Split('\0')[0];
            block.Position = position + 8 + name.Length + 1;
            var text = ReadText(block, size);
            position = block.Position;
            foreach (var value in isText ? text.Split('\0') : [])
            {
                yield return (name, value);
            }
        }
    }

    // Both formats prescribe UTF-8, which old taggers ignored, so the bytes are kept for that to be judged.
    private static string ReadText(Stream block, uint size)
    {
        var start = block.Position;
        var text = Encoding.Latin1.GetString(block.ReadAt(start, new byte[Math.Min(size, LongestItem)]));
        block.Position = start + size;
        return text;
    }

    private static void Offer(RawTags tags, IEnumerable<(string Name, string Value)> items)
    {
        foreach (var named in items.Where(item => RawTags.FieldNamed(item.Name) is not null).GroupBy(item => item.Name, item => item.Value, StringComparer.OrdinalIgnoreCase))
        {
            tags.Offer(RawTags.FieldNamed(named.Key), named, isLegacy: true);
        }
    }
}
