namespace SnmpJukebox.Core.Library;

/// <summary>The tags that the songs of a disc mostly have in common, and then share one copy of.</summary>
internal sealed record SharedTags(TagText Artist, TagText Album, TagText Genre, string AlbumArtist, int Year, int Disc, uint CddbId)
{
    public static SharedTags None { get; } = new(TagText.Empty, TagText.Empty, TagText.Empty, "", 0, 0, 0);

    /// <summary>Rises with the side of a record; 0 if there is none. See <see cref="DiscNames.Side"/>.</summary>
    public int Side { get; init; }

    /// <summary>MusicBrainz's id of the release, or empty.</summary>
    public string ReleaseId { get; init; } = "";

    public Filing? ArtistFiling { get; init; }

    public Filing? AlbumFiling { get; init; }

    /// <summary>Those whom the song is listed under, as <see cref="NameList"/> reads them.</summary>
    public string Artists => ArtistMembers is "" ? Artist.Value : ArtistMembers;

    public string ArtistMembers => ArtistFiling?.Name == Artist.Value ? ArtistFiling.Members : "";

    /// <summary>One for each of <see cref="Artists"/>, or empty.</summary>
    public string ArtistSort => ArtistFiling?.Name == Artist.Value ? ArtistFiling.SortName : "";

    public string AlbumSort => AlbumFiling?.Name == Album.Value ? AlbumFiling.SortName : "";
}

/// <summary>How a name is filed. It holds only for <paramref name="Name"/>, so tags copied with another name do not inherit it.</summary>
/// <param name="Members">The artists that a credit like "A feat. B" stands for, or empty.</param>
internal sealed record Filing(string Name, string SortName, string Members)
{
    /// <summary>Null if there is nothing to tell, as for most songs.</summary>
    public static Filing? Of(string name, string sortName, string members = "") =>
        sortName == "" && members == "" ? null : new Filing(name, sortName, members);
}

/// <summary>A song's cleaned tags. What is unknown is empty or 0, but there is always a title.</summary>
public readonly record struct SongTags
{
    internal SongTags(TagText title, int track, SharedTags shared, Loudness? loudness)
    {
        Title = title;
        Track = track;
        Shared = shared;
        Loudness = loudness;
    }

    public TagText Title { get; }

    public int Track { get; }

    public Loudness? Loudness { get; }

    public TagText Artist => Shared.Artist;

    public TagText Album => Shared.Album;

    public TagText Genre => Shared.Genre;

    public int Year => Shared.Year;

    public int Disc => Shared.Disc;

    internal string AlbumArtist => Shared.AlbumArtist;

    // Not among the shared tags, since it often differs from song to song.
    internal TagText Composer { get; init; } = TagText.Empty;

    internal uint CddbId => Shared.CddbId;

    internal SharedTags Shared { get; }
}
