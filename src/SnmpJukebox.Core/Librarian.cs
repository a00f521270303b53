using Microsoft.Extensions.Logging;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core;

/// <summary>Scans the music folders in the background, and publishes the catalogue as it grows.</summary>
internal sealed class Librarian(StateKeeper keeper, KnownFiles known, IReadOnlyList<string> folders, ILogger logger) : IDisposable
{
    private const int MostSkipsLogged = 100;

    private readonly CancellationTokenSource _stopping = new();
    private readonly TaskCompletionSource _firstScan = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Thread? _thread;
    private int _changesPublished;
    private long _nextPublishing;

    public Task FirstScan => _firstScan.Task;

    public void Start()
    {
        _thread = new Thread(Run) { Name = "librarian", IsBackground = true };
        _thread.Start();
    }

    public void Dispose()
    {
        _stopping.Cancel();
        _thread?.Join();
        _stopping.Dispose();
    }

    private void Run()
    {
        try
        {
            ScanOnce();
        }
        catch (OperationCanceledException)
        {
            // What was saved stays, and the next start goes on from there.
        }
        catch (StorageException exception)
        {
            logger.NotStored(exception.Message);
        }

        _firstScan.TrySetResult();
    }

    private void ScanOnce()
    {
        var started = keeper.Time.GetTimestamp();
        ScanProgress progress = default;
        var scan = new Scan(known, new SongReader(), keeper.Time, latest => PublishIfDue(progress = latest), _stopping.Token);
        var skipped = scan.Run(new FolderWalk(folders, SongReader.Version, _stopping.Token));
        Publish(progress);
        foreach (var (file, reason) in skipped.Take(MostSkipsLogged))
        {
            logger.Skipped(file.FullPath, reason);
        }

        var seconds = keeper.Time.GetElapsedTime(started).TotalSeconds;
        logger.Scanned(keeper.State.Catalogue.Songs.Count, skipped.Count, seconds);
    }

    private void PublishIfDue(ScanProgress progress)
    {
        if (keeper.Time.GetTimestamp() >= _nextPublishing)
        {
            Publish(progress);
        }
    }

    private void Publish(ScanProgress progress)
    {
        if (progress.Changes == _changesPublished)
        {
            return;
        }

        var started = keeper.Time.GetTimestamp();
        var catalogue = known.ToCatalogue(folders);
        using (var transaction = keeper.Begin(0))
        {
            transaction.SetCatalogue(catalogue);
            transaction.CommitFact();
        }

        // Making a catalogue costs as much as it is large, so it gets a fixed share of the scan's time.
        var ended = keeper.Time.GetTimestamp();
        (_changesPublished, _nextPublishing) = (progress.Changes, ended + (20 * (ended - started)));
    }
}
