using Microsoft.Extensions.Logging;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Backups;

/// <summary>Checks the database after an unclean stop and makes the daily backups, on a thread that everything else goes before.</summary>
internal sealed class Caretaker(DatabaseRun run, DailyBackups backups, TimeProvider time, ILogger logger) : IDisposable
{
    // How often it looks whether the day has changed, and tries again what has failed.
    private static readonly TimeSpan Interval = TimeSpan.FromMinutes(10);

    private readonly CancellationTokenSource _stop = new();
    private Thread? _thread;
    private volatile string? _damage;
    private volatile string? _failure;

    /// <summary>A sentence for health, once the database has been found damaged. No backup is made from then on.</summary>
    public string? Damage => _damage;

    /// <summary>A sentence for health, while a check or a backup cannot be made.</summary>
    public string? Failure => _failure;

    /// <param name="firstScan">The first backup leaves the disk to it, for a while.</param>
    public void Start(Task firstScan)
    {
        _thread = new Thread(() => Work(firstScan)) { IsBackground = true, Name = "caretaker" };
        _thread.Start();
    }

    /// <summary>Does what is due now.</summary>
    public void Step()
    {
        CheckIfSuspect();
        var today = DateOnly.FromDateTime(time.GetLocalNow().DateTime);
        if (!run.IsSuspect && backups.IsDue(today))
        {
            Attempt("The daily backup has failed", () => logger.BackedUp(backups.Make(today, _stop.Token)));
        }
    }

    public void Dispose()
    {
        _stop.Cancel();
        _thread?.Join();
        _stop.Dispose();
    }

    private void Work(Task firstScan)
    {
        Audio.Files.Scheduling.MakeBackground();
        CheckIfSuspect();

        // A new database has nothing to lose yet.
        var pause = run.IsNew ? Pause() : Task.WhenAny(firstScan, Pause());
        while (true)
        {
            Task.WaitAny(pause);
            if (_stop.IsCancellationRequested)
            {
                return;
            }

            Step();
            pause = Pause();
        }
    }

    private Task Pause() => Task.Delay(Interval, time, _stop.Token);

    private void CheckIfSuspect()
    {
        if (!run.IsSuspect || _damage is not null)
        {
            return;
        }

        Attempt("The database could not be checked", () =>
        {
            DatabaseCopy.Check(run.Database.FilePath, _stop.Token);
            run.IsSuspect = false;
            logger.FoundSound();
        });
    }

    private void Attempt(string failureClause, Action work)
    {
        try
        {
            work();
            _failure = null;
        }
        catch (StorageException exception) when (exception.Fault == StorageFault.Damaged)
        {
            run.IsSuspect = true;
            logger.SafekeepingFailed(exception.Message);
            _damage = $"The database is damaged; stop the agent and restore {backups.Newest ?? "a backup"}.";
        }
        catch (Exception exception) when (exception is StorageException or IOException or UnauthorizedAccessException)
        {
            var failure = $"{failureClause}: {exception.Message.TrimEnd('.')}.";
            if (failure != _failure && !_stop.IsCancellationRequested)
            {
                logger.SafekeepingFailed(failure);
                _failure = failure;
            }
        }
    }
}
