using System.Collections.Immutable;

namespace SnmpJukebox.Core.Playback;

/// <param name="Index">Its row. Indexes rise in play order.</param>
public sealed record QueueEntry(uint Index, uint SongId, string Requester = "")
{
    private static long s_lastTicket;

    /// <summary>Names this playing of the song while the program runs, whatever becomes of its index.</summary>
    internal long Ticket { get; init; } = Interlocked.Increment(ref s_lastTicket);

    /// <summary>Where the song goes on after a restart.</summary>
    internal TimeSpan Position { get; init; }
}

/// <summary>An immutable queue whose first entry is the one playing.</summary>
public sealed class PlayQueue
{
    public const int MostEntries = 10_000;

    private static readonly Comparer<QueueEntry> ByIndex = Comparer<QueueEntry>.Create((left, right) => left.Index.CompareTo(right.Index));

    private readonly ImmutableList<QueueEntry> _entries;

    internal PlayQueue(ImmutableList<QueueEntry> entries, uint lastIndex) => (_entries, LastIndex) = (entries, lastIndex);

    public IReadOnlyList<QueueEntry> Entries => _entries;

    public QueueEntry? Playing => _entries.IsEmpty ? null : _entries[0];

    internal static PlayQueue Empty { get; } = new([], 0);

    /// <summary>The highest index ever given. New ones lie above it, so that a late destroy cannot hit another song.</summary>
    internal uint LastIndex { get; }

    public QueueEntry? Find(uint index) => Search(index) is >= 0 and var place ? _entries[place] : null;

    internal PlayQueue Append(uint songId, string requester = "")
    {
        var queue = LastIndex == uint.MaxValue ? Renumbered() : this;
        return queue.Put(new QueueEntry(queue.LastIndex + 1, songId, requester));
    }

    /// <summary>Adds the entry at its index, or replaces the one that is there.</summary>
    internal PlayQueue Put(QueueEntry entry) =>
        new(Search(entry.Index) is var place && place >= 0 ? _entries.SetItem(place, entry) : _entries.Insert(~place, entry), Math.Max(LastIndex, entry.Index));

    internal PlayQueue Remove(uint index) => Search(index) is >= 0 and var place ? new(_entries.RemoveAt(place), LastIndex) : this;

    private PlayQueue Renumbered() => new([.. _entries.Select((entry, place) => entry with { Index = (uint)place + 1 })], (uint)_entries.Count);

    private int Search(uint index) => _entries.BinarySearch(new QueueEntry(index, 0), ByIndex);
}
