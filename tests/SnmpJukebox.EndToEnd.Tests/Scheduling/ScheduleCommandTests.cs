namespace SnmpJukebox.EndToEnd.Tests.Scheduling;

/// <summary>`snmpjukebox schedule`. net-snmp tells what it has done.</summary>
public sealed class ScheduleCommandTests : IDisposable
{
    private readonly Venue _venue = new();

    private NetSnmp Snmp => _venue.Snmp;

    public void Dispose() => _venue.Dispose();

    [Fact]
    public void AddedRows_HaveEveryFlagAndShowInTheListAndTheAgenda()
    {
        _venue.TimeZone = "Europe/Berlin";
        _venue.Start();

        var slot = Run("schedule add-slot 'Long day' --zones upstairs --days sat --days sun --dates 03-01..03-31 --except 2027-03-27"
            + " --from 9am --until 17:00 --play 'playlist:Early shift' --volume 40% --max-volume 60").Succeeded();
        Run("schedule add-timer --name Call --zone lobby --every 30m --from 2:00 --until 3:30 --text Hello"
            + " --priority Routine --volume 80 --when-closed --days sun --dates 2027-03-28 --except 12-25").Succeeded();

        Assert.Equal("Added the slot Long day, with the id 1.\n", slot.Output);
        Assert.Matches("^.*first slot of cafe, and a zone that has slots is closed outside them.\n$", slot.Errors);
        Assert.Equal(
            "Long day|upstairs|sat, sun|03-01..03-31|2027-03-27|9am|17:00|playlist:Early shift|40|60|nonVolatile|active",
            Snmp.Column("jbSlotTable"));
        Assert.Equal("Call|lobby|sun|2027-03-28|12-25||30m|2:00|3:30||Hello|routine|80|true|nonVolatile|active", Snmp.Column("jbTimerTable"));
        var list = _venue.Json("schedule list");
        Assert.Equal((60, true), ((int)list["slots"]![0]!["max_volume"]!, (bool)list["timers"]![0]!["when_closed"]!));
        Assert.Matches("1 +Long day +upstairs +sat, sun .* stored", Run("schedule list").Output);
        Assert.Equal(
            ["2027-03-28T03:00:00+02:00 lobby timer", "2027-03-28T09:00:00+02:00 cafe slot", "2027-03-28T17:00:00+02:00 cafe closed"],
            Agenda(""));
        Assert.Equal(["2027-03-28T03:00:00+02:00 lobby timer"], Agenda("--zone lobby"));

        IEnumerable<string> Agenda(string flags) => _venue.Json($"schedule --from 2027-03-27 --days 2 {flags}")
            .AsArray()
            .Select(entry => $"{entry!["time"]} {entry["zone"]} {entry["kind"]}");
    }

    [Fact]
    public void BadRows_GetTheirReasonsAndAreNotStored()
    {
        _venue.Start();

        var twoFlaws = Run("schedule add-timer Bell --at 25:00");
        Assert.Equal(2, twoFlaws.ExitCode);
        Assert.Matches("no time of day.*\n.*either a \"message\" or a \"text\"", twoFlaws.Errors);
        ServeTests.AssertRefused(Run("schedule add-slot Day --zones ''"), 2, "--zones is empty");
        ServeTests.AssertRefused(Run("schedule add-slot Day --form 9"), 2, "There is no option --form");
        ServeTests.AssertRefused(Run("schedule add-timer Call --at 9 --text Good morning"), 2, "in quotes");
        ServeTests.AssertRefused(Run("schedule add-slot Day --zones attic"), 1, "attic");
        ServeTests.AssertRefused(Run("schedule add-slot Day -c public"), 1, "may not do that");
        ServeTests.AssertRefused(Run("schedule add-slot Day -c cafe-writer --zone cafe --zones lobby"), 1, "reaches outside");
        Assert.Equal(("", ""), (Snmp.Column("jbSlotName"), Snmp.Column("jbTimerName")));

        Assert.Contains("no message \"gong\" yet", Run("schedule add-timer Gong --at 9 --message gong").Succeeded().Errors);
        Assert.Contains("no playlist \"Late\" yet", Run("schedule add-slot Day --play playlist:Late").Succeeded().Errors);
    }

    [Fact]
    public void Remove_TakesOneRowByItsWholeNameOrItsId()
    {
        _venue.Start("[[slot]]\nname = 'File'");
        Snmp.Set("jbSlotName.1 s Lunch jbSlotStatus.1 = createAndGo jbSlotName.2 s Evening jbSlotStatus.2 = createAndGo");
        Snmp.Set("jbTimerName.1 s Lunch jbTimerAt.1 s 12:00 jbTimerMessage.1 s beep jbTimerStatus.1 = createAndGo");

        ServeTests.AssertRefused(Run("schedule remove Lunch"), 1, "2 rows match");
        ServeTests.AssertRefused(Run("schedule remove 1"), 1, "--slot or --timer");
        ServeTests.AssertRefused(Run("schedule remove Even"), 1, "No slot or timer");
        ServeTests.AssertRefused(Run("schedule remove File"), 1, "settings file");
        Assert.Equal("Removed the timer Lunch.\n", Run("schedule remove --timer 1").Succeeded().Output);
        Run("schedule remove evening").Succeeded();

        Assert.Equal(("Lunch|File", ""), (Snmp.Column("jbSlotName"), Snmp.Column("jbTimerName")));
    }

    [Fact]
    public void Follow_EndsTheOverrideThatStatusShows()
    {
        _venue.Start("[[slot]]\nname = 'Day'\nzones = 'lobby'\nvolume = 30");
        Run("volume 80").Succeeded();
        Assert.Matches("\nslot +Day\noverride +yes", Run("status").Output);

        Assert.Equal("The zone follows its schedule, in the slot Day.\n", Run("schedule follow").Succeeded().Output);

        Assert.Equal("30|true", Snmp.Get("auHwCtlVolume.0 jbFollowSchedule.0"));
        Assert.False((bool)_venue.Json("status")["override"]!);
        Assert.Contains("has no slots", Run("schedule follow --zone cafe").Succeeded().Output);
    }

    [Fact]
    public void TrustClock_ReachesTheAgent()
    {
        _venue.Start();

        Assert.Matches(@"clock, which says \d{4}-.*\+00:00\.", Run("schedule trust-clock").Succeeded().Output);

        _venue.Agent.Process.WaitFor("vouched for the clock");
    }

    private ToolResult Run(string line) => _venue.Run(line);
}
