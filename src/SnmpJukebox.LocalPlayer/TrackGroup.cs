namespace SnmpJukebox.LocalPlayer;

/// <summary>Entries that take one turn together: all as listed, all shuffled, or one drawn by chance.</summary>
internal sealed class TrackGroup(PlayOrder order) : IListEntry
{
    public PlayOrder Order { get; set; } = order;

    public List<IListEntry> Entries { get; init; } = [];

    public IEnumerable<Track> Tracks => Entries.SelectMany(entry => entry.Tracks);

    public bool Holds(Predicate<Track> isWanted) => Entries.Exists(entry => entry.Holds(isWanted));

    public IEnumerable<Track> Draw(Predicate<Track> isWanted)
    {
        var wanted = Entries.FindAll(entry => entry.Holds(isWanted));
        var drawn = Order switch
        {
            PlayOrder.Shuffled => wanted.Shuffle(),
            PlayOrder.Random => wanted.Shuffle().Take(1),
            _ => wanted,
        };
        return drawn.SelectMany(entry => entry.Draw(isWanted));
    }

    /// <summary>The rest of a turn that is entered at one of its tracks.</summary>
    public IEnumerable<Track> DrawFrom(Track track)
    {
        var place = Entries.FindIndex(entry => entry.Holds(track.Equals));
        var first = Entries[place] is TrackGroup inner ? inner.DrawFrom(track) : [track];
        var later = Order switch
        {
            PlayOrder.Shuffled => Entries.Where((_, index) => index != place).Shuffle(),
            PlayOrder.Random => [],
            _ => Entries.Skip(place + 1),
        };
        return first.Concat(later.SelectMany(entry => entry.Draw(_ => true)));
    }

    public void RemoveAll(Predicate<Track> isUnwanted)
    {
        Entries.RemoveAll(entry => entry is Track track && isUnwanted(track));
        foreach (var inner in Entries.OfType<TrackGroup>())
        {
            inner.RemoveAll(isUnwanted);
        }
    }
}
