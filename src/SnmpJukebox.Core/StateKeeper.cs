using Microsoft.Extensions.Logging;
using SnmpJukebox.Audio.Playing;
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
        (_store, _search, Time, _logger, _state) = (store, search, time, logger, store.Saved);
        Players = new Player?[_state.Zones.Length];
        store.LoadReceipts().ForEach(Receipts.Add);
    }

    /// <summary>Raised during the writer's turn, so in order, and before a change is acknowledged.</summary>
    public event Action<JukeboxState>? Changed;

    /// <summary>Raised after <see cref="Changed"/> for what follows from a change, so that its handlers can read the new state.</summary>
    public event Action<int, Happening>? Happened;

    public event Action? ScanWanted;

    public JukeboxState State => _state;

    public TimeProvider Time { get; }

    /// <summary>By zone, once it plays.</summary>
    public Player?[] Players { get; }

    /// <summary>Why the last save failed, if it did.</summary>
    public string? StorageFailure => _storageFailure;

    /// <summary>For whoever has the turn.</summary>
    public Receipts Receipts { get; } = new();

    public Transaction Begin(int zone, Actor actor)
    {
        _turn.Wait();
        return new Transaction(this, new Draft(_state, zone, actor, Time.GetUtcNow().UtcDateTime, Players[zone]?.Progress), _search);
    }

    public void EndTurn() => _turn.Release();

    /// <summary>For what has happened whether or not the disk takes it, such as a song's end. The next save catches up.</summary>
    public void Record(int zone, Action<Transaction> fact)
    {
        using var transaction = Begin(zone, Actor.Jukebox);
        fact(transaction);
        transaction.TryStore();
        transaction.Publish();
    }

    public bool TrySave(JukeboxState state, IReadOnlyList<Receipt> receipts, IReadOnlyList<Receipt> withdrawn)
    {
        try
        {
            _storageFailure = _store.Save(state, receipts, withdrawn) ? null : _storageFailure;
            return true;
        }
        catch (StorageException exception)
        {
            if (exception.Message != _storageFailure)
            {
                _logger.NotStored(_storageFailure = exception.Message);
            }

            return false;
        }
    }

    public void Publish(JukeboxState state, bool wantsScan)
    {
        (var before, _state) = (_state, state);
        Changed?.Invoke(state);
        foreach (var (number, (was, zone)) in before.Zones.Zip(state.Zones).Index())
        {
            RaiseIf(was.State != zone.State, number, Happening.PlayStateChanged);
            RaiseIf(was.Queue.Playing is not null && zone.Queue.Playing is null, number, Happening.QueueEmpty);
            RaiseIf((was.Tone, was.Modes.IsMuted) != (zone.Tone, zone.Modes.IsMuted), number, Happening.ControlChanged);
        }

        if (wantsScan)
        {
            ScanWanted?.Invoke();
        }
    }

    public void RaiseIf(bool hasHappened, int zone, Happening happening)
    {
        if (hasHappened)
        {
            Happened?.Invoke(zone, happening);
        }
    }

    public void LogChanges(Actor actor, string zone, List<string> changes)
    {
        const int MostNamed = 10;
        if (actor != Actor.Jukebox && changes.Count > 0)
        {
            var summary = string.Join("; ", changes.Take(MostNamed)) + (changes.Count > MostNamed ? $"; and {changes.Count - MostNamed} more" : "");
            _logger.Changed(actor.Description, zone, summary);
        }
    }

    public void Dispose() => _turn.Dispose();
}
