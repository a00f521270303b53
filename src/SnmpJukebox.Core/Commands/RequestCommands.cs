using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Commands;

/// <summary>Asking for music, and voting on it.</summary>
public sealed class RequestCommands
{
    private const int MostVoters = 200;
    private const int ExtraInterruptions = 100;

    private readonly Draft _draft;

    // So that several "next" requests in one transaction play in their own order.
    private int _placedNext;
    private long _lastIdentity;

    internal RequestCommands(Draft draft) => _draft = draft;

    private PlayQueue Queue => _draft.Queue;

    /// <summary>The entry that the last request made first, or voted on. Its index is final only once the transaction is stored.</summary>
    internal QueueEntry? LastEntry => Queue.Entries.FirstOrDefault(entry => entry.Identity == _lastIdentity);

    public Refusal Make(Request request) => Make(request, request.SongsIn(_draft.State), $"{request}");

    /// <summary>Asks for songs that no id stands for, such as a folder's.</summary>
    /// <param name="what">For the log.</param>
    internal Refusal MakeOf(IEnumerable<Song> songs, RequestPlace place, string what) =>
        Make(new Request(Id: 0, RequestKind.Playlist, place), songs, $"{what} ({place.ToString().ToLowerInvariant()})");

    private Refusal Make(Request request, IEnumerable<Song> songs, string what) => _draft.Run(OperationOf(request.Place), () =>
    {
        var entries = EntriesFor(songs);
        if (entries.Count == 0)
        {
            return Refusal.UnknownId;
        }

        if (request.Seconds > 0 && request.Place != RequestPlace.Interrupt)
        {
            return Refusal.NotNow;
        }

        if (request.Place != RequestPlace.End && !_draft.MayReorder(Queue.Entries.Count + entries.Count))
        {
            return Refusal.Full;
        }

        if (request.Place is RequestPlace.Vote or RequestPlace.Unvote)
        {
            return Vote(request);
        }

        if (Permissions.LimitRequest(_draft.Actor, _draft.Zone, entries.Count, _draft.State.Schedule) is { } limited)
        {
            return _draft.Refuse(limited.Refusal, limited.Explanation);
        }

        if (entries.Count > PlayQueue.MostEntries || RowsStaying(request.Place) + entries.Count > MostRows(request.Place))
        {
            return Refusal.Full;
        }

        _draft.Queue = Place(entries, request);
        _lastIdentity = entries[0].Identity;
        return _draft.Done($"requested {what}");
    });

    private static Operation OperationOf(RequestPlace place) => place switch
    {
        RequestPlace.End => Operation.RequestInTurn,
        RequestPlace.Vote or RequestPlace.Unvote => Operation.Vote,
        _ => Operation.RequestOutOfTurn,
    };

    // An interruption gets in even when the queue is full.
    private static int MostRows(RequestPlace place) =>
        place == RequestPlace.Interrupt ? PlayQueue.MostEntries + ExtraInterruptions : PlayQueue.MostEntries;

    // One more than fits is enough to tell that they do not.
    private List<QueueEntry> EntriesFor(IEnumerable<Song> songs)
    {
        var origin = Permissions.Allow(_draft.Actor, Operation.ArrangeQueue) ? EntryOrigin.Writer : EntryOrigin.Guest;
        return [.. songs.Take(PlayQueue.MostEntries + 1).Select(song => new QueueEntry(0, song.Id, _draft.Actor.Name) { Origin = origin })];
    }

    private int RowsStaying(RequestPlace place) => place switch
    {
        RequestPlace.Replace => 0,
        RequestPlace.Now => Math.Max(0, Queue.Entries.Count - 1),
        _ => Queue.Entries.Count,
    };

    private PlayQueue Place(List<QueueEntry> entries, Request request) => request.Place switch
    {
        RequestPlace.End => PlaceAtEnd(entries),
        RequestPlace.Next => PlaceNext(entries),
        RequestPlace.Interrupt => PlaceAsInterruption(entries, request.Seconds),
        _ => PlaceNow(entries, keepsWaiting: request.Place != RequestPlace.Replace),
    };

    private PlayQueue PlaceAtEnd(List<QueueEntry> entries)
    {
        if (_draft.Zone.Modes.Order == QueueOrder.Fair)
        {
            _draft.AwaitingTurns.UnionWith(entries.Select(entry => entry.Identity));
        }

        return Queue.Append(entries);
    }

    private PlayQueue PlaceNext(List<QueueEntry> entries)
    {
        var before = _placedNext;

        // In an empty queue the first of them plays, and so does not wait.
        _placedNext += Queue.Playing is null ? entries.Count - 1 : entries.Count;
        return Queue.WithWaiting(waiting => [.. waiting.Take(before), .. entries, .. waiting.Skip(before)]);
    }

    private PlayQueue PlaceAsInterruption(List<QueueEntry> entries, uint seconds)
    {
        TimeSpan? limit = seconds > 0 ? TimeSpan.FromSeconds(seconds) : null;
        var rows = _draft.Playing is { } playing ? Queue.Put(playing).Entries : [];
        var earlier = rows.TakeWhile(entry => entry.IsAnnouncement).ToList();
        var added = entries.Select(entry => entry with { IsAnnouncement = true, Limit = limit });
        return Queue.Arrange([.. earlier, .. added, .. rows.Skip(earlier.Count)]);
    }

    private PlayQueue PlaceNow(List<QueueEntry> entries, bool keepsWaiting)
    {
        _draft.SkipPlaying();
        _draft.Zone = _draft.Zone with { Transport = PlayState.Playing };
        var waiting = keepsWaiting ? Queue.Entries.Where(entry => !entry.IsAnnouncement) : [];
        return Queue.Arrange([.. entries, .. waiting]);
    }

    // Each voter has one vote for an entry.
    private Refusal Vote(Request request)
    {
        if (request.Kind != RequestKind.Song || Queue.Votable.FirstOrDefault(entry => entry.SongId == request.Id) is not { } entry)
        {
            return Refusal.NotNow;
        }

        _lastIdentity = entry.Identity;
        var voter = _draft.Actor.Name;
        var isFor = request.Place == RequestPlace.Vote;
        if (entry.Voters.Contains(voter) == isFor)
        {
            return Refusal.None;
        }

        var voted = entry with { Voters = isFor ? entry.Voters.Add(voter) : entry.Voters.Remove(voter) };
        if (voted.Voters.Length > MostVoters)
        {
            return Refusal.Full;
        }

        _draft.Queue = _draft.Zone.Modes.Order == QueueOrder.Votes ? Queue.PlacedByVotes(voted) : Queue.Put(voted);
        return _draft.Done($"{(isFor ? "voted" : "withdrew a vote")} for song {request.Id}");
    }
}
