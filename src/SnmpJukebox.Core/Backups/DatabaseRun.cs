using Microsoft.Extensions.Logging;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Backups;

/// <summary>The agent's use of its database, from putting right what happened while it was stopped to noting that it stopped cleanly.</summary>
internal sealed class DatabaseRun : IDisposable
{
    private readonly string _folder;
    private RunMarker? _marker;
    private volatile bool _isSuspect;

    /// <exception cref="StorageException">The state folder cannot be used.</exception>
    public DatabaseRun(StateFolder folder, TimeProvider time, ILogger logger)
    {
        _folder = folder.FolderPath;
        var last = PutInOrder(folder, time, logger);
        IsNew = new FileInfo(folder.DatabasePath).Length == 0;
        _isSuspect = !IsNew && last != LastRun.Clean;
        Database = Database.Open(folder.DatabasePath, Schema.Steps);
        try
        {
            var now = time.GetUtcNow().UtcDateTime;
            if (last == LastRun.Replaced)
            {
                RestoredState.Mark(Database, now);
            }

            RestoredState.Settle(Database, now);
        }
        catch (StorageException)
        {
            Database.Dispose();
            throw;
        }
    }

    internal enum LastRun
    {
        Clean,
        Unclean,
        Replaced,
    }

    public Database Database { get; }

    /// <summary>There was no database before this run.</summary>
    public bool IsNew { get; }

    /// <summary>It needs a check, or has failed one. While that holds no stop counts as clean, so the next run checks again.</summary>
    public bool IsSuspect
    {
        get => _isSuspect;
        set => _isSuspect = value;
    }

    /// <summary>Whoever is to change the database does this first.</summary>
    public static LastRun PutInOrder(StateFolder folder, TimeProvider time, ILogger logger)
    {
        try
        {
            if (Restoration.FinishInterrupted(folder, time))
            {
                logger.RestoreFinished();
            }

            return Examine(folder, logger);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            var cause = exception.Message.TrimEnd('.');
            throw new StorageException($"The state folder {folder.FolderPath} cannot be used ({cause}); check its permissions and free space.");
        }
    }

    /// <summary>Once all has been loaded, so that a database which is refused stays as it is.</summary>
    public void Begin()
    {
        // The old stamp goes first. Should the process die in between, the database must not seem to have been replaced.
        if (!TryWrite(RunMarker.Unstamped))
        {
            return;
        }

        try
        {
            TryWrite(RunMarker.StampAnew(Database));
        }
        catch (Exception exception) when (exception is StorageException or IOException)
        {
            // The music must play on a full disk too. The first change that cannot be stored tells of it.
        }
    }

    public void Dispose()
    {
        Database.Dispose();
        if (_marker is not null && !IsSuspect)
        {
            TryWrite(_marker with { IsClean = true });
        }
    }

    private static LastRun Examine(StateFolder folder, ILogger logger)
    {
        var journal = folder.DatabasePath + "-wal";
        var marker = RunMarker.Read(folder.FolderPath);
        if (marker is null || !marker.IsReplaced(folder.DatabasePath))
        {
            return marker is { IsClean: false } || File.Exists(journal) ? LastRun.Unclean : LastRun.Clean;
        }

        logger.ReplacedByHand();
        if (marker.HasStaleJournal(folder.DatabasePath))
        {
            var aside = Path.Join(folder.FolderPath, "jukebox.stale-wal");
            File.Delete(folder.DatabasePath + "-shm");
            File.Move(journal, aside, overwrite: true);
            logger.JournalSetAside(aside);
        }

        return LastRun.Replaced;
    }

    private bool TryWrite(RunMarker marker)
    {
        try
        {
            marker.Write(_folder);
            _marker = marker;
            return true;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // A journal that is left over still tells of an unclean stop.
            return false;
        }
    }
}
