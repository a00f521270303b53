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
        HasSpokenTimers = schedule.Timers.Any(timer => timer.Request.IsSpeech);
        _zonesOfTimers = schedule.Timers.ToDictionary(
            timer => timer,
            timer => Enumerable.Range(0, zones.Count).Where(zone => timer.IsFor(zones[zone])).ToArray());
    }

    public Schedule Schedule { get; }

    /// <summary>By zone. Zones with the same slots share one.</summary>
    public IReadOnlyList<Timeline> Timelines { get; }

    public bool HasSpokenTimers { get; }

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
            var changes = Timelines
                .SelectMany((timeline, zone) => ChangesOf(zone, before[timeline], periods[timeline]))
                .Where(entry => entry.Time >= from && entry.Time < until)
                .OrderBy(entry => entry.Time);
            var timers = TimersOf(day, from > day.Start ? from : day.Start, until < day.End ? until : day.End, periods);
            foreach (var entry in Merge(new Queue<AgendaEntry>(changes), timers))
            {
                yield return entry;
            }

            before = periods.ToDictionary(pair => pair.Key, pair => pair.Value[^1]);
        }
    }

    /// <summary>The moments of each timer from one instant up to, but not at, another, whether or not its zones are open.</summary>
    public IEnumerable<(TimerRow Timer, IEnumerable<DateTime> Moments)> MomentsBetween(DateTime from, DateTime until)
    {
        var first = LocalDay.Containing(from, Schedule.TimeZone);
        List<LocalDay> days = [.. first.WithThoseReachingIt()];
        for (var day = first.Next; day.Start < until; day = day.Next)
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

    // A zone opens before a timer sounds in it.
    private static IEnumerable<AgendaEntry> Merge(Queue<AgendaEntry> changes, IEnumerable<AgendaEntry> timers)
    {
        foreach (var timer in timers)
        {
            while (changes.TryPeek(out var change) && change.Time <= timer.Time)
            {
                yield return changes.Dequeue();
            }

            yield return timer;
        }

        foreach (var change in changes)
        {
            yield return change;
        }
    }

    private static bool IsClosedAt(List<Period> periods, DateTime instant)
    {
        var found = periods.BinarySearch(new Period(instant, null, default), ByStart);
        return periods[found >= 0 ? found : ~found - 1].IsClosed;
    }

    private IEnumerable<AgendaEntry> TimersOf(LocalDay day, DateTime start, DateTime end, Dictionary<Timeline, List<Period>> periods)
    {
        var periodsOfZones = Timelines.Select(timeline => periods[timeline]).ToArray();
        foreach (var (timer, moment) in MomentsInOrder(day.WithThoseReachingIt(), start, end))
        {
            foreach (var zone in _zonesOfTimers[timer])
            {
                if (timer.WhenClosed || Timelines[zone].IsEmpty || !IsClosedAt(periodsOfZones[zone], moment))
                {
                    yield return new AgendaEntry(moment, zone, AgendaKind.Timer, timer);
                }
            }
        }
    }

    // A day may have millions, so only the next of each timer is held.
    private IEnumerable<(TimerRow Timer, DateTime Moment)> MomentsInOrder(LocalDay[] days, DateTime start, DateTime end)
    {
        var coming = new PriorityQueue<(TimerRow Timer, IEnumerator<DateTime> Moments), Turn>();
        foreach (var timer in Schedule.Timers)
        {
            Advance(timer, timer.Moments(days, start, end).GetEnumerator());
        }

        while (coming.TryDequeue(out var next, out var turn))
        {
            yield return (next.Timer, turn.Moment);
            Advance(next.Timer, next.Moments);
        }

        void Advance(TimerRow timer, IEnumerator<DateTime> moments)
        {
            if (moments.MoveNext())
            {
                coming.Enqueue((timer, moments), new Turn(moments.Current, timer.Id));
            }
        }
    }

    private readonly record struct Turn(DateTime Moment, uint TimerId) : IComparable<Turn>
    {
        public int CompareTo(Turn other) => Moment != other.Moment ? Moment.CompareTo(other.Moment) : TimerId.CompareTo(other.TimerId);
    }
}
