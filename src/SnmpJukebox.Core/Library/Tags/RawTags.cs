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
    TrackGain,
    TrackPeak,
    AlbumGain,
    AlbumPeak,
    R128TrackGain,
    R128AlbumGain,
}

/// <summary>A file's tags as they were found. For each field, the first tag block that has it wins.</summary>
/// <param name="withCredits">Without it the composer and the ISRC are left out, and have no say in which encoding the rest has.</param>
internal sealed class RawTags(bool withCredits = false)
{
    /// <summary>A longer field is cut, or not read at all.</summary>
    public const int LongestText = 1024;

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

    /// <summary>Several values of one field, such as two artists.</summary>
    public string[] this[TagField field] => _fields[(int)field]?.Values ?? [];

    /// <summary>The field for a free-form name, as APE, Vorbis and TXXX tags have them.</summary>
    public static TagField? FieldNamed(string name) =>
        FieldsByName.TryGetValue(string.Concat(name.Where(char.IsAsciiLetterOrDigit)), out var field) ? field : null;

    /// <param name="isLegacy">The characters are bytes that were read as Latin-1, and may be something else.</param>
    public void Offer(TagField? field, IEnumerable<string?> values, bool isLegacy = false)
    {
        if (field is TagField.Composer or TagField.Isrc && !withCredits)
        {
            return;
        }

        // Bytes that are controls in Latin-1 are letters in Shift-JIS.
        if (field is not null && _fields[(int)field] is null
            && values.OfType<string>().Where(value => TagValues.Clean(value).Length > 0 || (isLegacy && value.AsSpan().ContainsAnyInRange('\u0080', '\u009F'))).ToArray() is [_, ..] present)
        {
            _fields[(int)field] = (present, isLegacy);
        }
    }

    /// <summary>Reads the legacy fields again, in the encoding that they turn out to have.</summary>
    public void Repair(LegacyText legacyText)
    {
        List<TagField> doubtful = [.. Enum.GetValues<TagField>().Where(field => _fields[(int)field]?.IsLegacy == true && !this[field].All(value => Ascii.IsValid(value)))];
        var read = legacyText.ReaderFor(doubtful.SelectMany(field => this[field]).Select(Encoding.Latin1.GetBytes));
        foreach (var field in doubtful)
        {
            var values = this[field];
            _fields[(int)field] = null;
            Offer(field, values.Select(value => read(Encoding.Latin1.GetBytes(value))));
        }
    }
}
