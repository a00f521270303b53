using System.Collections.Immutable;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Playback;

/// <summary>Who has put an entry in the queue. The numbers are the database's.</summary>
internal enum EntryOrigin
{
    Writer = 0,
    Guest = 1,
    Autoplay = 2,
}

/// <param name="Index">Its row. Indexes rise in play order; 0 is one that has no row yet.</param>
public sealed record QueueEntry(uint Index, uint SongId, string Requester = "")
{
    private static long s_lastTicket;

    public ImmutableArray<string> Voters { get; init; } = [];

    public bool IsAnnouncement { get; init; }

    /// <summary>How much of an announcement is played at most.</summary>
    public TimeSpan? Limit { get; init; }

    /// <summary>Where the song starts, or goes on after a restart.</summary>
    public TimeSpan Position { get; internal init; }

    internal EntryOrigin Origin { get; init; }

    /// <summary>Names the entry while the program runs, whatever becomes of its index. It rises in order of arrival.</summary>
    internal long Identity { get; } = NextTicket();

    /// <summary>Names this playing of it: a seek or a repeat makes another.</summary>
    internal long Ticket { get => field == 0 ? Identity : field; private init; }

    /// <summary>The playing that a repeat makes of this one. It is known ahead, so that the player can have it ready.</summary>
    internal QueueEntry Repeated() => this with { Ticket = Ticket + 1, Position = default, Voters = [] };

    internal QueueEntry RestartedAt(TimeSpan position) => this with { Ticket = NextTicket(), Position = position };

    /// <summary>With room between them for the repeats.</summary>
    internal static long NextTicket() => Interlocked.Add(ref s_lastTicket, 1L << 24);
}

/// <summary>Immutable rows whose indexes rise in play order. In a zone's queue the first is the one playing; a playlist is one too.</summary>
public sealed class PlayQueue
{
    public const int MostEntries = 10_000;

    private readonly ImmutableList<QueueEntry> _entries;

    internal PlayQueue(ImmutableList<QueueEntry> entries, uint lastIndex)
    {
        _entries = entries;
        LastIndex = lastIndex;
    }

    public IReadOnlyList<QueueEntry> Entries => _entries;

    public QueueEntry? Playing => _entries.IsEmpty ? null : _entries[0];

    /// <summary>The first waiting entry of each song, to which a vote for the song goes.</summary>
    public IEnumerable<QueueEntry> Votable => _entries.Skip(this.FixedCount()).DistinctBy(entry => entry.SongId);

    internal static PlayQueue Empty { get; } = new([], 0);

    /// <summary>The highest index ever given. New ones lie above it, so that a late destroy cannot hit another song.</summary>
    internal uint LastIndex { get; }

    internal bool IsFull => _entries.Count >= MostEntries;

    /// <summary>From 0, or the complement of where the index would go.</summary>
    public int PlaceOf(uint index) => _entries.PlaceOf(index, entry => entry.Index);

    public QueueEntry? Find(uint index)
    {
        var place = PlaceOf(index);
        return place >= 0 ? _entries[place] : null;
    }

    /// <param name="position">From 1.</param>
    internal bool HasPosition(uint position) => position >= 1 && position <= _entries.Count;

    /// <summary>The entry that had this index in an earlier state of these rows, though it may have another by now.</summary>
    internal QueueEntry? FindAsIn(PlayQueue earlier, uint index)
    {
        var now = Find(index);
        if (earlier.Find(index) is not { } meant || now?.Identity == meant.Identity)
        {
            return now;
        }

        return _entries.Find(entry => entry.Identity == meant.Identity) ?? now;
    }

    internal PlayQueue Append(params IReadOnlyList<QueueEntry> added)
    {
        if (!HasIndexesFor(added.Count))
        {
            return Arrange([.. _entries, .. added.Select(entry => entry with { Index = 0 })]);
        }

        var numbered = added.Select((entry, place) => entry with { Index = LastIndex + 1 + (uint)place }).ToList();
        return new PlayQueue(_entries.AddRange(numbered), LastIndex + (uint)added.Count);
    }

    /// <summary>Adds the entry at its index, or replaces the one that is there.</summary>
    internal PlayQueue Put(QueueEntry entry) => new(_entries.Put(entry, each => each.Index), Math.Max(LastIndex, entry.Index));

    internal PlayQueue Remove(uint index)
    {
        var place = PlaceOf(index);
        return place >= 0 ? new PlayQueue(_entries.RemoveAt(place), LastIndex) : this;
    }

    internal PlayQueue Move(QueueEntry entry, int place) => Arrange(_entries.RemoveAt(PlaceOf(entry.Index)).Insert(place, entry));

    /// <summary>These entries in this order. They keep their indexes as far as those rise, and the rest get fresh ones.</summary>
    internal PlayQueue Arrange(IEnumerable<QueueEntry> order)
    {
        List<QueueEntry> entries = [.. order];
        var kept = CountRising(entries);
        var lastIndex = LastIndex;
        if (!HasIndexesFor(entries.Count - kept))
        {
            // All are numbered anew, from 1.
            kept = 0;
            lastIndex = 0;
        }

        for (var place = kept; place < entries.Count; place++)
        {
            lastIndex++;
            entries[place] = entries[place] with { Index = lastIndex };
        }

        return new PlayQueue([.. entries], lastIndex);
    }

    private static int CountRising(List<QueueEntry> entries) =>
        entries.TakeWhile((entry, place) => entry.Index > (place == 0 ? 0 : entries[place - 1].Index)).Count();

    private bool HasIndexesFor(int count) => count <= uint.MaxValue - LastIndex;
}
