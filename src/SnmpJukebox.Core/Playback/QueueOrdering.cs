namespace SnmpJukebox.Core.Playback;

/// <summary>Where votes and turns put entries. Only the entry concerned moves, so what an operator has arranged stays.</summary>
internal static class QueueOrdering
{
    /// <summary>How many rows at the front no ordering touches: the announcements, and the song that plays or was interrupted.</summary>
    public static int FixedCount(this PlayQueue queue) => Math.Min(queue.Entries.Count, queue.Entries.TakeWhile(entry => entry.IsAnnouncement).Count() + 1);

    public static PlayQueue WithWaiting(this PlayQueue queue, Func<IEnumerable<QueueEntry>, IEnumerable<QueueEntry>> arrange) =>
        queue.Arrange([.. queue.Entries.Take(queue.FixedCount()), .. arrange(queue.Entries.Skip(queue.FixedCount()))]);

    public static PlayQueue Sorted(this PlayQueue queue, QueueOrder order)
    {
        var turns = queue.Entries.Zip(Turns(queue.Entries)).ToDictionary(pair => pair.First.Index, pair => pair.Second);
        return order == QueueOrder.Fifo ? queue : queue.WithWaiting(waiting => waiting.OrderBy(entry => order == QueueOrder.Votes ? -entry.Voters.Length : turns[entry.Index]));
    }

    /// <summary>Behind every entry with more votes, and every earlier one with as many.</summary>
    public static PlayQueue PlacedByVotes(this PlayQueue queue, QueueEntry voted) => queue.WithWaiting(waiting =>
    {
        List<QueueEntry> others = [.. waiting.Where(entry => entry.Index != voted.Index)];
        others.Insert(others.FindLastIndex(other => (other.Voters.Length, voted.Identity).CompareTo((voted.Voters.Length, other.Identity)) > 0) + 1, voted);
        return others;
    });

    /// <summary>A requester's nth entry goes behind everyone's nth.</summary>
    /// <param name="newcomers">The identities of the entries to place.</param>
    public static PlayQueue PlacedFairly(this PlayQueue queue, IReadOnlySet<long> newcomers)
    {
        var byIsNew = queue.Entries.ToLookup(entry => newcomers.Contains(entry.Identity));
        List<QueueEntry> all = [.. byIsNew[false], .. byIsNew[true]];
        var (turns, count) = (Turns(all), byIsNew[false].Count());
        var lastPlaceOfTurn = new int[all.Count];
        for (var place = 0; place < count; place++)
        {
            lastPlaceOfTurn[turns[place]] = place;
        }

        for (var turn = 0; turn < all.Count; turn++)
        {
            lastPlaceOfTurn[turn] = Math.Max(lastPlaceOfTurn[turn], turn == 0 ? Math.Min(count, queue.FixedCount()) - 1 : lastPlaceOfTurn[turn - 1]);
        }

        return queue.Arrange(all.Index().OrderBy(row => row.Index < count ? row.Index : lastPlaceOfTurn[turns[row.Index]]).Select(row => row.Item));
    }

    private static int[] Turns(IEnumerable<QueueEntry> entries)
    {
        Dictionary<string, int> taken = [];
        return [.. entries.Select(entry => entry.IsAnnouncement ? 0 : (taken[entry.Requester] = taken.GetValueOrDefault(entry.Requester) + 1) - 1)];
    }
}
