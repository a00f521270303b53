using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Tags;

/// <summary>The tags of a Matroska or WebM file (RFC 9559). TagLib would allocate whatever size a file claims.</summary>
internal sealed class MatroskaTags(EbmlReader reader)
{
    private const long Segment = 0x18538067;
    private const long SeekHead = 0x114D9B74;
    private const long Seek = 0x4DBB;
    private const long SeekId = 0x53AB;
    private const long SeekPosition = 0x53AC;
    private const long Info = 0x1549A966;
    private const long Title = 0x7BA9;
    private const long Cluster = 0x1F43B675;
    private const long Tags = 0x1254C367;
    private const long Tag = 0x7373;
    private const long Targets = 0x63C0;
    private const long TargetTypeValue = 0x68CA;
    private const long TagChapterUid = 0x63C4;
    private const long TagAttachmentUid = 0x63C6;
    private const long SimpleTag = 0x67C8;
    private const long TagName = 0x45A3;
    private const long TagString = 0x4487;

    private const long TrackLevel = 30;
    private const long AlbumLevel = 50;

    public static ReadOnlySpan<byte> Signature => [0x1A, 0x45, 0xDF, 0xA3];

    public static void Read(Stream file, RawTags tags)
    {
        var reader = new EbmlReader(file);
        var segment = reader.Within(new ByteRange(0, file.Length)).FirstOrDefault(element => element.Id == Segment);
        new MatroskaTags(reader).Offer(segment, tags);
    }

    private static TagField? FieldOf(string name, bool isOfAlbum) => (name, isOfAlbum) switch
    {
        ("TITLE", true) => TagField.Album,
        ("ARTIST", true) => TagField.AlbumArtist,
        ("PART_NUMBER", true) => TagField.Disc,
        ("PART_NUMBER", false) => TagField.Track,
        ("DATE_RELEASED" or "DATE_RECORDED", _) => TagField.Date,
        _ => RawTags.FieldNamed(name),
    };

    private static TagField? SortFieldOf(TagField field) => field switch
    {
        TagField.Artist => TagField.ArtistSort,
        TagField.Album => TagField.AlbumSort,
        TagField.AlbumArtist => TagField.AlbumArtistSort,
        _ => null,
    };

    private void Offer(EbmlElement segment, RawTags tags)
    {
        var elements = InfoAndTags(segment);
        var byLevel = elements.Where(element => element.Id == Tags).SelectMany(element => reader.Children(element, Tag)).ToLookup(LevelOf);

        // FFmpeg puts a song's own tags at the album's level. They are the album's only where the track has a level too.
        var hasLevels = byLevel.Contains(TrackLevel);
        tags.OfferAll(byLevel[TrackLevel].SelectMany(tag => Items(tag, isOfAlbum: false)));
        tags.OfferAll(byLevel[AlbumLevel].SelectMany(tag => Items(tag, isOfAlbum: hasLevels)));
        tags.Offer(TagField.Title, elements.Where(element => element.Id == Info).Select(info => reader.Text(info, Title)));
        if (hasLevels)
        {
            tags.Offer(TagField.Artist, tags[TagField.AlbumArtist]);
        }
    }

    // The audio is stepped through only if nothing before it tells where the tags are.
    private List<EbmlElement> InfoAndTags(EbmlElement segment)
    {
        List<EbmlElement> found = [];
        foreach (var element in reader.Within(segment.Body))
        {
            if (element.Id == Cluster && found.Exists(each => each.Id == Tags))
            {
                break;
            }

            if (element.Id == SeekHead)
            {
                found.AddRange(TagsListedIn(element, segment));
            }
            else if (element.Id is Info or Tags)
            {
                found.Add(element);
            }
        }

        return [.. found.Distinct()];
    }

    private IEnumerable<EbmlElement> TagsListedIn(EbmlElement seekHead, EbmlElement segment) => reader.Children(seekHead, Seek)
        .Where(seek => reader.Number(seek, SeekId) == Tags)
        .Select(seek => reader.Number(seek, SeekPosition) ?? 0)
        .Where(offset => offset > 0 && offset < segment.Body.Length)
        .SelectMany(offset => reader.Within(segment.Body.Skip(offset)).Take(1))
        .Where(element => element.Id == Tags);

    // 0 for the tags of a chapter or an attachment.
    private long LevelOf(EbmlElement tag)
    {
        var targets = reader.Children(tag, Targets).FirstOrDefault();
        var isOfPart = reader.Number(targets, TagChapterUid) is not (null or 0) || reader.Number(targets, TagAttachmentUid) is not (null or 0);
        return isOfPart ? 0 : reader.Number(targets, TargetTypeValue) ?? AlbumLevel;
    }

    private IEnumerable<TagItem> Items(EbmlElement tag, bool isOfAlbum)
    {
        foreach (var simple in reader.Children(tag, SimpleTag))
        {
            var name = reader.Text(simple, TagName)?.ToUpperInvariant() ?? "";
            if (FieldOf(name, isOfAlbum) is not { } field)
            {
                continue;
            }

            yield return new TagItem(name, field, reader.Text(simple, TagString));
            foreach (var nested in reader.Children(simple, SimpleTag).Where(nested => reader.Text(nested, TagName) == "SORT_WITH"))
            {
                yield return new TagItem(name, SortFieldOf(field), reader.Text(nested, TagString));
            }
        }
    }
}
