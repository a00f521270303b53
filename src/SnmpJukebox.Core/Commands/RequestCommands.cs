using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Commands;

/// <summary>Asking for music, and voting on it.</summary>
public sealed class RequestCommands
{
    private const int MostVoters = 200;

    private readonly Draft _draft;

    // So that several "next" requests in one transaction play in their own order.
    private int _placedNext;

    internal RequestCommands(Draft draft) => _draft = draft;

    private PlayQueue Queue => _draft.Queue;

    public Refusal Make(Request request)
    {
        if (!_draft.Actor.MayControl && request.Place is not (RequestPlace.End or RequestPlace.Vote or RequestPlace.Unvote))
        {
            return Refusal.NotAllowed;
        }

        List<QueueEntry> entries = [.. SongsFor(request).Take(PlayQueue.MostEntries + 1).Select(song => new QueueEntry(0, song.Id, _draft.Actor.Name))];
        var staying = request.Place switch { RequestPlace.Replace => 0, RequestPlace.Now => Math.Max(0, Queue.Entries.Count - 1), _ => Queue.Entries.Count };
        return entries.Count == 0 ? Refusal.UnknownId
            : request.Seconds > 0 && request.Place != RequestPlace.Interrupt ? Refusal.NotNow
            : request.Place != RequestPlace.End && !_draft.MayReorder(Queue.Entries.Count + entries.Count) ? Refusal.Full
            : request.Place is RequestPlace.Vote or RequestPlace.Unvote ? Vote(request)
            : staying + entries.Count > PlayQueue.MostEntries ? Refusal.Full
            : _draft.Done($"requested {request}", Place(entries, request));
    }

    private IEnumerable<Song> SongsFor(Request request) => request.Kind switch
    {
        RequestKind.Song => _draft.State.Catalogue.Find(request.Id) is { } song ? [song] : [],
        RequestKind.Playlist => _draft.State.SongsOf(_draft.State.FindPlaylist(request.Id)?.Songs ?? PlayQueue.Empty),
        _ => _draft.State.Catalogue.FindGroup(Enum.Parse<GroupKind>($"{request.Kind}"), request.Id)?.Songs ?? [],
    };

    private PlayQueue Place(List<QueueEntry> entries, Request request)
    {
        switch (request.Place)
        {
            case RequestPlace.End:
                if (_draft.Zone.Modes.Order == QueueOrder.Fair)
                {
                    _draft.AwaitingTurns.UnionWith(entries.Select(entry => entry.Identity));
                }

                return Queue.Append(entries);
            case RequestPlace.Next:
                var before = _placedNext;
                _placedNext += entries.Count - (Queue.Playing is null ? 1 : 0);
                return Queue.WithWaiting(waiting => [.. waiting.Take(before), .. entries, .. waiting.Skip(before)]);
            case RequestPlace.Interrupt:
                TimeSpan? limit = request.Seconds > 0 ? TimeSpan.FromSeconds(request.Seconds) : null;
                var rows = _draft.Playing is { } playing ? Queue.Put(playing).Entries : [];
                var announcements = rows.TakeWhile(entry => entry.IsAnnouncement).ToList();
                return Queue.Arrange([.. announcements, .. entries.Select(entry => entry with { IsAnnouncement = true, Limit = limit }), .. rows.Skip(announcements.Count)]);
            default:
                _draft.EndPlaying(Ending.Skipped);
                _draft.Zone = _draft.Zone with { Transport = PlayState.Playing };
                return Queue.Arrange([.. entries, .. request.Place == RequestPlace.Replace ? [] : Queue.Entries.Where(entry => !entry.IsAnnouncement)]);
        }
    }

    // Each voter has one vote for an entry.
    private Refusal Vote(Request request)
    {
        if (request.Kind != RequestKind.Song || Queue.Votable.FirstOrDefault(entry => entry.SongId == request.Id) is not { } entry)
        {
            return Refusal.NotNow;
        }

        var (voter, isFor) = (_draft.Actor.Name, request.Place == RequestPlace.Vote);
        if (entry.Voters.Contains(voter) == isFor)
        {
            return Refusal.None;
        }

        entry = entry with { Voters = isFor ? entry.Voters.Add(voter) : entry.Voters.Remove(voter) };
        return entry.Voters.Length > MostVoters
            ? Refusal.Full
            : _draft.Done($"{(isFor ? "voted" : "withdrew a vote")} for song {request.Id}", _draft.Zone.Modes.Order == QueueOrder.Votes ? Queue.PlacedByVotes(entry) : Queue.Put(entry));
    }
}
