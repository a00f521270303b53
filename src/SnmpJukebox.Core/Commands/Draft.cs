using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Commands;

/// <summary>
/// The copy of the state that the commands of one transaction work on, from one zone. It changes
/// only inside <see cref="Run"/>, so no command can go round <see cref="Permissions"/>.
/// </summary>
/// <param name="progress">How far that zone's player has got.</param>
internal sealed class Draft(JukeboxState state, int zone, Actor actor, DateTime time, Progress? progress)
{
    // Nobody else can write meanwhile, so one request gets about a fifth of a second.
    private const int MostRowsReordered = 50 * PlayQueue.MostEntries;

    private readonly JukeboxState _before = state;
    private JukeboxState _state = state;
    private readonly HashSet<Operation> _operations = [];
    private int _rowsReordered;
    private int _commandsRunning;

    public JukeboxState State
    {
        get => _state;
        set
        {
            RequirePermit();
            _state = value;
        }
    }

    public Actor Actor => actor;

    public DateTime Now => time;

    public int ZoneNumber => zone;

    public DeliveryBooks Deliveries => new(this);

    public PlayBooks PlayBooks => field ??= new(this, _before.Zones[zone]);

    public AnnouncementPlayBooks AnnouncementPlays => new(this);

    public Progress? Progress => progress;

    public Surroundings Surroundings { get; init; }

    /// <summary>A sentence on the first refusal that has one.</summary>
    public string? Explanation { get; private set; }

    /// <summary>It only makes or cancels announcements, which must be heard whether or not the disk takes them.</summary>
    public bool MayGoUnstored => _operations.Count > 0 && _operations.IsSubsetOf([Operation.Announce, Operation.CancelAnnouncement]);

    /// <summary>The commands of one request count as simultaneous, so for their checks "playing" is what played before it.</summary>
    public QueueEntry? PlayingBefore => _before.Zones[zone].Queue.Playing;

    /// <summary>The request itself says whether to play.</summary>
    public bool IsTransportChosen { get; set; }

    /// <summary>The zone as the schedule has left it in this transaction, or else as it was before. What differs is a person's doing.</summary>
    public ZoneState Scheduled { get; set; } = state.Zones[zone];

    /// <summary>The identities of new entries that get their fair places at the end, all in one go.</summary>
    public HashSet<long> AwaitingTurns { get; } = [];

    /// <summary>For the log.</summary>
    public List<string> Changes { get; } = [];

    public ZoneState Zone
    {
        get => State.Zones[zone];
        set => State = State with { Zones = State.Zones.SetItem(zone, value) };
    }

    public PlayQueue Queue
    {
        get => Zone.Queue;
        set => Zone = Zone with { Queue = value };
    }

    /// <summary>The playing entry, with where it has got to as its position.</summary>
    public QueueEntry? Playing
    {
        get
        {
            var entry = Queue.Playing;
            if (entry is null || entry.Ticket != progress?.CueId || entry.Position == progress.Position)
            {
                return entry;
            }

            return entry with { Position = progress.Position };
        }
    }

    /// <summary>Carries out a command, if the actor may give it.</summary>
    /// <param name="owner">The name of whoever made the thing that it changes, if that matters.</param>
    public Refusal Run(Operation operation, Func<Refusal> command, string? owner = null)
    {
        if (!Permissions.Allow(actor, operation, owner))
        {
            return Refusal.NotAllowed;
        }

        if (!actor.MayUse(Zone.Name))
        {
            return Refuse(Refusal.NotAllowed, $"You may not use the zone {Zone.Name}.");
        }

        _operations.Add(operation);
        return WithPermit(command);
    }

    /// <param name="sentence">Tells a person why, and what to do.</param>
    public Refusal Refuse(Refusal refusal, string? sentence)
    {
        Explanation ??= sentence;
        return refusal;
    }

    /// <summary>Records what the jukebox itself has found to be so.</summary>
    public void KeepBooks(Action entry)
    {
        var refusal = Run(Operation.KeepBooks, () =>
        {
            entry();
            return Refusal.None;
        });
        if (refusal != Refusal.None)
        {
            throw new InvalidOperationException("Only the jukebox itself keeps the books.");
        }
    }

    /// <summary>The entry that had this index before the request, though an earlier command may have given it another.</summary>
    public QueueEntry? Find(uint index) => Queue.FindAsIn(_before.Zones[zone].Queue, index);

    /// <summary>Likewise in a playlist.</summary>
    public QueueEntry? Find(uint playlist, uint index)
    {
        var songsBefore = _before.FindPlaylist(playlist)?.Songs ?? PlayQueue.Empty;
        return State.FindPlaylist(playlist)?.Songs.FindAsIn(songsBefore, index);
    }

    /// <summary>Counts a command that goes through this many rows. False once the request has had its share.</summary>
    public bool MayReorder(int rows)
    {
        _rowsReordered += rows;
        return _rowsReordered <= MostRowsReordered;
    }

    /// <param name="change">For the log, such as "cleared the queue".</param>
    public Refusal Done(string change)
    {
        RequirePermit();
        Changes.Add(change);
        return Refusal.None;
    }

    /// <summary>Takes the playing entry out, and into the history. A song that never got to start leaves no trace there.</summary>
    public void SkipPlaying()
    {
        if (Queue.Playing is not { } entry)
        {
            return;
        }

        Queue = Queue.Remove(entry.Index);
        if (entry.Identity == PlayingBefore?.Identity)
        {
            Remember(entry, Ending.Skipped);
        }
    }

    public void Remember(QueueEntry entry, Ending ending)
    {
        Zone = Zone.Remembering(entry, ending, time);
        PlayBooks.NoteRemembered(entry);
        if (ending == Ending.Played)
        {
            var count = State.PlayCounts.GetValueOrDefault(entry.SongId) + 1;
            State = State with { PlayCounts = State.PlayCounts.SetItem(entry.SongId, count) };
        }
    }

    /// <summary>The state to commit, with all that follows from the commands.</summary>
    public JukeboxState Settle() => WithPermit(() =>
    {
        if (AwaitingTurns.Count > 0)
        {
            Queue = Queue.PlacedFairly(AwaitingTurns);
        }

        if (Queue.Playing is { Origin: EntryOrigin.Autoplay } && IsTunedByHand())
        {
            SkipPlaying();
        }

        if (EndsPause())
        {
            Zone = Zone with { Transport = PlayState.Playing };
        }

        if (Zone.Standing is not null)
        {
            Zone = Zone.NotingOverrides(Scheduled);
        }

        State = State with { Zones = [.. State.Zones.Select(each => Autoplay.Fill(Tuning.Follow(each, State), State))] };
        PlayBooks.Settle();
        new StationPlayBooks(this, _before.Zones[zone]).Settle();
        return State;
    });

    // A slot lets the song play to its end, but a person who tunes wants to hear the station.
    private bool IsTunedByHand() =>
        Zone.Modes.Source == AutoplaySource.Station
        && !MusicSource.Of(Zone.Modes).IsSetIn(Scheduled.Modes)
        && State.FindStation(Zone.Modes.AutoplayStation) is not null;

    // A pause ends when someone who could have ended it removes the last song that it held.
    private bool EndsPause()
    {
        var hasLostLastSong = PlayingBefore is { IsAnnouncement: false } && Queue.Playing is null;
        return hasLostLastSong
            && Zone.Transport != PlayState.Playing
            && !IsTransportChosen
            && !Zone.IsClosed
            && Permissions.Allow(actor, Operation.Transport);
    }

    private T WithPermit<T>(Func<T> change)
    {
        _commandsRunning++;
        try
        {
            return change();
        }
        finally
        {
            _commandsRunning--;
        }
    }

    private void RequirePermit()
    {
        if (_commandsRunning == 0)
        {
            throw new InvalidOperationException("A command changes the draft only inside Draft.Run, which checks who may give it.");
        }
    }
}
