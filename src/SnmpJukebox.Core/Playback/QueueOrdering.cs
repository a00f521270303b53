namespace SnmpJukebox.Core.Playback;

/// <summary>Where votes and turns put entries. Only the entry concerned moves, so what an operator has arranged stays.</summary>
internal static class QueueOrdering
{
    /// <summary>How many rows at the front no ordering touches: the interruptions, and the song that plays or was interrupted.</summary>
    public static int FixedCount(this PlayQueue queue)
    {
        var interruptions = queue.Entries.TakeWhile(entry => entry.IsAnnouncement).Count();
        return Math.Min(queue.Entries.Count, interruptions + 1);
    }

    /// <summary>How many songs of a requester would wait, with some more at the end. In an empty queue the first of those plays.</summary>
    public static int WaitingOf(this PlayQueue queue, string requester, int added)
    {
        var waiting = queue.Entries.Skip(queue.FixedCount()).Count(entry => entry.Requester == requester);
        return waiting + (queue.Playing is null ? Math.Max(0, added - 1) : added);
    }

    public static PlayQueue WithWaiting(this PlayQueue queue, Func<IEnumerable<QueueEntry>, IEnumerable<QueueEntry>> arrange)
    {
        var fixedCount = queue.FixedCount();
        return queue.Arrange([.. queue.Entries.Take(fixedCount), .. arrange(queue.Entries.Skip(fixedCount))]);
    }

    public static PlayQueue Sorted(this PlayQueue queue, QueueOrder order)
    {
        if (order == QueueOrder.Fifo)
        {
            return queue;
        }

        if (order == QueueOrder.Votes)
        {
            return queue.WithWaiting(waiting => waiting.OrderByDescending(entry => entry.Voters.Length));
        }

        var turns = Turns(queue.Entries);
        return queue.WithWaiting(waiting => waiting.OrderBy(entry => turns[queue.PlaceOf(entry.Index)]));
    }

    /// <summary>Each of these waiting entries goes behind every entry with more votes, and every earlier one with as many.</summary>
    public static PlayQueue PlacedByVotes(this PlayQueue queue, params IReadOnlyList<QueueEntry> voted) => queue.WithWaiting(waiting =>
    {
        var moving = voted.Select(entry => entry.Index).ToHashSet();
        var placed = waiting.Where(entry => !moving.Contains(entry.Index)).ToList();
        foreach (var entry in voted)
        {
            var lastAhead = placed.FindLastIndex(other => Outranks(other, entry));
            placed.Insert(lastAhead + 1, entry);
        }

        return placed;
    });

    /// <summary>A requester's nth entry goes behind everyone's nth.</summary>
    /// <param name="newcomers">The identities of the entries to place.</param>
    public static PlayQueue PlacedFairly(this PlayQueue queue, IReadOnlySet<long> newcomers)
    {
        var byIsNew = queue.Entries.ToLookup(entry => newcomers.Contains(entry.Identity));
        var placedCount = byIsNew[false].Count();
        List<QueueEntry> all = [.. byIsNew[false], .. byIsNew[true]];
        var turns = Turns(all);
        var lastPlaces = LastPlaceOfEachTurn(turns, placedCount, Math.Min(placedCount, queue.FixedCount()));

        // The sort is stable, so a newcomer comes after the entry whose place it shares.
        var order = all.Index()
            .OrderBy(row => row.Index < placedCount ? row.Index : lastPlaces[turns[row.Index]])
            .Select(row => row.Item);
        return queue.Arrange(order);
    }

    private static bool Outranks(QueueEntry one, QueueEntry other) =>
        one.Voters.Length == other.Voters.Length ? one.Identity < other.Identity : one.Voters.Length > other.Voters.Length;

    // By turn: the last of the entries placed already that is fixed, or has that turn or an earlier one.
    private static int[] LastPlaceOfEachTurn(int[] turns, int placedCount, int fixedCount)
    {
        var lastPlaces = new int[turns.Length];
        for (var place = 0; place < placedCount; place++)
        {
            lastPlaces[turns[place]] = place;
        }

        var furthest = fixedCount - 1;
        for (var turn = 0; turn < lastPlaces.Length; turn++)
        {
            furthest = Math.Max(furthest, lastPlaces[turn]);
            lastPlaces[turn] = furthest;
        }

        return lastPlaces;
    }

    // By place: how many entries the same requester has before it.
    private static int[] Turns(IReadOnlyList<QueueEntry> entries)
    {
        Dictionary<string, int> taken = [];
        var turns = new int[entries.Count];
        foreach (var (place, entry) in entries.Index().Where(row => !row.Item.IsAnnouncement))
        {
            turns[place] = taken.GetValueOrDefault(entry.Requester);
            taken[entry.Requester] = turns[place] + 1;
        }

        return turns;
    }
}
