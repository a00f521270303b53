using System.Globalization;
using System.Text;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Tags;

/// <summary>Gathers the fields of all of a file's tag blocks.</summary>
internal static class TagBlocks
{
    private const int LargestBlock = 32 << 20;
    private const int ApeFooterSize = 32;

    public static RawTags Read(Stream stream, IEnumerable<TagBlock> blocks)
    {
        var tags = new RawTags();
        foreach (var (format, range) in blocks.Where(block => block.Range.Length <= LargestBlock).OrderBy(block => block.Format))
        {
            try
            {
                ReaderFor(format)(stream, range, tags);
            }
            catch (Exception exception) when (exception is not IOException or EndOfStreamException)
            {
                // A broken tag costs its own fields, never the song.
            }
        }

        return tags;
    }

    private static Action<Stream, ByteRange, RawTags> ReaderFor(TagFormat format) => format switch
    {
        TagFormat.Id3v2 => Id3v2Tags.Read,
        TagFormat.Ape => ReadApe,
        TagFormat.RiffInfo => ReadRiffInfo,
        _ => ReadId3v1,
    };

    private static void ReadApe(Stream stream, ByteRange range, RawTags tags)
    {
        using var source = new TagLibSource(stream);
        var tag = new TagLib.Ape.Tag(source, range.End - ApeFooterSize);
        foreach (var name in tag)
        {
            tags.Offer(RawTags.FieldNamed(name), tag.GetItem(name).ToStringArray());
        }
    }

    private static void ReadId3v1(Stream stream, ByteRange range, RawTags tags)
    {
        using var source = new TagLibSource(stream);
        var tag = new TagLib.Id3v1.Tag(source, range.Start);
        tags.Offer(TagField.Title, [tag.Title], isLegacy: true);
        tags.Offer(TagField.Artist, [string.Join(';', tag.Performers)], isLegacy: true);
        tags.Offer(TagField.Album, [tag.Album], isLegacy: true);
        tags.Offer(TagField.Genre, tag.Genres);
        tags.Offer(TagField.Date, [tag.Year.ToString(CultureInfo.InvariantCulture)]);
        tags.Offer(TagField.Track, [tag.Track.ToString(CultureInfo.InvariantCulture)]);
    }

    // TagLib takes IART for the album's artist and knows no IPRD, unlike every program that writes them.
    private static void ReadRiffInfo(Stream stream, ByteRange range, RawTags tags)
    {
        var buffer = new byte[RawTags.LongestText];
        foreach (var (id, body) in IffChunk.Walk(stream, range, isBigEndian: false))
        {
            TagField? field = id switch
            {
                "INAM" => TagField.Title,
                "IART" => TagField.Artist,
                "IPRD" => TagField.Album,
                "IGNR" => TagField.Genre,
                "ICRD" => TagField.Date,
                "ITRK" or "IPRT" => TagField.Track,
                _ => null,
            };
            tags.Offer(field, [Encoding.Latin1.GetString(stream.ReadAt(body.CutAt(range.End), buffer)).Split('\0')[0]], isLegacy: true);
        }
    }
}
