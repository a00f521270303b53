using System.Text;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Tags;

/// <summary>WAV's INFO list and AIFF's text chunks. TagLib takes IART for the album's artist and knows no IPRD, unlike the programs that write them.</summary>
internal static class ChunkTags
{
    public static void Read(Stream block, RawTags tags, bool isBigEndian)
    {
        var buffer = new byte[RawTags.LongestText];
        foreach (var (id, body) in IffChunk.Walk(block, new ByteRange(0, block.Length), isBigEndian))
        {
            TagField? field = id switch
            {
                "INAM" or "NAME" => TagField.Title,
                "IART" or "AUTH" => TagField.Artist,
                "IPRD" => TagField.Album,
                "IGNR" => TagField.Genre,
                "ICRD" => TagField.Date,
                "ITRK" or "IPRT" => TagField.Track,
                _ => null,
            };
            tags.Offer(field, [Encoding.Latin1.GetString(block.ReadAt(body, buffer)).Split('\0')[0]], isLegacy: true);
        }
    }
}
