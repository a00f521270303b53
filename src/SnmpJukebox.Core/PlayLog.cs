using Microsoft.Extensions.Logging;
using SnmpJukebox.Core.Plays;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core;

/// <summary>Looks after the play log between plays: it removes old rows, and stores those that a full disk has kept waiting.</summary>
internal sealed class PlayLog : IDisposable
{
    private static readonly TimeSpan TendingInterval = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan LossShownFor = TimeSpan.FromDays(1);

    private readonly StateKeeper _keeper;
    private readonly PlayStore _store;
    private readonly Retention _retention;
    private readonly ILogger _logger;
    private readonly Timer _timer;
    private readonly Lock _gate = new();

    // Written under the gate.
    private bool _isDisposed;
    private int _lost;
    private long _lossTimestamp;
    private volatile string? _loss;
    private volatile string? _pruningFailure;

    public PlayLog(StateKeeper keeper, PlayStore store, int keepDays, ILogger logger)
    {
        _keeper = keeper;
        _store = store;
        _retention = new Retention(keepDays, keeper.Time);
        _logger = logger;
        _timer = new Timer(_ => Tend(), null, TendingInterval, TendingInterval);
    }

    /// <summary>For reports, which read through a connection of their own.</summary>
    public required string DatabasePath { get; init; }

    public uint Rows => _store.Count;

    /// <summary>A sentence for the zones' health, if anything is wrong.</summary>
    public string? Trouble => _loss ?? _pruningFailure;

    public void Tend()
    {
        lock (_gate)
        {
            if (!_isDisposed)
            {
                CatchUp();
                NoteLosses();
                Prune();
            }
        }
    }

    public void Dispose()
    {
        _timer.Dispose();
        lock (_gate)
        {
            _isDisposed = true;
            CatchUp();
        }
    }

    // Any save catches up, but in a silent zone there may be none.
    private void CatchUp()
    {
        if (_keeper.StorageFailure is not null && !_keeper.ArePlaysStored)
        {
            _keeper.Record(0, _ => { });
        }
    }

    private void NoteLosses()
    {
        var lost = _keeper.State.Plays.Lost;
        if (lost == _lost)
        {
            _loss = _keeper.Time.GetElapsedTime(_lossTimestamp) < LossShownFor ? _loss : null;
            return;
        }

        if (_loss is null)
        {
            _logger.PlaysLost(RecentPlays.MostWaiting);
        }

        _lost = lost;
        _lossTimestamp = _keeper.Time.GetTimestamp();
        _loss = $"The play log has lost {lost} of its rows, because they could not be stored.";
    }

    private void Prune()
    {
        try
        {
            if (_retention.TakeCutoff(FindOldestAfresh) is { } cutoff)
            {
                _store.RemoveBefore(cutoff);
            }
        }
        catch (StorageException exception)
        {
            _pruningFailure = $"The play log's old rows cannot be removed. {exception.Message}";
            _logger.NotStored(_pruningFailure);
        }
    }

    // A failure counts until the next try.
    private DateTime? FindOldestAfresh()
    {
        _pruningFailure = null;
        return _store.FindOldest();
    }
}
