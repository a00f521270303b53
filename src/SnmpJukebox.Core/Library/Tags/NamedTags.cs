using System.Text;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Tags;

/// <summary>Vorbis comments and APE tags: lists of names and values. TagLib would load their pictures too.</summary>
internal static class NamedTags
{
    private const int LongestValue = 4 * RawTags.LongestText;

    public static void ReadVorbisComment(Stream block, RawTags tags) => Read(block, TagFormat.VorbisComment, tags);

    public static void ReadApe(Stream block, RawTags tags) => Read(block, TagFormat.Ape, tags);

    private static void Read(Stream block, TagFormat format, RawTags tags)
    {
        var fields = NamedItems.In(block, format)
            .Where(item => RawTags.FieldNamed(item.Name) is not null)
            .GroupBy(item => item.Name, item => ReadText(block, item.Value), StringComparer.OrdinalIgnoreCase);
        foreach (var named in fields)
        {
            // APE keeps several values in one item.
            var values = format == TagFormat.Ape ? named.SelectMany(text => text.Split('\0')) : named;
            tags.Offer(RawTags.FieldNamed(named.Key), values, isLegacy: true);
        }
    }

    // Both formats prescribe UTF-8, which old taggers ignored, so the bytes are kept for that to be judged.
    private static string ReadText(Stream block, ByteRange value) =>
        Encoding.Latin1.GetString(block.ReadAt(value, new byte[Math.Min(value.Length, LongestValue)]));
}
