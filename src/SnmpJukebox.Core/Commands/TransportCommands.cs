using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Commands;

/// <summary>Pausing, stopping, seeking and skipping.</summary>
public sealed class TransportCommands
{
    private readonly Draft _draft;

    internal TransportCommands(Draft draft) => _draft = draft;

    private ZoneState Zone => _draft.Zone;

    private PlayQueue Queue => _draft.Queue;

    public Refusal SetState(PlayState state) => _draft.Run(Operation.Transport, () =>
    {
        if (state == PlayState.Idle)
        {
            return Refusal.NotNow;
        }

        if (state == PlayState.Stopped && Queue.Entries.FirstOrDefault(entry => !entry.IsAnnouncement) is { } song)
        {
            _draft.Queue = Queue.Put(song.RestartedAt(TimeSpan.Zero));
        }

        NotePosition();
        _draft.Zone = Zone with { Transport = state };
        _draft.IsTransportChosen = true;
        return _draft.Done($"set it {state.ToString().ToLowerInvariant()}");
    });

    public Refusal SeekTo(TimeSpan position) => _draft.Run(Operation.Transport, () =>
    {
        if (Queue.Playing is not { } playing || _draft.State.Catalogue.Find(playing.SongId) is not { } song)
        {
            return Refusal.NotNow;
        }

        if (position < TimeSpan.Zero || position > song.Duration)
        {
            return Refusal.NotNow;
        }

        // Stopped means at the start.
        if (Zone.Transport == PlayState.Stopped && position > TimeSpan.Zero && !playing.IsAnnouncement)
        {
            _draft.Zone = Zone with { Transport = PlayState.Paused };
        }

        _draft.Queue = Queue.Put(playing.RestartedAt(position));
        return _draft.Done($"sought to {position.TotalSeconds:0.###} s");
    });

    /// <summary>Going back stops at the start.</summary>
    public Refusal SeekBy(TimeSpan offset)
    {
        if (offset == TimeSpan.Zero)
        {
            return Refusal.None;
        }

        var target = (_draft.Playing?.Position ?? TimeSpan.Zero) + offset;
        return SeekTo(target < TimeSpan.Zero ? TimeSpan.Zero : target);
    }

    /// <summary>Backwards it goes through the history.</summary>
    public Refusal Skip(int songs) => _draft.Run(Operation.Transport, () => songs switch
    {
        0 => Refusal.None,
        > 0 => SkipForward(songs),
        _ => SkipBack(-(long)songs),
    });

    /// <summary>The player has come to the end of an entry.</summary>
    internal void Finish(long ticket, bool hasFailed) => _draft.KeepBooks(() =>
    {
        if (Queue.Entries.FirstOrDefault(entry => entry.Ticket == ticket) is not { } entry)
        {
            return;
        }

        _draft.Remember(entry, hasFailed ? Ending.Failed : Ending.Played);
        var repeat = hasFailed || !Zone.MayRepeat(entry) ? RepeatMode.Off : Zone.Modes.Repeat;
        _draft.Queue = repeat switch
        {
            RepeatMode.One => Queue.Put(entry.Repeated()),
            RepeatMode.All => Queue.Remove(entry.Index).Append(entry.Repeated()),
            _ => Queue.Remove(entry.Index),
        };
    });

    /// <summary>Notes where the song is, for a restart.</summary>
    internal void Bookmark() => _draft.KeepBooks(NotePosition);

    private void NotePosition()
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
            if (Zone.Modes.Repeat == RepeatMode.All && Zone.MayRepeat(entry))
            {
                _draft.Queue = Queue.Append(entry.RestartedAt(TimeSpan.Zero));
            }
        }

        return _draft.Done($"skipped {songs}");
    }

    private Refusal SkipBack(long songs)
    {
        var earlier = Zone.History
            .Where(row => row.CanReturnTo && _draft.State.Catalogue.Contains(row.SongId))
            .TakeLast((int)Math.Min(songs, ZoneState.MostHistory))
            .ToList();
        if (earlier.Count < songs || Queue.Playing?.IsAnnouncement == true)
        {
            return Refusal.NotNow;
        }

        var returning = earlier.Select(row => new QueueEntry(0, row.SongId, row.Requester));
        var staying = Queue.Entries
            .SkipLast(HaveGoneRound(earlier) ? earlier.Count : 0)
            .Select((entry, place) => place == 0 ? entry.RestartedAt(TimeSpan.Zero) : entry);
        List<QueueEntry> order = [.. returning, .. staying];
        if (order.Count > PlayQueue.MostEntries)
        {
            return Refusal.Full;
        }

        _draft.Zone = Zone.ReturnedTo(earlier[0]);
        _draft.Queue = Queue.Arrange(order);
        return _draft.Done($"went back {songs}");
    }

    // With repeat all they went to the end of the queue, and come from there.
    private bool HaveGoneRound(List<HistoryEntry> played)
    {
        var lastInQueue = Queue.Entries.TakeLast(played.Count).Select(entry => entry.SongId);
        return Zone.Modes.Repeat == RepeatMode.All && lastInQueue.SequenceEqual(played.Select(row => row.SongId));
    }
}
