using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Commands;

/// <summary>What one person does with the waiting songs that they back: those that they have asked for, or voted for.</summary>
internal sealed class VoteCommands(Draft draft, RequestCommands requests)
{
    private PlayQueue Queue => draft.Queue;

    private string OwnName => draft.Actor.Name;

    // A stopped zone plays nothing, so to its users the first song still waits, though no ordering moves it.
    private QueueEntry? NextToStart =>
        draft.Zone.State == PlayState.Stopped && Queue.Playing is { IsAnnouncement: false } first ? first : null;

    private IEnumerable<QueueEntry> Waiting => Queue.Entries.Skip(NextToStart is null ? Queue.FixedCount() : 0);

    /// <summary>Votes for a song that waits, and asks for one that does not. Whoever has asked for it backs it already.</summary>
    public Refusal Back(uint songId) => draft.Run(Operation.Vote, () =>
    {
        if (!draft.MayReorder(Queue.Entries.Count))
        {
            return Refusal.Full;
        }

        if (NextToStart is { } first && first.SongId == songId && IsBackedBy(OwnName, first))
        {
            return Refusal.None;
        }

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
        var backed = Waiting.Where(entry => IsBackedBy(name, entry) && songIds?.Contains(entry.SongId) != false).ToList();
        if (backed.Count == 0)
        {
            return Refusal.None;
        }

        backed.ForEach(entry => WithdrawFrom(entry, name));
        if (draft.Zone.Modes.Order == QueueOrder.Votes)
        {
            PlaceByVotes(backed.Select(entry => entry.Identity).ToHashSet());
        }

        return draft.Done($"withdrew {backed.Count} of the votes and requests of {name}");
    });

    public Refusal ShuffleOwn() => draft.Run(Operation.Vote, () => ArrangeOwn("shuffled their own requests", own => own.Shuffle()));

    public Refusal PutFirstOfOwn(uint songId) => draft.Run(Operation.Vote, () =>
    {
        if (Waiting.FirstOrDefault(entry => entry.SongId == songId && entry.Requester == OwnName) is not { } chosen)
        {
            return draft.Refuse(Refusal.NoSuchEntry, "Only a waiting song that you have asked for yourself can be moved.");
        }

        return ArrangeOwn($"put song {songId} first of their own requests", own => own.OrderByDescending(entry => entry == chosen));
    });

    private static bool IsBackedBy(string name, QueueEntry entry) => entry.Requester == name || entry.Voters.Contains(name);

    private void WithdrawFrom(QueueEntry entry, string name)
    {
        if (Without(name, entry) is { } staying)
        {
            draft.Queue = Queue.Put(staying);
        }
        else if (entry == Queue.Playing)
        {
            draft.SkipPlaying();
        }
        else
        {
            draft.Queue = Queue.Remove(entry.Index);
        }
    }

    // Only these move, so what an operator has arranged stays.
    private void PlaceByVotes(HashSet<long> identities)
    {
        var moving = Queue.Entries.Skip(Queue.FixedCount()).Where(entry => identities.Contains(entry.Identity));
        draft.Queue = Queue.PlacedByVotes([.. moving]);
    }

    // Null if nobody is left to back it.
    private QueueEntry? Without(string name, QueueEntry entry)
    {
        var voters = entry.Voters.Remove(name);
        if (entry.Requester != name)
        {
            return entry with { Voters = voters };
        }

        if (voters.FirstOrDefault(HasRoom) is not { } heir)
        {
            return null;
        }

        // A voter's level is not kept, and a guest's song must not outlast closing time as a writer's does.
        return entry with { Requester = heir, Voters = voters.Remove(heir), Origin = EntryOrigin.Guest };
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
