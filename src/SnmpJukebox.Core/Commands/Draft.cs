using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Commands;

/// <summary>The copy of the state that the commands of one transaction work on, from one zone.</summary>
/// <param name="progress">How far that zone's player has got.</param>
internal sealed class Draft(JukeboxState state, int zone, Actor actor, DateTime time, Progress? progress)
{
    // Nobody else can write meanwhile, so one request gets about a fifth of a second.
    private const int MostRowsReordered = 50 * PlayQueue.MostEntries;

    private readonly JukeboxState _before = state;
    private int _rowsReordered;

    public JukeboxState State { get; set; } = state;

    public Actor Actor => actor;

    public DateTime Now => time;

    /// <summary>The commands of one request count as simultaneous, so for their checks "playing" is what played before it.</summary>
    public QueueEntry? PlayingBefore => _before.Zones[zone].Queue.Playing;

    /// <summary>The request itself says whether to play.</summary>
    public bool IsTransportChosen { get; set; }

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
    public QueueEntry? Playing => Queue.Playing is { } entry && entry.Ticket == progress?.CueId && entry.Position != progress.Position
        ? entry with { Position = progress.Position }
        : Queue.Playing;

    /// <summary>The entry that had this index before the request, though an earlier command may have given it another.</summary>
    public QueueEntry? Find(uint index) => Queue.FindAsIn(_before.Zones[zone].Queue, index);

    /// <summary>Likewise in a playlist.</summary>
    public QueueEntry? Find(uint playlist, uint index) => State.FindPlaylist(playlist)?.Songs.FindAsIn(_before.FindPlaylist(playlist)?.Songs ?? PlayQueue.Empty, index);

    /// <summary>Counts a command that goes through this many rows. False once the request has had its share.</summary>
    public bool MayReorder(int rows) => (_rowsReordered += rows) <= MostRowsReordered;

    public Refusal Done(string change)
    {
        Changes.Add(change);
        return Refusal.None;
    }

    public Refusal Done(string change, PlayQueue queue)
    {
        Queue = queue;
        return Done(change);
    }

    /// <summary>Takes the playing entry out, and into the history. A song that never got to start leaves no trace there.</summary>
    public void EndPlaying(Ending ending)
    {
        if (Queue.Playing is not { } entry)
        {
            return;
        }

        Queue = Queue.Remove(entry.Index);
        if (ending != Ending.Skipped || entry.Identity == PlayingBefore?.Identity)
        {
            Remember(entry, ending);
        }
    }

    public void Remember(QueueEntry entry, Ending ending)
    {
        var history = Zone.History.Count < ZoneState.MostHistory ? Zone.History : Zone.History.RemoveAt(0);
        var row = new HistoryEntry((Zone.History.LastOrDefault()?.Index ?? 0) + 1, entry.SongId, time, entry.Requester, ending) { CanReturnTo = ending != Ending.Failed && !entry.IsAnnouncement };
        Zone = Zone with { History = history.Add(row) };
        if (ending == Ending.Played)
        {
            State = State with { PlayCounts = State.PlayCounts.SetItem(entry.SongId, State.PlayCounts.GetValueOrDefault(entry.SongId) + 1) };
        }
    }

    /// <summary>The state to commit. A pause ends when an operator removes the last song that it held, and autoplay fills what is empty.</summary>
    public JukeboxState Settle()
    {
        if (AwaitingTurns.Count > 0)
        {
            Queue = Queue.PlacedFairly(AwaitingTurns);
        }

        if (PlayingBefore is { IsAnnouncement: false } && Queue.Playing is null && Zone.Transport != PlayState.Playing && actor.MayControl && !IsTransportChosen)
        {
            Zone = Zone with { Transport = PlayState.Playing };
        }

        return State = State with { Zones = [.. State.Zones.Select(each => Autoplay.Fill(each, State))] };
    }
}
