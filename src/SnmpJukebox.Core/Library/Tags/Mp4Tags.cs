using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Tags;

/// <summary>The items of an MP4 file's ilst box. TagLib reads them only together with the whole file's structure and pictures.</summary>
internal static class Mp4Tags
{
    // A data box starts with its type and its locale.
    private const int DataHeaderSize = 8;

    public static void Read(Stream block, RawTags tags) => tags.OfferAll(Items(block));

    // Two artists are two data boxes in one item, or two items.
    private static IEnumerable<TagItem> Items(Stream block)
    {
        foreach (var item in Mp4Box.Walk(block, new ByteRange(0, block.Length)))
        {
            var name = item.Type == "----" ? string.Concat(Contents(block, item, "name", skipped: 4).Select(Encoding.UTF8.GetString)) : item.Type;
            if (FieldOf(name) is not { } field)
            {
                continue;
            }

            foreach (var data in Contents(block, item, "data", DataHeaderSize))
            {
                yield return new TagItem(name, field, Text(item.Type, data));
            }
        }
    }

    private static TagField? FieldOf(string name) => name switch
    {
        "©nam" => TagField.Title,
        "©ART" => TagField.Artist,
        "©alb" => TagField.Album,
        "aART" => TagField.AlbumArtist,
        "©gen" or "gnre" => TagField.Genre,
        "©day" => TagField.Date,
        "©wrt" => TagField.Composer,
        "trkn" => TagField.Track,
        "disk" => TagField.Disc,
        "cpil" => TagField.Compilation,
        "soar" => TagField.ArtistSort,
        "soal" => TagField.AlbumSort,
        "soaa" => TagField.AlbumArtistSort,
        _ => RawTags.FieldNamed(name),
    };

    private static IEnumerable<byte[]> Contents(Stream block, Mp4Box item, string type, int skipped) => Mp4Box.Walk(block, item.Body)
        .Where(box => box.Type == type)
        .Select(box => block.ReadAt(box.Body.Skip(skipped), new byte[Math.Min(box.Body.Length, 4 * RawTags.LongestText)]).ToArray());

    private static string? Text(string type, byte[] data) => (type, data.Length) switch
    {
        ("trkn" or "disk", >= 4) => BinaryPrimitives.ReadUInt16BigEndian(data.AsSpan(2)).ToString(CultureInfo.InvariantCulture),
        ("gnre", >= 2) => data[1] > 0 ? $"({data[1] - 1})" : null,
        ("cpil", >= 1) => data[^1] == 0 ? null : "1",
        _ => Encoding.UTF8.GetString(data),
    };
}
