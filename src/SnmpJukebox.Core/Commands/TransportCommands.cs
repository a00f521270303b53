using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Commands;

/// <summary>Pausing, stopping, seeking and skipping.</summary>
public sealed class TransportCommands
{
    private readonly Draft _draft;

    internal TransportCommands(Draft draft) => _draft = draft;

    private PlayQueue Queue => _draft.Queue;

    public Refusal SetState(PlayState state)
    {
        if (!_draft.Actor.MayControl || state == PlayState.Idle)
        {
            return _draft.Actor.MayControl ? Refusal.NotNow : Refusal.NotAllowed;
        }

        if (state == PlayState.Stopped && Queue.Entries.FirstOrDefault(entry => !entry.IsAnnouncement) is { } song)
        {
            _draft.Queue = Queue.Put(song.RestartedAt(TimeSpan.Zero));
        }

        Bookmark();
        (_draft.Zone, _draft.IsTransportChosen) = (_draft.Zone with { Transport = state }, true);
        return _draft.Done($"set it {state.ToString().ToLowerInvariant()}");
    }

    public Refusal SeekTo(TimeSpan position)
    {
        if (!_draft.Actor.MayControl || Queue.Playing is not { } playing || position < TimeSpan.Zero || !(position <= _draft.State.Catalogue.Find(playing.SongId)?.Duration))
        {
            return _draft.Actor.MayControl ? Refusal.NotNow : Refusal.NotAllowed;
        }

        // Stopped means at the start.
        _draft.Zone = _draft.Zone.Transport == PlayState.Stopped && position > TimeSpan.Zero && !playing.IsAnnouncement ? _draft.Zone with { Transport = PlayState.Paused } : _draft.Zone;
        return _draft.Done($"sought to {position.TotalSeconds:0.###} s", Queue.Put(playing.RestartedAt(position)));
    }

    /// <summary>Going back stops at the start.</summary>
    public Refusal SeekBy(TimeSpan offset) => offset == TimeSpan.Zero ? Refusal.None : SeekTo(TimeSpan.FromTicks(Math.Max(0, ((_draft.Playing?.Position ?? default) + offset).Ticks)));

    /// <summary>Backwards it goes through the history.</summary>
    public Refusal Skip(int songs) => !_draft.Actor.MayControl ? Refusal.NotAllowed : songs switch { 0 => Refusal.None, > 0 => SkipForward(songs), _ => SkipBack(-(long)songs) };

    /// <summary>The player has come to the end of an entry.</summary>
    internal void Finish(long ticket, bool hasFailed)
    {
        if (Queue.Entries.FirstOrDefault(entry => entry.Ticket == ticket) is not { } entry)
        {
            return;
        }

        _draft.Remember(entry, hasFailed ? Ending.Failed : Ending.Played);
        _draft.Queue = (hasFailed || entry.IsAnnouncement ? RepeatMode.Off : _draft.Zone.Modes.Repeat) switch
        {
            RepeatMode.One => Queue.Put(entry.Repeated()),
            RepeatMode.All => Queue.Remove(entry.Index).Append(entry.Repeated()),
            _ => Queue.Remove(entry.Index),
        };
    }

    /// <summary>Notes where the song is, for a restart.</summary>
    internal void Bookmark()
    {
        if (_draft.Playing is { } playing && !ReferenceEquals(playing, Queue.Playing))
        {
            _draft.Queue = Queue.Put(playing);
        }
    }

    private Refusal SkipForward(int songs)
    {
        if (songs > Queue.Entries.Count)
        {
            return Refusal.NotNow;
        }

        foreach (var entry in Queue.Entries.Take(songs).ToList())
        {
            _draft.Remember(entry, Ending.Skipped);
            _draft.Queue = Queue.Remove(entry.Index);
            _draft.Queue = _draft.Zone.Modes.Repeat == RepeatMode.All && !entry.IsAnnouncement ? Queue.Append(entry.RestartedAt(TimeSpan.Zero)) : Queue;
        }

        return _draft.Done($"skipped {songs}");
    }

    private Refusal SkipBack(long songs)
    {
        List<HistoryEntry> earlier = [.. _draft.Zone.History.Where(row => row.CanReturnTo && _draft.State.Catalogue.Find(row.SongId) is not null).TakeLast((int)Math.Min(songs, ZoneState.MostHistory))];
        if (earlier.Count < songs || Queue.Playing?.IsAnnouncement == true)
        {
            return Refusal.NotNow;
        }

        // With repeat all they went to the end of the queue, and come from there.
        var isRotation = _draft.Zone.Modes.Repeat == RepeatMode.All && Queue.Entries.TakeLast(earlier.Count).Select(entry => entry.SongId).SequenceEqual(earlier.Select(row => row.SongId));
        List<QueueEntry> order =
        [
            .. earlier.Select(row => new QueueEntry(0, row.SongId, row.Requester)),
            .. Queue.Entries.SkipLast(isRotation ? earlier.Count : 0).Select((entry, place) => place == 0 ? entry.RestartedAt(TimeSpan.Zero) : entry),
        ];
        if (order.Count > PlayQueue.MostEntries)
        {
            return Refusal.Full;
        }

        _draft.Zone = _draft.Zone with { History = _draft.Zone.History.ConvertAll(row => row.Index >= earlier[0].Index && row.CanReturnTo ? row with { CanReturnTo = false } : row) };
        return _draft.Done($"went back {songs}", Queue.Arrange(order));
    }
}
