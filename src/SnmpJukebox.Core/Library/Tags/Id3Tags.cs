using System.Globalization;
using SnmpJukebox.Audio.Files;
using TagLib;
using TagLib.Id3v2;

namespace SnmpJukebox.Core.Library.Tags;

internal static class Id3Tags
{
    private const int MostFrames = 500;

    // With their names in v2.2. Of two for one field, the first wins.
    private static readonly (string Id, string OldId, TagField? Field)[] Frames =
    [
        ("TIT2", "TT2", TagField.Title),
        ("TPE1", "TP1", TagField.Artist),
        ("TALB", "TAL", TagField.Album),
        ("TPE2", "TP2", TagField.AlbumArtist),
        ("TCON", "TCO", TagField.Genre),
        ("TDRC", "", TagField.Date),
        ("TYER", "TYE", TagField.Date),
        ("TDRL", "", TagField.Date),
        ("TRCK", "TRK", TagField.Track),
        ("TPOS", "TPA", TagField.Disc),
        ("TCMP", "TCP", TagField.Compilation),
        ("TCOM", "TCM", TagField.Composer),
        ("TSRC", "TRC", TagField.Isrc),
        ("TSOP", "TSP", TagField.ArtistSort),
        ("XSOP", "", TagField.ArtistSort),
        ("TSOA", "TSA", TagField.AlbumSort),
        ("XSOA", "", TagField.AlbumSort),
        ("TSO2", "TS2", TagField.AlbumArtistSort),
        ("TXXX", "TXX", null),
        ("COMM", "COM", null),
    ];

    private static readonly Dictionary<string, int> Ranks = Frames.SelectMany((frame, rank) => new[] { (frame.Id, rank), (frame.OldId, rank) }).Where(name => name.Item1 != "").ToDictionary();

    public static void ReadV1(Stream block, RawTags tags)
    {
        var tag = new TagLib.Id3v1.Tag(new ByteVector(block.ReadAt(0, new byte[block.Length]).ToArray()));
        tags.Offer(TagField.Genre, tag.Genres);
        tags.Offer(TagField.Date, [tag.Year.ToString(CultureInfo.InvariantCulture)]);
        tags.Offer(TagField.Track, [tag.Track.ToString(CultureInfo.InvariantCulture)]);

        // TagLib trims these as Latin-1, in which the last byte of a UTF-8 character can be a space.
        foreach (var (place, field) in new[] { TagField.Title, TagField.Artist, TagField.Album }.Index())
        {
            tags.Offer(field, [System.Text.Encoding.Latin1.GetString(block.ReadAt(3 + (30 * place), new byte[30])).Split('\0')[0].TrimEnd(' ')], isLegacy: true);
        }
    }

    public static void ReadV2(Stream block, RawTags tags)
    {
        var tag = new Id3Frames(block);
        foreach (var (id, body) in tag.Read(Ranks.ContainsKey).Take(MostFrames).OrderBy(frame => Ranks[frame.Id]))
        {
            try
            {
                Offer(Frames[Ranks[id]], body, tag.Version, tags);
            }
            catch (Exception exception) when (exception is not OutOfMemoryException)
            {
                // TagLib throws all sorts at a broken frame, which costs only its own field.
            }
        }
    }

    private static void Offer((string Id, string OldId, TagField? Field) kind, byte[] body, byte tagVersion, RawTags tags)
    {
        // TagLib wants a header, and gets a plain one.
        var version = Math.Max(tagVersion, (byte)3);
        var (high, low) = Math.DivRem(body.Length, version == 4 ? 128 : 256);
        var frame = new ByteVector([.. System.Text.Encoding.ASCII.GetBytes(kind.Id), 0, 0, (byte)high, (byte)low, 0, 0, .. body]);
        var isLegacy = body[0] == (byte)StringType.Latin1;
        if (kind.Field is { } field)
        {
            if (field == TagField.Artist && tags[field] is [])
            {
                tags.MaySlashPartArtists = version < 4;
            }

            // Before v2.4 TagLib splits at every slash, but "AC/DC" is one artist.
            var values = new TextInformationFrame(frame, version).Text;
            tags.Offer(field, version == 4 || field == TagField.Genre ? values : [string.Join('/', values)], isLegacy);
        }
        else if (kind.Id == "TXXX")
        {
            var named = new UserTextInformationFrame(frame, version);
            tags.Offer(RawTags.FieldNamed(named.Description ?? ""), named.Text, isLegacy);
        }
        else if (new CommentsFrame(frame, version) is var comment && RawTags.FieldNamed(comment.Description) == TagField.CddbId)
        {
            tags.Offer(TagField.CddbId, [comment.Text]);
        }
    }
}
