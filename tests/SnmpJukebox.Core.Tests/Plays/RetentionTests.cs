using Microsoft.Extensions.Logging.Abstractions;

namespace SnmpJukebox.Core.Tests.Plays;

/// <summary>The log starts with a row at noon on each of the last 403 days, and an unfinished one that is older still.</summary>
public sealed class RetentionTests : IDisposable
{
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);
    private static readonly TimeSpan TenYears = TimeSpan.FromDays(3650);

    private readonly TempFolder _folder = new();
    private readonly SettableClock _clock = new();
    private Jukebox? _jukebox;

    [Theory]
    [InlineData(400, 400)]
    [InlineData(390, 390)]
    [InlineData(1000, 403)]
    public void RowsPastTheirDays_Go(int keepDays, int left)
    {
        Start(keepDays);

        RunHours(20);

        Assert.Equal(left, EndedRows());
        Assert.Equal([$"{left + 1}"], Sqlite("SELECT value FROM counter WHERE name = 'play rows'"));
    }

    [Fact]
    public void ClockThatIsYearsAheadForAWhile_CostsNoRow()
    {
        Start(keepDays: 1000);

        _clock.Step(TenYears);
        RunHours(1);
        _clock.Pass(Hour / 2);
        _jukebox!.PlayLog.Tend();
        _clock.Step(-TenYears);
        RunHours(3);

        Assert.Equal(403, EndedRows());
    }

    [Fact]
    public void ClockThatStaysYearsAhead_CostsADayInEachHour()
    {
        Start(keepDays: 1000);

        _clock.Step(TenYears);
        RunHours(6);

        Assert.Equal(403 - 5, EndedRows());
    }

    [Fact]
    public void RowsThatCannotBeRemoved_AreTroubleUntilTheyCan()
    {
        Start(keepDays: 400);
        Sqlite("CREATE TRIGGER no_room BEFORE DELETE ON play BEGIN SELECT raise(ABORT, 'full'); END");

        RunHours(1);
        Assert.StartsWith("The play log's old rows cannot be removed.", _jukebox!.PlayLog.Trouble);

        Sqlite("DROP TRIGGER no_room");
        RunHours(1);
        Assert.Null(_jukebox.PlayLog.Trouble);
    }

    public void Dispose()
    {
        _jukebox?.Dispose();
        _folder.Dispose();
    }

    private void Start(int keepDays)
    {
        var options = new JukeboxOptions(_folder["state"], [_folder.Subfolder("music")], ["hall"]) { KeepDays = keepDays };
        _jukebox = new Jukebox(options, _clock, NullLogger.Instance);
        Sqlite($"""
            INSERT INTO play (began, zone, kind, title, artist, album, composer, isrc, heard, requester, ending, reason, source)
            SELECT {_clock.GetUtcNow().Ticks} - value * {TimeSpan.TicksPerDay}, 'hall', 1, 'a', '', '', '', '', 1, '', value < 403, '', 0
            FROM generate_series(0, 403)
            """);
    }

    private void RunHours(int hours)
    {
        for (var hour = 0; hour < hours; hour++)
        {
            _clock.Pass(Hour);
            _jukebox!.PlayLog.Tend();
        }
    }

    private string[] Sqlite(string sql) => LoggedRows.Sqlite(_jukebox!.PlayLog.DatabasePath, sql);

    private int EndedRows() => int.Parse(Sqlite("SELECT count(*) FROM play WHERE ending != 0")[0], provider: null);

    // FakeTimeProvider's monotonic clock follows its wall clock.
    private sealed class SettableClock : TimeProvider
    {
        private static readonly DateTimeOffset Noon = new(2027, 3, 1, 12, 0, 0, TimeSpan.Zero);

        private long _passed;
        private long _stepped;

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Interlocked.Read(ref _passed);

        public override DateTimeOffset GetUtcNow() => Noon.AddTicks(GetTimestamp() + Interlocked.Read(ref _stepped));

        public void Pass(TimeSpan time) => Interlocked.Add(ref _passed, time.Ticks);

        public void Step(TimeSpan time) => Interlocked.Add(ref _stepped, time.Ticks);
    }
}
