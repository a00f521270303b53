namespace SnmpJukebox.Core.Library;

/// <summary>The numbers are kept in the database, so they never change.</summary>
public enum GroupKind
{
    Album = 1,
    Artist = 2,
    Genre = 3,
    Year = 4,
    PlaylistFile = 5,
}

/// <summary>An album, an artist, a genre, a year or a playlist file.</summary>
/// <param name="Id">Never changes. A year's is the year.</param>
/// <param name="Songs">In the order in which they play.</param>
public sealed record SongGroup(uint Id, string Name, IReadOnlyList<Song> Songs)
{
    /// <summary>An album's artist, or a playlist file's path.</summary>
    public string Detail { get; init; } = "";

    /// <summary>From a sort tag, such as "Marl, Cy"; empty if there is none.</summary>
    internal string SortName { get; init; } = "";

    public TimeSpan Duration { get; } = new(Songs.Sum(song => song.Duration.Ticks));
}
