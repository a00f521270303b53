namespace SnmpJukebox.LocalPlayer;

/// <summary>What a tracklist is made of: a track, or a group of further entries.</summary>
internal interface IListEntry
{
    /// <summary>All that it holds, as listed.</summary>
    IEnumerable<Track> Tracks { get; }

    bool Holds(Predicate<Track> isWanted);

    /// <summary>What plays in one turn of it. Each call draws afresh.</summary>
    IEnumerable<Track> Draw(Predicate<Track> isWanted);
}
