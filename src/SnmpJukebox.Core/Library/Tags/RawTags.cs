using System.Text;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Tags;

internal enum TagField
{
    Title,
    Artist,
    Album,
    AlbumArtist,
    Genre,
    Date,
    Track,
    Disc,
    Compilation,
    CddbId,
    Composer,
    Isrc,
    Artists,
    ArtistSort,
    AlbumSort,
    AlbumArtistSort,
    ReleaseId,
    TrackGain,
    TrackPeak,
    AlbumGain,
    AlbumPeak,
    R128TrackGain,
    R128AlbumGain,
}

internal readonly record struct TagItem(string Name, TagField? Field, string? Value);

/// <summary>A file's tags as they were found. For each field, the first tag block that has it wins.</summary>
internal sealed class RawTags
{
    /// <summary>A longer field is cut, or not read at all.</summary>
    public const int LongestText = 1024;

    private const int MostItems = 512;

    private static readonly Dictionary<string, TagField> FieldsByName = new(StringComparer.OrdinalIgnoreCase)
    {
        ["title"] = TagField.Title,
        ["artist"] = TagField.Artist,
        ["album"] = TagField.Album,
        ["albumartist"] = TagField.AlbumArtist,
        ["genre"] = TagField.Genre,
        ["date"] = TagField.Date,
        ["year"] = TagField.Date,
        ["track"] = TagField.Track,
        ["tracknumber"] = TagField.Track,
        ["disc"] = TagField.Disc,
        ["discnumber"] = TagField.Disc,
        ["compilation"] = TagField.Compilation,
        ["composer"] = TagField.Composer,
        ["isrc"] = TagField.Isrc,
        ["artists"] = TagField.Artists,
        ["artistsort"] = TagField.ArtistSort,
        ["albumsort"] = TagField.AlbumSort,
        ["albumartistsort"] = TagField.AlbumArtistSort,
        ["musicbrainzalbumid"] = TagField.ReleaseId,
        ["discid"] = TagField.CddbId,
        ["cddb"] = TagField.CddbId,
        ["cddbid"] = TagField.CddbId,
        ["cddbdiscid"] = TagField.CddbId,
        ["itunescddb1"] = TagField.CddbId,
        ["replaygaintrackgain"] = TagField.TrackGain,
        ["replaygaintrackpeak"] = TagField.TrackPeak,
        ["replaygainalbumgain"] = TagField.AlbumGain,
        ["replaygainalbumpeak"] = TagField.AlbumPeak,
        ["r128trackgain"] = TagField.R128TrackGain,
        ["r128albumgain"] = TagField.R128AlbumGain,
    };

    private readonly (string[] Values, bool IsLegacy)?[] _fields = new (string[], bool)?[(int)TagField.R128AlbumGain + 1];

    /// <summary>The artist comes from an ID3 tag before v2.4, which has only the slash to part two of them.</summary>
    public bool MaySlashPartArtists { get; set; }

    /// <summary>Several values of one field, such as two artists.</summary>
    public string[] this[TagField field] => _fields[(int)field]?.Values ?? [];

    /// <summary>The field for a free-form name, as APE, Vorbis and TXXX tags have them.</summary>
    public static TagField? FieldNamed(string name) =>
        FieldsByName.TryGetValue(string.Concat(name.Where(char.IsAsciiLetterOrDigit)), out var field) ? field : null;

    /// <summary>The field's values, cleaned and joined.</summary>
    public string Text(TagField field) => this[field] switch
    {
        [] => "",
        [var only] => TagValues.Clean(only),
        var several => TagValues.Join(several),
    };

    /// <param name="isLegacy">The characters are bytes that were read as Latin-1, and may be something else.</param>
    public void Offer(TagField? field, IEnumerable<string?> values, bool isLegacy = false)
    {
        // Bytes that are controls in Latin-1 are letters in Shift-JIS.
        if (field is not null && _fields[(int)field] is null
            && values.OfType<string>().Where(value => TagValues.Clean(value).Length > 0 || (isLegacy && value.AsSpan().ContainsAnyInRange('\u0080', '\u009F'))).ToArray() is [_, ..] present)
        {
            _fields[(int)field] = (present, isLegacy);
        }
    }

    /// <summary>Items of one name are the values of one field. Of two names for a field, the first wins.</summary>
    public void OfferAll(IEnumerable<TagItem> items)
    {
        List<TagItem> intact = [];
        try
        {
            foreach (var item in items.Take(MostItems))
            {
                intact.Add(item);
            }
        }
        finally
        {
            // What came before a broken item still counts.
            foreach (var named in intact.GroupBy(item => (item.Name, item.Field), item => item.Value))
            {
                Offer(named.Key.Field, named);
            }
        }
    }

    /// <summary>Reads the legacy fields again, in the encoding that they turn out to have.</summary>
    public void Repair(LegacyText legacyText)
    {
        List<TagField> doubtful = [.. Enum.GetValues<TagField>().Where(field => _fields[(int)field]?.IsLegacy == true && !this[field].All(value => Ascii.IsValid(value)))];
        if (doubtful.Count == 0)
        {
            return;
        }

        // The names that are shown are judged by themselves, so that a field from another tagger cannot garble them.
        var readShown = legacyText.ReaderFor(BytesOf(doubtful.Where(IsShown)));
        var readOthers = doubtful.TrueForAll(IsShown) ? readShown : legacyText.ReaderFor(BytesOf(doubtful));
        foreach (var field in doubtful)
        {
            var values = BytesOf([field]).Select(IsShown(field) ? readShown : readOthers).ToArray();
            _fields[(int)field] = null;
            Offer(field, values);
        }
    }

    private static bool IsShown(TagField field) => field < TagField.Composer;

    private IEnumerable<byte[]> BytesOf(IEnumerable<TagField> fields) => fields.SelectMany(field => this[field]).Select(Encoding.Latin1.GetBytes);
}
