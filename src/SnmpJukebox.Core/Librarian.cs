using Microsoft.Extensions.Logging;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Scanning;

namespace SnmpJukebox.Core;

/// <summary>Keeps the catalogue in step with the music folders, on a thread of its own.</summary>
internal sealed class Librarian(StateKeeper keeper, KnownFiles known, IReadOnlyList<string> folders, SongReader reader, ILogger logger)
    : IDisposable
{
    private const int MostSkipsLogged = 100;

    // A share that hangs must not keep the agent from stopping.
    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(3);

    private readonly CancellationTokenSource _stopping = new();
    private readonly TaskCompletionSource _firstScan = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly ScanSchedule _schedule = new(folders, keeper.Time);
    private readonly Dictionary<MusicFile, string> _skipped = [];
    private readonly UnmatchedLog _unmatchedLog = new(logger);
    private readonly HeapTidier _tidier = new();
    private Thread? _thread;
    private long _publishedVersion;
    private long _nextPublishing;
    private string? _watchTrouble;
    private volatile ScanStatus _status = new(IsScanning: true, default, 0, null);
    private volatile bool _isAskedFor = true;

    /// <summary>Folders that are no part of the library, even within a music folder.</summary>
    public IReadOnlyList<string> Excluded { get; init; } = [];

    /// <summary>What the settings exclude.</summary>
    public IReadOnlyList<string> ExcludePatterns { get; init; } = [];

    public Task FirstScan => _firstScan.Task;

    /// <summary>The first scan counts as begun from the start.</summary>
    public ScanStatus Status => _status;

    public void Start()
    {
        keeper.ScanWanted += () =>
        {
            _isAskedFor = true;
            _status = _status with { IsScanning = true };
            _schedule.RequestWholeScan();
        };
        _thread = new Thread(Run) { Name = "librarian", IsBackground = true };
        _thread.Start();
    }

    public void Dispose()
    {
        _stopping.Cancel();
        if (_thread?.Join(LongestStop) != false)
        {
            _schedule.Dispose();
            _stopping.Dispose();
        }
    }

    private void Run()
    {
        while (!_stopping.IsCancellationRequested)
        {
            try
            {
                _schedule.SettleIfChanging(_stopping.Token);
                ScanOnce(_schedule.WaitForNext(_stopping.Token));
                _tidier.AfterScan(isSilent: keeper.State.Zones.All(zone => zone.IsSilent));
            }
            catch (Exception) when (_stopping.IsCancellationRequested)
            {
                // What was saved stays, and the next start goes on from there.
            }
            catch (Exception exception) when (exception is not OutOfMemoryException)
            {
                // Even a fault of ours must not stop the music: the file that met it would do so at every start.
                logger.ScanFailed(exception.Message);
                _status = _status with { IsScanning = false };
                _firstScan.TrySetResult();
                _stopping.Token.WaitHandle.WaitOne(TimeSpan.FromSeconds(30));
                _schedule.RequestWholeScan();
            }
        }
    }

    private void ScanOnce(ScanScope scope)
    {
        var started = keeper.Time.GetTimestamp();
        var versionBefore = known.Version;
        var wasAskedFor = _isAskedFor && scope.IsWhole(folders);
        if (wasAskedFor)
        {
            _isAskedFor = false;
        }

        _status = _status with { IsScanning = true, Progress = default };
        var walk = Walk(scope);
        var skipped = new Scan(known, folders, reader, keeper.Time, Report, _stopping.Token).Run(walk);
        _schedule.NoteScan(walk, skipped);
        Publish();
        LogNews(walk.Scope, skipped);
        _unmatchedLog.LogNews(keeper.State.Catalogue);

        var missingFolder = folders.FirstOrDefault(folder => _skipped.ContainsKey(new MusicFile(folder, "")));
        _status = new ScanStatus(IsScanning: _isAskedFor, default, _skipped.Count, missingFolder);
        if (wasAskedFor || versionBefore != known.Version)
        {
            keeper.Raise(0, Happening.ScanFinished);
            var seconds = keeper.Time.GetElapsedTime(started).TotalSeconds;
            logger.Scanned(keeper.State.Catalogue.Songs.Count, _skipped.Count, seconds);
        }

        _firstScan.TrySetResult();
    }

    private FolderWalk Walk(ScanScope scope)
    {
        var walk = new FolderWalk(scope, reader.Reading, Excluded, ExcludePatterns, _stopping.Token);

        // Whether a link doubles something shows only in a walk of everything.
        if (walk.HasMetLinks && !scope.IsWhole(folders))
        {
            walk = new FolderWalk(ScanScope.Whole(folders, scope.Written), reader.Reading, Excluded, ExcludePatterns, _stopping.Token);
        }

        walk.LinkedFolders.ForEach(folder => _schedule.Watcher.Watch(folder, isMusicFolder: false));
        return walk;
    }

    private void LogNews(ScanScope scope, IReadOnlyList<SkippedFile> skipped)
    {
        var newlySkipped = skipped.Where(each => _skipped.GetValueOrDefault(each.File) != each.Reason);
        foreach (var each in newlySkipped.Take(MostSkipsLogged))
        {
            if (each.MayPass)
            {
                logger.WillTryAgain(each.File.ReadableFullPath, each.Reason);
            }
            else
            {
                logger.Skipped(each.File.ReadableFullPath, each.Reason);
            }
        }

        _skipped.Keys.Where(scope.Contains).ToList().ForEach(file => _skipped.Remove(file));
        foreach (var (file, reason) in skipped)
        {
            _skipped[file] = reason;
        }

        if (_schedule.Watcher.Trouble is { } trouble && trouble != _watchTrouble)
        {
            _watchTrouble = trouble;
            logger.NotWatched(trouble);
        }
    }

    private void Report(ScanProgress progress)
    {
        _status = _status with { Progress = progress };
        if (keeper.Time.GetTimestamp() >= _nextPublishing)
        {
            Publish();
        }
    }

    private void Publish()
    {
        if (known.Version == _publishedVersion)
        {
            return;
        }

        var started = keeper.Time.GetTimestamp();
        var catalogue = known.ToCatalogue(folders);
        keeper.Record(0, transaction => transaction.SetCatalogue(catalogue));

        // Making a catalogue costs as much as it is large, so it gets a fixed share of the scan's time.
        var ended = keeper.Time.GetTimestamp();
        _publishedVersion = known.Version;
        _nextPublishing = ended + (20 * (ended - started));
    }
}
