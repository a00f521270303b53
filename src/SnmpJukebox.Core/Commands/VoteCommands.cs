using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Commands;

/// <summary>What one person does with the waiting songs that they back: those that they have asked for, or voted for.</summary>
internal sealed class VoteCommands(Draft draft, RequestCommands requests)
{
    private PlayQueue Queue => draft.Queue;

    private string OwnName => draft.Actor.Name;

    /// <summary>Votes for a song that waits, and asks for one that does not. Whoever has asked for it backs it already.</summary>
    public Refusal Back(uint songId) => draft.Run(Operation.Vote, () =>
    {
        if (Queue.Votable.FirstOrDefault(entry => entry.SongId == songId) is not { } waiting)
        {
            return requests.Make(new Request(songId));
        }

        return waiting.Requester == OwnName ? Refusal.None : requests.Make(new Request(songId, Place: RequestPlace.Vote));
    });

    /// <summary>Takes back someone's votes and requests. A request that others have voted for passes to the first of them.</summary>
    /// <param name="songIds">Null is all.</param>
    public Refusal Withdraw(string name, IReadOnlySet<uint>? songIds) => draft.Run(Operation.RemoveEntry, owner: name, command: () =>
    {
        var backed = Queue.Entries
            .Skip(Queue.FixedCount())
            .Where(entry => entry.Requester == name || entry.Voters.Contains(name))
            .Where(entry => songIds?.Contains(entry.SongId) != false)
            .ToList();
        if (backed.Count == 0)
        {
            return Refusal.None;
        }

        var hasChangedVotes = backed.Exists(entry => !entry.Voters.IsEmpty);
        foreach (var entry in backed)
        {
            draft.Queue = Without(name, entry) is { } staying ? Queue.Put(staying) : Queue.Remove(entry.Index);
        }

        if (hasChangedVotes && draft.Zone.Modes.Order == QueueOrder.Votes)
        {
            draft.Queue = Queue.Sorted(QueueOrder.Votes);
        }

        return draft.Done($"withdrew {backed.Count} of the votes and requests of {name}");
    });

    public Refusal ShuffleOwn() => draft.Run(Operation.Vote, () => ArrangeOwn("shuffled their own requests", own => own.Shuffle()));

    public Refusal PutFirstOfOwn(uint songId) => draft.Run(Operation.Vote, () =>
    {
        var waiting = Queue.Entries.Skip(Queue.FixedCount());
        if (waiting.FirstOrDefault(entry => entry.SongId == songId && entry.Requester == OwnName) is not { } chosen)
        {
            return draft.Refuse(Refusal.NoSuchEntry, "Only a waiting song that you have asked for yourself can be moved.");
        }

        return ArrangeOwn($"put song {songId} first of their own requests", own => own.OrderByDescending(entry => entry == chosen));
    });

    // Null if nobody is left to back it.
    private QueueEntry? Without(string name, QueueEntry entry)
    {
        var voters = entry.Voters.Remove(name);
        if (entry.Requester != name)
        {
            return entry with { Voters = voters };
        }

        return voters.FirstOrDefault(HasRoom) is { } heir ? entry with { Requester = heir, Voters = voters.Remove(heir) } : null;
    }

    // Or two people could get round the limit, by handing song after song from one to the other.
    private bool HasRoom(string heir) => Permissions.RequestsLeft(draft.Actor with { Name = heir }, draft.Zone) != 0;

    // They only swap places with each other, so nobody else's song moves.
    private Refusal ArrangeOwn(string change, Func<IEnumerable<QueueEntry>, IEnumerable<QueueEntry>> arrange)
    {
        if (!draft.MayReorder(Queue.Entries.Count))
        {
            return Refusal.Full;
        }

        var ownByRank = Queue.Entries
            .Skip(Queue.FixedCount())
            .Where(entry => entry.Requester == OwnName)
            .GroupBy(RankOf)
            .ToDictionary(rank => rank.Key, rank => new Queue<QueueEntry>(arrange(rank)));
        draft.Queue = Queue.WithWaiting(
            waiting => waiting.Select(entry => entry.Requester == OwnName ? ownByRank[RankOf(entry)].Dequeue() : entry));
        return draft.Done(change);
    }

    // Where votes order the queue, a song must not take a place that another's votes have won.
    private int RankOf(QueueEntry entry) => draft.Zone.Modes.Order == QueueOrder.Votes ? entry.Voters.Length : 0;
}
