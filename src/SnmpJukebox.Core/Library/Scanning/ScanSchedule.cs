namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>Decides when to scan next, and where.</summary>
internal sealed class ScanSchedule : IDisposable
{
    // A copy or a move is many events, and a scan in the middle of one would be wasted.
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan LongestSettling = TimeSpan.FromSeconds(2.5);
    private static readonly TimeSpan MountCheckInterval = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan WatchedInterval = TimeSpan.FromMinutes(30);
    private static readonly TimeSpan UnwatchedInterval = TimeSpan.FromMinutes(1);

    private readonly IReadOnlyList<string> _folders;
    private readonly TimeProvider _time;
    private readonly SemaphoreSlim _changed = new(0);
    private readonly Retries _retries;
    private readonly HashSet<MusicFile> _unwatchable = [];
    private long _lastLookAtUnwatchable;
    private string? _mounts;
    private bool _isRemote;
    private long _lastWhole;
    private bool _isWholeRunning;
    private volatile bool _isWholeWanted;

    public ScanSchedule(IReadOnlyList<string> folders, TimeProvider time)
    {
        _folders = folders;
        _time = time;
        _retries = new Retries(time);
        _lastLookAtUnwatchable = time.GetTimestamp();
        Watcher = new FolderWatcher(Wake);
    }

    public FolderWatcher Watcher { get; }

    public void RequestWholeScan()
    {
        _isWholeWanted = true;
        Wake();
    }

    /// <summary>Waits until a scan is due. The first is due at once.</summary>
    public ScanScope WaitForNext(CancellationToken stopping)
    {
        _lastWhole = _isWholeRunning ? _time.GetTimestamp() : _lastWhole;
        _isWholeRunning = false;
        while (true)
        {
            if (Watcher.TakeChanges(_folders) is { } changes)
            {
                return changes;
            }

            if (HaveMountsChanged() || _isWholeWanted || _time.GetElapsedTime(_lastWhole) >= (_isRemote || Watcher.Trouble is not null ? UnwatchedInterval : WatchedInterval))
            {
                (_isWholeWanted, _isWholeRunning) = (false, true);
                return ScanScope.Whole(_folders);
            }

            if ((_retries.TakeDue() ?? TakeUnwatchable()) is { } due)
            {
                return due;
            }

            if (_changed.Wait(MountCheckInterval, stopping))
            {
                Settle(stopping);
            }
        }
    }

    /// <summary>Learns from a scan which places need another though no watcher will say so.</summary>
    public void NoteScan(FolderWalk walk, IEnumerable<SkippedFile> skipped)
    {
        _retries.Note(skipped.Where(each => each.MayPass).Select(each => each.File));
        _unwatchable.RemoveWhere(walk.Scope.Contains);
        _unwatchable.UnionWith(walk.UnwatchableFolders);
    }

    /// <summary>Waits out a burst of changes that began during a scan.</summary>
    public void SettleIfChanging(CancellationToken stopping)
    {
        if (_changed.Wait(0, stopping))
        {
            Settle(stopping);
        }
    }

    public void Dispose() => Watcher.Dispose();

    private ScanScope? TakeUnwatchable()
    {
        if (_unwatchable.Count == 0 || _time.GetElapsedTime(_lastLookAtUnwatchable) < UnwatchedInterval)
        {
            return null;
        }

        _lastLookAtUnwatchable = _time.GetTimestamp();
        return new ScanScope(_unwatchable);
    }

    private void Wake()
    {
        if (_changed.CurrentCount == 0)
        {
            _changed.Release();
        }
    }

    private void Settle(CancellationToken stopping)
    {
        var started = _time.GetTimestamp();
        while (!_isWholeWanted && _time.GetElapsedTime(started) < LongestSettling && _changed.Wait(Quiet, stopping))
        {
        }
    }

    // Watches stay with what was mounted when they were set, so they are set again.
    private bool HaveMountsChanged()
    {
        var mounts = Mounts.Describe(_folders);
        if (mounts == _mounts)
        {
            return false;
        }

        (_mounts, _isRemote) = (mounts, Mounts.AnyIsRemote(_folders));
        Watcher.Dispose();
        foreach (var folder in _folders)
        {
            Watcher.Watch(folder, isMusicFolder: true);
        }

        return true;
    }
}
