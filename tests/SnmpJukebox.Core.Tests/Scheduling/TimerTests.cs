using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Tests.Scheduling;

/// <summary>4 January 2027 is a Monday.</summary>
public sealed class TimerTests : IDisposable
{
    private const string Bell = "timer Bell|at=8:00";
    private const string Hourly = "timer Hourly|every=1h";
    private const string Day = "slot Day|from=9|until=17";
    private const string Early = "2027-01-04 07:00+01";

    private readonly Shop _shop = new();

    [Fact]
    public void Timer_AnnouncesAsItsRowSays()
    {
        _shop.KeepsAnnouncements = true;
        _shop.Start(Early, "timer Bell|at=8:00:30|zones=upstairs|priority=routine|volume=30");

        _shop.RunUntil("2027-01-04 08:05+01");

        Assert.Equal([new Sounding(Rows.Instant("2027-01-04 08:00:30+01"), 1, "Bell")], _shop.Soundings);
        var expected = new AnnouncementRequest { Message = "chime", Zones = "cafe", Priority = Priority.Routine, Volume = 30 };
        Assert.Equal(expected, Assert.Single(_shop.State.Announcements.Rows).Request);
        Assert.Contains(_shop.Logged, line => line.Contains("timer Bell announced message chime", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("2027-01-04 08:00:00+01")]
    [InlineData("2027-01-04 08:00:30+01")]
    [InlineData("2027-01-04 07:59:58+01")]
    [InlineData("2027-01-04 07:30:00+01")]
    public void DailyTimer_DoesNotSoundAgainAfterARestartOrAReload(string backAt)
    {
        _shop.IsClockSynchronised = true;
        _shop.Start(Early, Bell);
        _shop.RunUntil("2027-01-04 08:00+01");

        _shop.Crash(backAt);
        _shop.Reload("timer Other|at=3:00|days=sun", Bell);
        _shop.RunUntil("2027-01-05 09:00+01");

        Assert.Equal(["01-04 08:00:00+01 Bell", "01-05 08:00:00+01 Bell"], _shop.Heard);
        Assert.Equal(0u, _shop.Zone.TimersMissed);
    }

    [Theory]
    [InlineData(true, "2027-01-04 08:00:05+01", false, 0)]
    [InlineData(false, "2027-01-04 08:00:05+01", true, 0)]
    [InlineData(false, "2027-01-04 08:05:00+01", false, 1)]
    public void AnnouncementThatARestartCaught_SoundsNeitherTwiceNorLate(bool hasBegun, string backAt, bool stillWaits, uint missed)
    {
        _shop.KeepsAnnouncements = true;
        _shop.Start(Early, Bell);
        _shop.RunUntil("2027-01-04 08:00+01");
        _shop.Do(edit => edit.Announcements.Make(2, new AnnouncementRequest { Message = "chime" }));
        if (hasBegun)
        {
            var turn = _shop.State.Announcements.Find(1)!.In(0)!.Turn;
            _shop.Keeper.Record(0, edit => edit.Deliveries.Note(new AnnouncementReport(turn, AnnouncementEvent.Started)));
        }

        _shop.Crash(backAt);

        var state = stillWaits ? DeliveryState.Waiting : DeliveryState.Expired;
        Assert.Equal([state, DeliveryState.Waiting], _shop.State.Announcements.Rows.Select(row => row.In(0)!.State));
        Assert.Equal(missed, _shop.Zone.TimersMissed);
    }

    [Fact]
    public void AMinuteLate_StillSounds()
    {
        _shop.Start(Early, Bell);

        _shop.Crash("2027-01-04 08:01:00+01");

        Assert.Equal(["01-04 08:01:00+01 Bell"], _shop.Heard);
    }

    [Fact]
    public void OverAMinuteLate_IsLoggedCountedAndReportedOnce()
    {
        _shop.Start(Early, Bell + "|zones=floor");
        List<int> reported = [];
        _shop.Keeper.TimerMissed += reported.Add;

        _shop.SetClock("2027-01-04 08:01:01+01");
        Assert.Equal((1u, "Bell"), (_shop.Zone.TimersMissed, _shop.Zone.LastMissedTimer));
        _shop.Crash();

        Assert.Empty(_shop.Soundings);
        Assert.Equal([0], reported);
        Assert.Equal(["The timer Bell was missed once in zone floor. It was over a minute late."], _shop.Logged);
    }

    [Fact]
    public void NewTimer_HasNoPast()
    {
        _shop.Start(Early, Day);
        _shop.RunUntil("2027-01-04 10:00:20+01");

        _shop.Do(edit => edit.Schedule.PutTimer(Rows.TimerOf(Hourly)));
        _shop.Crash();
        _shop.RunUntil("2027-01-04 11:00+01");

        Assert.Equal(["01-04 11:00:00+01 Hourly"], _shop.Heard);
        Assert.Equal(0u, _shop.Zone.TimersMissed);
    }

    [Theory]
    [InlineData("2027-03-28 00:00+01", "2027-03-29 04:00+02", "03-28 03:00:00+02 Bell", "03-29 02:30:00+02 Bell")]
    [InlineData("2027-10-31 00:00+02", "2027-11-01 04:00+01", "10-31 02:30:00+02 Bell", "11-01 02:30:00+01 Bell")]
    public void ChangeOfSummerTime_SoundsOnceADay(string start, string end, params string[] heard)
    {
        _shop.Start(start, "timer Bell|at=2:30");

        _shop.RunUntil(end);

        Assert.Equal(heard, _shop.Heard);
    }

    [Fact]
    public void ClosedZone_HearsOnlyWhatIsMeantForItUntilAPersonOpensIt()
    {
        _shop.Start("2027-01-04 16:30+01", Day, Hourly, "timer Guard|at=18:30|when_closed=true");
        _shop.RunUntil("2027-01-04 18:45+01");

        _shop.Do(edit => edit.Transport.SetState(PlayState.Playing));
        _shop.RunUntil("2027-01-04 19:00+01");

        Assert.Equal(["01-04 18:30:00+01 Guard", "01-04 19:00:00+01 Hourly"], _shop.Heard);
        Assert.Equal("Guard", Assert.Single(_shop.Soundings, sounding => sounding.Zone == 1).Timer);
        Assert.Equal(0u, _shop.Zone.TimersMissed);
    }

    [Fact]
    public void MissingMessage_IsWarnedOfAndThenMissed()
    {
        _shop.Start(Early, Bell + "|message=gong");
        Assert.Equal("The message \"gong\" of timer Bell does not exist.", _shop.Trouble);

        _shop.RunUntil("2027-01-04 08:05+01");

        Assert.Equal(1u, _shop.Zone.TimersMissed);
    }

    [Fact]
    public void ClockThatStepsForwards_FiresNoBacklogAndLeavesTheMusic()
    {
        _shop.Start("2027-01-04 09:30+01", Day, Hourly);
        var queue = _shop.Zone.Queue;

        _shop.SetClock("2027-01-04 15:30+01");
        _shop.RunUntil("2027-01-04 16:00+01");

        Assert.Equal(["01-04 16:00:00+01 Hourly"], _shop.Heard);
        Assert.Equal(6u, _shop.Zone.TimersMissed);
        Assert.Same(queue, _shop.Zone.Queue);
    }

    [Fact]
    public void FirstBootIn1970_FiresNoBacklogWhenTheClockIsSet()
    {
        _shop.Start("1970-01-01 01:00:20+01", Day, Hourly);

        _shop.SetClock("2027-01-04 15:30+01");

        Assert.Empty(_shop.Soundings);
        Assert.Equal("Day", _shop.Holding);
    }

    [Fact]
    public void BootInThePast_WaitsAsItWasAndSaysWhy()
    {
        _shop.Start("2027-01-04 09:30+01", Day, Hourly);
        _shop.RunUntil("2027-01-04 10:00+01");

        _shop.Crash("1970-01-01 01:00+01");
        _shop.RunUntil("1970-01-01 18:00+01");
        Assert.Equal(PlayState.Playing, _shop.Zone.State);
        Assert.Equal("The clock is earlier than the last time stored, 2027-01-04 10:00:00, so the schedule waits.", _shop.Trouble);
        Assert.Single(_shop.Logged, _shop.Trouble);

        _shop.SetClock("2027-01-04 10:00:30+01");
        _shop.RunUntil("2027-01-04 11:00+01");
        Assert.Null(_shop.Trouble);
        Assert.Equal(["01-04 10:00:00+01 Hourly", "01-04 11:00:00+01 Hourly"], _shop.Heard);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ClockThatIsBehindAWrongTime_IsBelievedOnceSynchronisedOrVouchedFor(bool isSynchronised)
    {
        _shop.Start("2037-01-04 03:30+01", Day, Hourly);
        _shop.Crash("2027-01-04 09:30+01");
        Assert.Equal("closed", _shop.Holding);

        _shop.IsClockSynchronised = isSynchronised;
        if (!isSynchronised)
        {
            _shop.Do(edit => edit.Schedule.TrustClock());
        }

        _shop.RunUntil("2027-01-04 10:00+01");

        Assert.Equal("Day", _shop.Holding);
        Assert.Equal(["01-04 10:00:00+01 Hourly"], _shop.Heard);
        Assert.Null(_shop.Trouble);
    }

    [Fact]
    public void ClockThatStepsBack_RepeatsNoTimerAndLeavesTheMusic()
    {
        _shop.IsClockSynchronised = true;
        _shop.Start("2027-01-04 09:30+01", Day, Hourly);
        _shop.RunUntil("2027-01-04 12:30+01");
        var queue = _shop.Zone.Queue;

        _shop.SetClock("2027-01-04 09:45+01");
        Assert.Contains("The timers until 2027-01-04 12:30:00 have had their turn", _shop.Trouble);
        _shop.RunUntil("2027-01-04 13:00+01");

        Assert.Equal(["10", "11", "12", "13"], _shop.Heard.Select(line => line[6..8]));
        Assert.Same(queue, _shop.Zone.Queue);
        Assert.Null(_shop.Trouble);
    }

    [Fact]
    public void HoursThatAWrongClockLeaptOver_StillGetTheirTimers()
    {
        _shop.IsClockSynchronised = true;
        _shop.Start("2027-01-04 09:30+01", Bell);
        _shop.SetClock("2027-01-04 12:30+01");
        _shop.SetClock("2027-01-04 09:31+01");
        Assert.Null(_shop.Trouble);

        _shop.Reload(Hourly);
        _shop.RunUntil("2027-01-04 10:00+01");

        Assert.Equal(["01-04 10:00:00+01 Hourly"], _shop.Heard);
    }

    public void Dispose() => _shop.Dispose();
}
