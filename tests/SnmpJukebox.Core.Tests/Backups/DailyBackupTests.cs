using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;
using SnmpJukebox.Core.Backups;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Tests.Backups;

public sealed class DailyBackupTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly FakeTimeProvider _time = new(new DateTimeOffset(2027, 1, 1, 12, 0, 0, TimeSpan.Zero));
    private readonly StateFolder _state;
    private readonly DatabaseRun _run;

    public DailyBackupTests()
    {
        _state = new StateFolder(_folder.Root);
        _run = new DatabaseRun(_state, _time, NullLogger.Instance);
        SetEngineId("AA");
    }

    private IEnumerable<string> Days => StateFolder.DailyBackupsIn(_folder.Root).Select(path => path[^8..^3]);

    [Fact]
    public void AfterFiveDays_TheLastThreeAreKeptWithOtherFiles()
    {
        var other = _folder.WriteText("backups/jukebox-mine.db", "mine");
        var leftover = _folder.WriteText("backups/jukebox-2026-12-31.db.0123abcd.unfinished", "half");

        LiveThrough(days: 5, keep: 3);

        Assert.Equal(["01-05", "01-04", "01-03"], Days);
        Assert.True(File.Exists(other));
        Assert.False(File.Exists(leftover));
    }

    [Fact]
    public void KeepOfZero_MakesNoneAndRemovesNone()
    {
        LiveThrough(days: 1, keep: 3);

        LiveThrough(days: 2, keep: 0);

        Assert.Equal(["01-01"], Days);
    }

    [Fact]
    public void DatabaseBegunAfresh_DoesNotPushOutTheBackupsOfTheOldOne()
    {
        LiveThrough(days: 2, keep: 2);
        SetEngineId("BB");

        LiveThrough(days: 3, keep: 2);

        Assert.Equal(["01-05", "01-04", "01-02", "01-01"], Days);
    }

    [Fact]
    public void IndexThatDisagreesWithItsTable_IsFoundAndNotBackedUp()
    {
        LiveThrough(days: 1, keep: 1);
        _run.Database.Run("CREATE TABLE t (a, b); CREATE INDEX i ON t (a); INSERT INTO t VALUES (1, 2)");
        _run.Database.Run("PRAGMA writable_schema = ON; UPDATE sqlite_schema SET sql = 'CREATE INDEX i ON t (b)' WHERE name = 'i'");

        var damage = LiveThrough(days: 3, keep: 1);

        Assert.Equal(["01-01"], Days);
        Assert.EndsWith("jukebox-2027-01-01.db.", damage);
    }

    [Fact]
    public void FailedBackup_IsTriedAgain()
    {
        using var caretaker = new Caretaker(_run, new DailyBackups(_folder.Root, 3), _time, NullLogger.Instance);
        var obstacle = _folder.WriteText("backups", "");
        caretaker.Step();
        Assert.NotNull(caretaker.Failure);

        File.Delete(obstacle);
        caretaker.Step();

        Assert.Null(caretaker.Failure);
        Assert.Equal(["01-01"], Days);
    }

    [Fact]
    public void Commits_AreSyncedPastTheDrivesCache() => Assert.Equal([1], _run.Database.Query("PRAGMA fullfsync", row => row.Int32(0)));

    public void Dispose()
    {
        _run.Dispose();
        _state.Dispose();
        _folder.Dispose();
    }

    private void SetEngineId(string id) => _run.Database.Write(() => new EngineIdentity(id, Boots: 1, Machine: "").Save(_run.Database));

    /// <returns>What health would say of damage.</returns>
    private string? LiveThrough(int days, int keep)
    {
        using var caretaker = new Caretaker(_run, new DailyBackups(_folder.Root, keep), _time, NullLogger.Instance);
        for (var day = 0; day < days; day++)
        {
            caretaker.Step();
            _time.Advance(TimeSpan.FromDays(1));
        }

        Assert.Null(caretaker.Failure);
        return caretaker.Damage;
    }
}
