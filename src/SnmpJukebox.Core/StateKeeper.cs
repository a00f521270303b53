using Microsoft.Extensions.Logging;
using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Library.Searching;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core;

/// <summary>Holds the current state. Readers take no lock; writers go one at a time, and store before they publish.</summary>
internal sealed class StateKeeper : IDisposable
{
    private readonly StateStore _store;
    private readonly SongSearch _search;
    private readonly ILogger _logger;
    private readonly SemaphoreSlim _turn = new(1);
    private volatile JukeboxState _state;
    private volatile string? _storageFailure;

    public StateKeeper(StateStore store, SongSearch search, TimeProvider time, ILogger logger)
    {
        _store = store;
        _search = search;
        _logger = logger;
        _state = store.Saved;
        Time = time;
        Players = new Player?[_state.Zones.Length];
        StandIns = new bool[_state.Zones.Length];
        store.LoadReceipts().ForEach(Receipts.Add);
    }

    /// <summary>Raised during the writer's turn, so in order, and before a change is acknowledged.</summary>
    public event Action<JukeboxState>? Changed;

    /// <summary>Raised after <see cref="Changed"/> for what follows from a change, so that its handlers can read the new state.</summary>
    public event Action<int, Happening>? Happened;

    /// <summary>Likewise, when an announcement has ended in the last of its zones.</summary>
    public event Action<Announcement>? AnnouncementEnded;

    /// <summary>Likewise, with the zone's number.</summary>
    public event Action<int>? TimerMissed;

    public event Action? ScanWanted;

    /// <summary>At least once a second while the zones play, so that a quick check needs no thread to wake for it.</summary>
    public event Action? Ticked;

    public JukeboxState State => _state;

    public TimeProvider Time { get; }

    public DateTime Now => Time.GetUtcNow().UtcDateTime;

    /// <summary>By zone, once it plays.</summary>
    public Player?[] Players { get; }

    /// <summary>By zone: its output stands in for a missing card. Set before it plays, and cleared when the card comes.</summary>
    public bool[] StandIns { get; }

    public bool ArePlaysStored => ReferenceEquals(_store.Saved.Plays, _state.Plays);

    /// <summary>Why the last save failed, if it did.</summary>
    public string? StorageFailure => _storageFailure;

    /// <summary>For whoever has the turn.</summary>
    public Receipts Receipts { get; } = new();

    public Transaction Begin(int zone, Actor actor)
    {
        _turn.Wait();
        var draft = new Draft(_state, zone, actor, Now, Players[zone]?.Progress)
        {
            Surroundings = new Surroundings(Players, StandIns[zone], ArePlaysStored),
        };
        return new Transaction(this, draft, _search);
    }

    public void EndTurn() => _turn.Release();

    /// <summary>For what has happened whether or not the disk takes it, such as a song's end. The next save catches up.</summary>
    public void Record(int zone, Action<Transaction> fact) => Record(zone, Actor.Jukebox, fact);

    public void Record(int zone, Actor actor, Action<Transaction> fact)
    {
        using var transaction = Begin(zone, actor);
        fact(transaction);
        transaction.TryStore();
        transaction.Publish();
    }

    public bool TrySave(JukeboxState state, IReadOnlyList<Receipt> receipts, IReadOnlyList<Receipt> withdrawn)
    {
        try
        {
            var hasWritten = _store.Save(state, receipts, withdrawn);
            if (hasWritten)
            {
                _storageFailure = null;
            }

            return true;
        }
        catch (StorageException exception)
        {
            if (exception.Message != _storageFailure)
            {
                _storageFailure = exception.Message;
                _logger.NotStored(exception.Message);
            }

            return false;
        }
    }

    public void Publish(JukeboxState state, bool wantsScan)
    {
        var before = _state;
        _state = state;
        Changed?.Invoke(state);
        for (var zone = 0; zone < state.Zones.Length; zone++)
        {
            RaiseDifferences(zone, before.Zones[zone], state.Zones[zone]);
        }

        if (before.Announcements != state.Announcements)
        {
            ReportAnnouncements(before.Announcements, state);
        }

        if (wantsScan)
        {
            ScanWanted?.Invoke();
        }
    }

    /// <summary>Tells the listeners of the same state again, when something outside it bears on what they make of it.</summary>
    public void Republish()
    {
        using var turn = Begin(0, Actor.Jukebox);
        Changed?.Invoke(_state);
    }

    public void Raise(int zone, Happening happening) => Happened?.Invoke(zone, happening);

    public void Tick() => Ticked?.Invoke();

    public void LogChanges(Actor actor, string zone, List<string> changes)
    {
        const int MostNamed = 10;
        if (actor == Actor.Jukebox || changes.Count == 0)
        {
            return;
        }

        var summary = string.Join("; ", changes.Take(MostNamed));
        if (changes.Count > MostNamed)
        {
            summary += $"; and {changes.Count - MostNamed} more";
        }

        _logger.Changed(actor.Description, zone, summary);
    }

    public void Dispose() => _turn.Dispose();

    private void ReportAnnouncements(AnnouncementList before, JukeboxState state)
    {
        foreach (var earlier in before.Unfinished)
        {
            if (state.Announcements.Find(earlier.Id) is not { } now || ReferenceEquals(now, earlier))
            {
                continue;
            }

            foreach (var missed in now.Deliveries.Where(delivery => delivery.IsMissed && earlier.In(delivery.Zone)?.HasEnded == false))
            {
                _logger.NotHeard(now.Id, $"{now.Request}", state.Zones[missed.Zone].Name, missed.Reason);
            }

            if (now.HasEnded)
            {
                AnnouncementEnded?.Invoke(now);
            }
        }
    }

    private void RaiseDifferences(int zone, ZoneState before, ZoneState now)
    {
        if (before.State != now.State)
        {
            Raise(zone, Happening.PlayStateChanged);
        }

        if (before.Queue.Playing is not null && now.Queue.Playing is null && !now.IsLive)
        {
            Raise(zone, Happening.QueueEmpty);
        }

        if (now.IsLive && (!before.IsLive || before.Tuning!.TitleOrName != now.Tuning!.TitleOrName))
        {
            Raise(zone, Happening.SongStarted);
        }

        if (before.Tone != now.Tone || before.Modes.IsMuted != now.Modes.IsMuted)
        {
            Raise(zone, Happening.ControlChanged);
        }

        if (before.TimersMissed != now.TimersMissed)
        {
            TimerMissed?.Invoke(zone);
        }
    }
}
