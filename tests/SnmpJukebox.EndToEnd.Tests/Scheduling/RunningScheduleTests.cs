namespace SnmpJukebox.EndToEnd.Tests.Scheduling;

/// <summary>The schedule in a running agent, by the real clock.</summary>
public sealed class RunningScheduleTests : IDisposable
{
    private readonly Venue _venue = new();

    private Agent Agent => _venue.Agent;

    private NetSnmp Snmp => _venue.Snmp;

    public void Dispose() => _venue.Dispose();

    [Fact]
    public void Slot_OpensAndClosesAtItsTimes()
    {
        _venue.Start();
        var opening = Venue.Soon();
        Snmp.Set($"jbSlotName.1 s Brief jbSlotFrom.1 s {Venue.TimeOfDay(opening)} jbSlotUntil.1 s {Venue.TimeOfDay(opening.AddHours(1))}"
            + " jbSlotPlay.1 s genre:drone jbSlotVolume.1 = 100 jbSlotStatus.1 = createAndGo");

        _venue.WaitFor("jbCurrentSlot.0 jbClosed.0 jbPlayState.0 auHwCtlVolume.0", "Brief|false|playing|100");
        Assert.True(DateTime.UtcNow >= opening);
        Agent.WaitUntil(() => Agent.Played.Length > Sound.Rate);
        Assert.InRange(Sound.Level(Agent.Played.AsSpan(Sound.Rate / 2, Sound.Rate / 2), 440), 0.49, 0.51);

        var closing = Venue.Soon();
        Snmp.Set($"jbSlotUntil.1 s {Venue.TimeOfDay(closing)}");
        _venue.WaitFor("jbCurrentSlot.0 jbClosed.0 jbPlayState.0", "|true|stopped");
        Assert.True(DateTime.UtcNow >= closing);
        Agent.WaitUntil(() => Snmp.Get("jbSilenceSeconds.0") != "0");
    }

    [Fact]
    public void Timer_SoundsOnceWhetherTheAgentIsKilledAfterItOrBefore()
    {
        _venue.Start();
        AddTimerThatIsSoonDue(1, "beep");
        Agent.WaitUntil(() => Snmp.Column("jbAnnounceState") == "heard");
        Assert.True(Sound.Level(Agent.Played, 1000) > 0.01);

        var moment = AddTimerThatIsSoonDue(2, "chime");
        Agent.Process.Stop(Signal.Kill);
        Agent.WaitUntil(() => DateTime.UtcNow > moment);
        _venue.Start();
        Agent.WaitUntil(() => Snmp.Column("jbAnnounceMessage").Contains("chime", StringComparison.Ordinal));
        Agent.Process.Stop(Signal.Kill);

        // The scheduler has caught up before the agent says that it has started.
        _venue.Start();
        Assert.Equal(("beep|chime", "0"), (Snmp.Column("jbAnnounceMessage"), Snmp.Get("jbTimersMissed.0")));
    }

    [Fact]
    public void Hangup_TakesAGoodScheduleAndKeepsTheOldOneForABad()
    {
        _venue.Start("[[slot]]\nname = 'Old'\nplay = 'closed'");
        Snmp.Set("jbSlotName.1 s Stored jbSlotZones.1 s cafe jbSlotStatus.1 = createAndGo");
        _venue.TimeZone = "Asia/Tokyo";

        var badTime = _venue.Reload("[[slot]]\nname = 'New'\nfrom = '25:00'", "not reloaded");
        var newZone = _venue.Reload("[[zone]]\nname = 'attic'\n[[slot]]\nname = 'New'\nzones = 'attic'", "not reloaded");

        Assert.Contains("line 17: \"25:00\" is no time of day", badTime);
        Assert.Contains("line 19: the running agent has no zone \"attic\"; restart it", newZone);
        Assert.Equal("Old|true|UTC", Snmp.Get("jbCurrentSlot.0 jbClosed.0 jbTimeZone.0"));

        _venue.Reload("[[slot]]\nname = 'New'\nplay = 'playlist:early shift'", "Reloaded");

        _venue.WaitFor("jbCurrentSlot.0 jbPlayState.0 jbCurrentTitle.0 jbTimeZone.0", "New|playing|Tone|Asia/Tokyo");
        Assert.Equal("Stored|New", Snmp.Column("jbSlotName"));
    }

    [Fact]
    public void DeadAir_IsSentForAnOpenZoneAlone()
    {
        var address = Ports.Free();
        using var receiver = new Snmptrapd(address);
        _venue.Start($"[[notify]]\ntarget = '{address}'\ncommunity = 'traps'\n[[slot]]\nname = 'Shut'\nzones = 'lobby'\nplay = 'closed'");

        Snmp.Set("jbDeadAirSeconds.0 = 1");
        Agent.WaitUntil(() => Snmp.Get("jbSilenceSeconds.0") is not ("0" or "1" or "2"));
        _venue.As("private@cafe").Set("jbDeadAirSeconds.0 = 1");

        // Notifications keep their order, so the lobby's would have come by now.
        receiver.WaitFor("jbDeadAir", "cafe");
        Assert.Single(receiver.Process.Output.Split('\n'), line => line.Contains("jbDeadAir;", StringComparison.Ordinal));
        Assert.Equal("0|0", Snmp.Get("jbUnplannedSilenceSeconds.0 jbZoneUnplannedSilenceSeconds.1"));

        Snmp.Set("jbPlayState.0 = playing");
        receiver.WaitFor("jbDeadAir;", "lobby");
    }

    [Fact]
    public void TimerThatCannotSound_IsCountedAndReportedAsMissed()
    {
        var address = Ports.Free();
        using var receiver = new Snmptrapd(address);

        _venue.Start($"""
            [[notify]]
            target = '{address}'
            community = 'traps'
            notifications = ['jbTimerMissed']
            [[timer]]
            name = 'Offer'
            zones = 'upstairs'
            every = '1s'
            message = 'not-here-yet'
            """);

        receiver.WaitFor("jbTimerMissed", "cafe", "jbLastMissedTimer.0 Offer", "jbTimersMissed.0 ");
        Assert.Matches(@"^0\|[1-9]", Snmp.Column("jbZoneTimersMissed"));
        Agent.Process.WaitFor("The message \"not-here-yet\" of timer Offer does not exist.");
    }

    // A timer has no past, so on a slow machine it is set again until the agent has it in time.
    private DateTime AddTimerThatIsSoonDue(int id, string message)
    {
        var later = Venue.TimeOfDay(DateTime.UtcNow.AddHours(1));
        Snmp.Set($"jbTimerName.{id} s Once jbTimerAt.{id} s {later} jbTimerMessage.{id} s {message} jbTimerStatus.{id} = createAndGo");
        var moment = DateTime.MinValue;
        Agent.WaitUntil(() =>
        {
            moment = Venue.Soon();
            Snmp.Set($"jbTimerAt.{id} s {Venue.TimeOfDay(moment)}");
            return DateTime.UtcNow < moment.AddSeconds(-1);
        });
        return moment;
    }
}
