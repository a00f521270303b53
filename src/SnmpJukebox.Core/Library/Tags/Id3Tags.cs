using System.Globalization;
using SnmpJukebox.Audio.Files;
using TagLib;
using TagLib.Id3v2;

namespace SnmpJukebox.Core.Library.Tags;

internal static class Id3Tags
{
    // TagLib gives the frames of v2.2 and v2.3 their v2.4 names.
    private static readonly (ReadOnlyByteVector Id, TagField Field)[] Frames =
    [
        ("TIT2", TagField.Title),
        ("TPE1", TagField.Artist),
        ("TALB", TagField.Album),
        ("TPE2", TagField.AlbumArtist),
        ("TCON", TagField.Genre),
        ("TDRC", TagField.Date),
        ("TYER", TagField.Date),
        ("TDRL", TagField.Date),
        ("TRCK", TagField.Track),
        ("TPOS", TagField.Disc),
        ("TCMP", TagField.Compilation),
    ];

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
        // TagLib sets aside as much memory as the header asks for.
        if (new Header(new ByteVector(block.ReadAt(0, new byte[Header.Size]).ToArray())).TagSize > TagBlocks.LargestBlock)
        {
            return;
        }

        using var source = new TagLibSource(block);
        var tag = new TagLib.Id3v2.Tag(source, 0, ReadStyle.PictureLazy);
        foreach (var (id, field) in Frames)
        {
            foreach (var frame in tag.GetFrames<TextInformationFrame>(id))
            {
                // Before v2.4 TagLib splits at every slash, but "AC/DC" is one artist.
                var isList = tag.Version >= 4 || field == TagField.Genre;
                tags.Offer(field, isList ? frame.Text : [string.Join('/', frame.Text)], frame.TextEncoding == StringType.Latin1);
            }
        }

        foreach (var frame in tag.GetFrames<UserTextInformationFrame>())
        {
            tags.Offer(RawTags.FieldNamed(frame.Description ?? ""), frame.Text, frame.TextEncoding == StringType.Latin1);
        }

        tags.Offer(TagField.CddbId, tag.GetFrames<CommentsFrame>().Where(frame => RawTags.FieldNamed(frame.Description) == TagField.CddbId).Select(frame => frame.Text));
    }
}
