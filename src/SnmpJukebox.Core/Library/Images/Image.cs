using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library.Tags;

namespace SnmpJukebox.Core.Library.Images;

/// <summary>A file and the tracks that a sheet gives it. Played in order they are the whole file, with nothing left out.</summary>
internal sealed class Image
{
    private readonly CueSheet _sheet;
    private readonly List<CueTrack> _tracks;

    private Image(Song whole, CueSheet sheet, List<CueTrack> tracks, ImageMatch match)
    {
        Whole = whole;
        Match = match;
        _sheet = sheet;
        _tracks = tracks;
    }

    public Song Whole { get; }

    public ImageMatch Match { get; }

    /// <summary>A file with one track is listed as it is.</summary>
    public bool HasSeveralTracks => _tracks.Count > 1;

    /// <summary>Null if the tracks cannot be of this file.</summary>
    public static Image? Of(Song whole, CueSheet sheet, IReadOnlyList<CueTrack> tracks, ImageMatch match)
    {
        // A file that the sheet names may have been cut short. Any other that is too short is not the one meant.
        List<CueTrack> within = [.. tracks.Where(track => track.Start < whole.Duration)];
        var isGuess = match > ImageMatch.ByNameInAnotherFormat;
        return isGuess && within.Count < tracks.Count ? null : new Image(whole, sheet, within, match);
    }

    /// <summary>They have the id of the whole until they are given their own.</summary>
    public IEnumerable<Song> Songs(TagPool pool)
    {
        var disc = DiscTags(pool);
        foreach (var (place, track) in _tracks.Index())
        {
            var start = place == 0 ? TimeSpan.Zero : track.Start;
            var excerpt = new Excerpt(start, _tracks.ElementAtOrDefault(place + 1)?.Start);
            yield return Whole with
            {
                Tags = TagsOf(track, disc, pool),
                Duration = (excerpt.End ?? Whole.Duration) - start,
                Fingerprint = Whole.Fingerprint.Within(excerpt),
                Part = new ImageTrack(Whole.Id, track.Number, excerpt),
                EmbeddedSheet = null,
            };
        }
    }

    private static ReplayGain? GainIn(IReadOnlyDictionary<string, string> fields, string kind)
    {
        if (TagValues.Decimal(fields.GetValueOrDefault($"REPLAYGAIN_{kind}_GAIN", "")) is not { } decibels)
        {
            return null;
        }

        return ReplayGain.Tagged(decibels, TagValues.Decimal(fields.GetValueOrDefault($"REPLAYGAIN_{kind}_PEAK", "")));
    }

    private static string? ComposerIn(IReadOnlyDictionary<string, string> fields) =>
        fields.GetValueOrDefault("COMPOSER") ?? fields.GetValueOrDefault("SONGWRITER");

    // What the sheet does not say comes from the file's own tags.
    private SharedTags DiscTags(TagPool pool)
    {
        var own = Whole.Tags;
        var album = Field("TITLE") ?? (own.Album.IsEmpty ? own.Title.Value : own.Album.Value);
        var fileName = Path.GetFileNameWithoutExtension(Whole.File.Path);
        int[] discs = [TagValues.Number(Field("DISCNUMBER") ?? ""), own.Disc, DiscNames.Split(album).Disc, DiscNames.Split(fileName).Disc];
        var year = TagValues.Year(Field("DATE") ?? "");
        var cddbId = TagValues.CddbId(Field("DISCID") ?? "");
        return own.Shared with
        {
            Artist = pool.Get(Field("PERFORMER") ?? own.Artist.Value),
            Album = pool.Get(album),
            AlbumArtist = Field("PERFORMER") ?? own.AlbumArtist,
            Genre = pool.Get(Field("GENRE") ?? own.Genre.Value),
            Year = year > 0 ? year : own.Year,
            Disc = discs.FirstOrDefault(disc => disc > 0),
            CddbId = cddbId > 0 ? cddbId : own.CddbId,
        };
    }

    private SongTags TagsOf(CueTrack track, SharedTags disc, TagPool pool)
    {
        var title = track.Fields.GetValueOrDefault("TITLE") ?? $"Track {track.Number:00}";
        var artist = track.Fields.GetValueOrDefault("PERFORMER") ?? disc.Artist.Value;
        var shared = pool.Get(disc with { Artist = pool.Get(artist) });
        var composer = ComposerIn(track.Fields) ?? ComposerIn(_sheet.Fields) ?? Whole.Tags.Composer.Value;
        return new SongTags(new TagText(title), track.Number, shared, LoudnessOf(track)) { Composer = pool.Get(composer) };
    }

    private Loudness? LoudnessOf(CueTrack track)
    {
        var ofAlbum = GainIn(_sheet.Fields, "ALBUM") ?? Whole.Tags.Loudness?.Album;
        return Loudness.Of(GainIn(track.Fields, "TRACK"), ofAlbum);
    }

    private string? Field(string name) => _sheet.Fields.GetValueOrDefault(name);
}
