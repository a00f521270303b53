namespace SnmpJukebox.Core.Scheduling;

internal enum AgendaKind
{
    /// <summary>A slot that is not closed takes over.</summary>
    Slot,
    Closed,
    Timer,
}

/// <param name="Time">In UTC.</param>
/// <param name="Zone">The zone's number.</param>
/// <param name="Row">Null where the zone closes because no slot holds.</param>
internal readonly record struct AgendaEntry(DateTime Time, int Zone, AgendaKind Kind, ScheduleRow? Row)
{
    public string Name => Row?.Name ?? "";
}

/// <summary>What a schedule does to some zones, if no person steps in. It needs no agent.</summary>
internal sealed class Agenda
{
    private static readonly Comparer<Period> ByStart = Comparer<Period>.Create((one, other) => one.Start.CompareTo(other.Start));

    private readonly Dictionary<TimerRow, int[]> _zonesOfTimers;

    /// <param name="zones">For each zone, its name and its groups.</param>
    public Agenda(Schedule schedule, IReadOnlyList<IReadOnlyList<string>> zones)
    {
        Schedule = schedule;
        Timelines = TimelinesOf(schedule, zones);
        _zonesOfTimers = schedule.Timers.ToDictionary(
            timer => timer,
            timer => Enumerable.Range(0, zones.Count).Where(zone => timer.IsFor(zones[zone])).ToArray());
    }

    public Schedule Schedule { get; }

    /// <summary>By zone. Zones with the same slots share one.</summary>
    public IReadOnlyList<Timeline> Timelines { get; }

    public IReadOnlyList<int> ZonesOf(TimerRow timer) => _zonesOfTimers[timer];

    /// <summary>Whole local days, in order of time. It is worked out a day at a time, as it is read.</summary>
    public IEnumerable<AgendaEntry> OfDays(DateOnly first, int days)
    {
        var start = new LocalDay(first, Schedule.TimeZone).Start;
        var end = new LocalDay(first.AddDays(days), Schedule.TimeZone).Start;
        return Between(start, end);
    }

    /// <summary>From one instant up to, but not at, another.</summary>
    public IEnumerable<AgendaEntry> Between(DateTime from, DateTime until)
    {
        var day = LocalDay.Containing(from, Schedule.TimeZone);
        var before = Timelines.Distinct().ToDictionary(timeline => timeline, timeline => timeline.At(day.Start.AddTicks(-1)));
        for (; day.Start < until; day = day.Next)
        {
            // A time zone that crosses the date line skips a day.
            if (day.Start == day.End)
            {
                continue;
            }

            var periods = before.Keys.ToDictionary(timeline => timeline, timeline => timeline.Of(day));
            var changes = Timelines.SelectMany((timeline, zone) => ChangesOf(zone, before[timeline], periods[timeline]));
            var timers = TimersOf(day, from > day.Start ? from : day.Start, until < day.End ? until : day.End, periods);

            // The sort is stable, so a zone opens before a timer sounds in it.
            foreach (var entry in changes.Where(entry => entry.Time >= from && entry.Time < until).Concat(timers).OrderBy(entry => entry.Time))
            {
                yield return entry;
            }

            before = periods.ToDictionary(pair => pair.Key, pair => pair.Value[^1]);
        }
    }

    /// <summary>The moments of each timer from one instant up to, but not at, another, whether or not its zones are open.</summary>
    public IEnumerable<(TimerRow Timer, IEnumerable<DateTime> Moments)> MomentsBetween(DateTime from, DateTime until)
    {
        List<LocalDay> days = [];
        for (var day = LocalDay.Containing(from, Schedule.TimeZone).Previous; day.Start < until; day = day.Next)
        {
            days.Add(day);
        }

        return Schedule.Timers.Select(timer => (timer, timer.Moments(days, from, until)));
    }

    private static List<Timeline> TimelinesOf(Schedule schedule, IReadOnlyList<IReadOnlyList<string>> zones)
    {
        // Stored rows count as written after those of the settings file.
        var asWritten = schedule.Slots.OrderBy(slot => !slot.IsFromSettings).ToList();
        List<Timeline> timelines = [];
        foreach (var names in zones)
        {
            Slot[] slots = [.. asWritten.Where(slot => slot.IsFor(names))];
            timelines.Add(timelines.Find(other => other.Slots.SequenceEqual(slots)) ?? new Timeline(slots, schedule.TimeZone));
        }

        return timelines;
    }

    private static IEnumerable<AgendaEntry> ChangesOf(int zone, Period before, List<Period> periods)
    {
        foreach (var period in periods)
        {
            if (!period.LooksLike(before))
            {
                yield return new AgendaEntry(period.Start, zone, period.IsClosed ? AgendaKind.Closed : AgendaKind.Slot, period.Slot);
            }

            before = period;
        }
    }

    private static bool IsClosedAt(List<Period> periods, DateTime instant)
    {
        var found = periods.BinarySearch(new Period(instant, null, default), ByStart);
        return periods[found >= 0 ? found : ~found - 1].IsClosed;
    }

    private IEnumerable<AgendaEntry> TimersOf(LocalDay day, DateTime start, DateTime end, Dictionary<Timeline, List<Period>> periods)
    {
        LocalDay[] days = [day.Previous, day];
        return
            from timer in Schedule.Timers
            from moment in timer.Moments(days, start, end)
            from zone in _zonesOfTimers[timer]
            where timer.WhenClosed || Timelines[zone].IsEmpty || !IsClosedAt(periods[Timelines[zone]], moment)
            select new AgendaEntry(moment, zone, AgendaKind.Timer, timer);
    }
}
