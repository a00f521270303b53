namespace SnmpJukebox.Core.Library;

/// <summary>The tags that the songs of a disc mostly have in common, and then share one copy of.</summary>
internal sealed record SharedTags(TagText Artist, TagText Album, TagText Genre, string AlbumArtist, int Year, int Disc, uint CddbId)
{
    public static SharedTags None { get; } = new(TagText.Empty, TagText.Empty, TagText.Empty, "", 0, 0, 0);
}

/// <summary>A song's cleaned tags. What is unknown is empty or 0, but there is always a title.</summary>
public readonly record struct SongTags
{
    internal SongTags(TagText title, int track, SharedTags shared, Loudness? loudness) => (Title, Track, Shared, Loudness) = (title, track, shared, loudness);

    public TagText Title { get; }

    public int Track { get; }

    public Loudness? Loudness { get; }

    public TagText Artist => Shared.Artist;

    public TagText Album => Shared.Album;

    public TagText Genre => Shared.Genre;

    public int Year => Shared.Year;

    public int Disc => Shared.Disc;

    internal string AlbumArtist => Shared.AlbumArtist;

    internal uint CddbId => Shared.CddbId;

    internal SharedTags Shared { get; }
}
