using SnmpJukebox.Audio.Files;
using TagLib;
using TagLib.Id3v2;

namespace SnmpJukebox.Core.Library.Tags;

internal static class Id3v2Tags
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

    public static void Read(Stream stream, ByteRange range, RawTags tags)
    {
        using var source = new TagLibSource(stream);
        var tag = new TagLib.Id3v2.Tag(source, range.Start, ReadStyle.PictureLazy);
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
