namespace SnmpJukebox.Core.Scheduling;

/// <summary>A stretch in which a slot holds, in wall-clock minutes of its day.</summary>
internal readonly record struct SlotBlock(Slot Slot, int From, int Until);

/// <summary>A wall-clock minute in which a timer sounds.</summary>
internal readonly record struct TimerMark(TimerRow Timer, int Minute);

/// <summary>One zone's day as a calendar draws it.</summary>
internal sealed class DayPlan
{
    private const int MinutesInDay = 24 * 60;

    // The timers share the marks of a day, within these bounds for each.
    private const int SharedMarks = 2000;
    private const int FewestMarksOfTimer = 4;
    private const int MostMarksOfTimer = 96;

    private readonly Schedule _schedule;
    private readonly LocalDay _day;
    private readonly LocalDay[] _daysReachingIt;
    private readonly List<Period> _periods;
    private readonly TimerRow[] _timers;
    private readonly bool _isAlwaysOpen;

    /// <param name="agenda">Of the one zone.</param>
    public DayPlan(Agenda agenda, DateOnly date)
    {
        var timeline = agenda.Timelines.Single();
        _schedule = agenda.Schedule;
        _day = new LocalDay(date, _schedule.TimeZone);
        _daysReachingIt = _day.WithThoseReachingIt();
        _periods = timeline.Of(_day);
        _timers = [.. _schedule.Timers.Where(timer => agenda.ZonesOf(timer).Count > 0)];
        _isAlwaysOpen = timeline.IsEmpty;
    }

    /// <summary>In order. What begins and ends within one minute is left out.</summary>
    public List<SlotBlock> Blocks()
    {
        List<SlotBlock> blocks = [];
        foreach (var (place, period) in _periods.Index())
        {
            var from = MinuteOf(period.Start);
            var until = MinuteOf(EndOfPeriod(place));
            if (period.Slot is not { } slot || until <= from)
            {
                continue;
            }

            if (blocks is [.., var last] && last.Slot == slot && last.Until == from)
            {
                blocks[^1] = last with { Until = until };
            }
            else
            {
                blocks.Add(new SlotBlock(slot, from, until));
            }
        }

        return blocks;
    }

    /// <summary>In order. A timer that sounds too often to draw has only some of its minutes, spread over its hours.</summary>
    public List<TimerMark> Marks()
    {
        var most = Math.Clamp(SharedMarks / Math.Max(_timers.Length, 1), FewestMarksOfTimer, MostMarksOfTimer);
        return [.. _timers.SelectMany(timer => MarksOf(timer, most)).OrderBy(mark => mark.Minute)];
    }

    private IEnumerable<TimerMark> MarksOf(TimerRow timer, int most)
    {
        var all = Soundings(timer, TimeSpan.FromMinutes(1)).Take(most + 1).ToList();
        var shown = all.Count <= most ? all : Soundings(timer, Times.WholeDay / most).Take(most);
        return shown.Select(moment => new TimerMark(timer, MinuteOf(moment)));
    }

    // It leaps over the moments between, of which a day may have 86,400.
    private IEnumerable<DateTime> Soundings(TimerRow timer, TimeSpan spacing)
    {
        var from = _day.Start;
        var place = 0;
        while (FirstMomentFrom(timer, from) is { } moment)
        {
            while (EndOfPeriod(place) <= moment)
            {
                place++;
            }

            if (_periods[place].IsClosed && !_isAlwaysOpen && !timer.WhenClosed)
            {
                from = EndOfPeriod(place);
                continue;
            }

            yield return moment;
            var startOfMinute = moment.AddTicks(-(moment.Ticks % TimeSpan.TicksPerMinute));
            from = startOfMinute + spacing;
        }
    }

    private DateTime? FirstMomentFrom(TimerRow timer, DateTime from) =>
        timer.Moments(_daysReachingIt, from, _day.End).Select(moment => (DateTime?)moment).FirstOrDefault();

    private DateTime EndOfPeriod(int place) => place + 1 < _periods.Count ? _periods[place + 1].Start : _day.End;

    private int MinuteOf(DateTime instant) =>
        instant < _day.End ? (int)_schedule.LocalTimeOf(instant).TimeOfDay.TotalMinutes : MinutesInDay;
}
