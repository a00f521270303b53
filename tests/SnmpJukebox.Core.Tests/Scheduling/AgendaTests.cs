using System.Globalization;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Core.Tests.Scheduling;

/// <summary>The offsets here are those that zdump gives.</summary>
public sealed class AgendaTests
{
    [Fact]
    public void SlotPastMidnight_BelongsToTheDayOnWhichItStarts()
    {
        string[] saturdayNight = ["01-09 20:00+01:00 Late", "01-10 02:00+01:00 closed"];
        const string Late = "slot Late|from=8pm|until=2am";

        Assert.Equal(saturdayNight, Of("2027-01-04", 8, $"{Late}|days=sat"));
        Assert.Equal(saturdayNight, Of("2027-01-04", 8, $"{Late}|dates=01-09"));
        Assert.Equal(saturdayNight, Of("2027-01-04", 8, $"{Late}|days=sat,sun|except=01-03,01-10"));
    }

    [Theory]
    [InlineData("Pacific/Auckland", "08:00", "01-04 08:00+13:00 Bell")]
    [InlineData("America/Los_Angeles", "20:00", "01-04 20:00-08:00 Bell")]
    [InlineData("Asia/Kathmandu", "00:10", "01-04 00:10+05:45 Bell")]
    public void Weekday_IsTheLocalOne(string timeZone, string at, string expected) =>
        Assert.Equal([expected], In(timeZone, "2027-01-02", 7, $"timer Bell|days=mon|at={at}"));

    [Theory]
    [InlineData("Europe/Berlin", "2027-03-27", "02:30", "03-27 02:30+01:00", "03-28 03:00+02:00", "03-29 02:30+02:00")]
    [InlineData("Europe/Berlin", "2027-10-30", "02:30", "10-30 02:30+02:00", "10-31 02:30+02:00", "11-01 02:30+01:00")]
    [InlineData("Europe/Dublin", "2027-03-27", "01:30", "03-27 01:30+00:00", "03-28 02:00+01:00", "03-29 01:30+01:00")]
    [InlineData("Europe/Dublin", "2027-10-30", "01:30", "10-30 01:30+01:00", "10-31 01:30+01:00", "11-01 01:30+00:00")]
    [InlineData("Australia/Lord_Howe", "2027-10-02", "02:10", "10-02 02:10+10:30", "10-03 02:30+11:00", "10-04 02:10+11:00")]
    [InlineData("Australia/Lord_Howe", "2027-04-03", "01:40", "04-03 01:40+11:00", "04-04 01:40+11:00", "04-05 01:40+10:30")]
    [InlineData("America/Sao_Paulo", "2018-11-03", "00:00", "11-03 00:00-03:00", "11-04 01:00-02:00", "11-05 00:00-02:00")]
    [InlineData("America/Sao_Paulo", "2018-02-16", "23:30", "02-16 23:30-02:00", "02-17 23:30-02:00", "02-18 23:30-03:00")]
    [InlineData("Pacific/Apia", "2011-12-29", "08:00", "12-29 08:00-10:00", "12-31 00:00+14:00", "12-31 08:00+14:00")]
    public void TimeThatIsSkippedOrRepeated_ComesOnceAndIsNotShiftedAfter(string timeZone, string first, string at, params string[] times)
    {
        var boundaries = In(timeZone, first, 3, $"slot Day|from={at}|until=23:45").Where(line => line.EndsWith("Day", StringComparison.Ordinal));

        Assert.Equal(times.Select(time => $"{time} Bell"), In(timeZone, first, 3, $"timer Bell|at={at}"));

        // A slot that is skipped whole never begins.
        Assert.Equal(times.Where(time => time != "12-31 00:00+14:00").Select(time => $"{time} Day"), boundaries);
    }

    [Fact]
    public void IntervalOverTheGap_SoundsOnceForAllThatItSkips() => Assert.Equal(
        ["03-28 01:50+01:00 Bell", "03-28 03:00+02:00 Bell", "03-28 03:10+02:00 Bell"],
        Of("2027-03-28", 1, "timer Bell|every=20m|from=1:50|until=3:30"));

    [Fact]
    public void IntervalThatRunsIntoASkippedDay_SoundsAfterIt() => Assert.Equal(
        ["12-29 23:00-10:00 Bell", "12-31 00:00+14:00 Bell"],
        In("Pacific/Apia", "2011-12-29", 3, "timer Bell|dates=12-29|every=2h|from=23:00|until=02:00"));

    [Fact]
    public void Interval_IsCountedFromItsStartEachDayAndEndsBeforeUntil() => Assert.Equal(
        ["01-04 09:10+01:00 Bell", "01-04 09:35+01:00 Bell", "01-05 09:10+01:00 Bell", "01-05 09:35+01:00 Bell"],
        Of("2027-01-04", 2, "timer Bell|every=25m|from=9:10|until=10:00"));

    [Fact]
    public void OverlappingSlots_GoByDatesThenStartThenOrder() => Assert.Equal(
        [
            "01-04 09:00+01:00 Second", "01-04 12:00+01:00 Lunch", "01-04 13:00+01:00 Second", "01-04 16:00+01:00 First",
            "01-04 17:00+01:00 closed", "01-05 08:00+01:00 Sale", "01-05 14:00+01:00 Second", "01-05 16:00+01:00 First",
            "01-05 17:00+01:00 closed",
        ],
        Of(
            "2027-01-04",
            2,
            "slot Sale|dates=01-05|from=8|until=14",
            "slot Lunch|from=12|until=13",
            "slot First|from=9|until=17",
            "slot Second|from=9|until=16"));

    [Fact]
    public void SlotThatFollowsItselfOrClosedAfterClosed_IsNotListed()
    {
        Assert.Empty(Of("2027-01-04", 3, "slot Always"));
        Assert.Empty(Of("2027-12-24", 3, "slot Holiday|dates=12-25|play=closed"));
    }

    [Fact]
    public void TimerAtABoundary_SoundsAtOpeningAndNotAtClosing() => Assert.Equal(
        ["01-04 09:00+01:00 Day", "01-04 09:00+01:00 Bell", "01-04 17:00+01:00 closed", "01-04 17:00+01:00 Bye"],
        Of("2027-01-04", 1, "slot Day|from=9|until=17", "timer Bell|at=9,17", "timer Bye|at=17|when_closed=true"));

    [Fact]
    public void DayWithMillionsOfEntries_IsWorkedOutAsItIsRead()
    {
        var rows = Enumerable.Range(1, 100).Select(number => $"timer T{number}|every=1s").ToArray();
        var allocatedBefore = GC.GetAllocatedBytesForCurrentThread();

        var first = new Agenda(Rows.Of("UTC", rows), [["floor"]]).OfDays(new DateOnly(2027, 1, 4), 1).Take(2).ToList();

        Assert.Equal(["T1", "T2"], first.Select(entry => entry.Name));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - allocatedBefore, 0, 10_000_000);
    }

    private static List<string> Of(string first, int days, params string[] rows) => In(Rows.Berlin, first, days, rows);

    private static List<string> In(string timeZone, string first, int days, params string[] rows)
    {
        var schedule = Rows.Of(timeZone, rows);
        return [.. new Agenda(schedule, [["floor"]]).OfDays(DateOnly.Parse(first, CultureInfo.InvariantCulture), days).Select(Spell)];

        string Spell(AgendaEntry entry) => string.Create(
            CultureInfo.InvariantCulture,
            $"{schedule.LocalTimeOf(entry.Time):MM-dd HH:mmzzz} {(entry.Kind == AgendaKind.Closed ? "closed" : entry.Name)}");
    }
}
