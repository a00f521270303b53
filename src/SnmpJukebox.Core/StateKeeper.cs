using Microsoft.Extensions.Logging;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core;

/// <summary>Holds the current state. Readers take no lock; writers go one at a time, and store before they publish.</summary>
internal sealed class StateKeeper : IDisposable
{
    private readonly StateStore _store;
    private readonly ILogger _logger;
    private readonly SemaphoreSlim _turn = new(1);
    private volatile JukeboxState _state;
    private string? _storageFailure;

    public StateKeeper(StateStore store, TimeProvider time, ILogger logger)
    {
        (_store, Time, _logger, _state) = (store, time, logger, store.Saved);
        store.LoadReceipts().ForEach(Receipts.Add);
    }

    /// <summary>Raised during the writer's turn, so in order, and before a change is acknowledged.</summary>
    public event Action<JukeboxState>? Changed;

    public JukeboxState State => _state;

    public TimeProvider Time { get; }

    /// <summary>For whoever has the turn.</summary>
    public Receipts Receipts { get; } = new();

    public Transaction Begin(int zone, Actor? actor = null)
    {
        _turn.Wait();
        return new Transaction(this, zone, actor ?? Actor.Jukebox);
    }

    public void EndTurn() => _turn.Release();

    public bool TrySave(JukeboxState state, IReadOnlyList<Receipt> receipts, IReadOnlyList<Receipt> withdrawn)
    {
        try
        {
            _store.Save(state, receipts, withdrawn);
            _storageFailure = null;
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

    public void Publish(JukeboxState state)
    {
        _state = state;
        Changed?.Invoke(state);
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
