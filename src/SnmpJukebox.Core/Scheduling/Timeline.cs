namespace SnmpJukebox.Core.Scheduling;

/// <summary>A stretch of time in which one occurrence of one slot holds, or none does. It lasts until the next begins.</summary>
/// <param name="Slot">Null outside the slots.</param>
/// <param name="SlotStart">When that occurrence began, which is earlier if another has interrupted it.</param>
internal readonly record struct Period(DateTime Start, Slot? Slot, DateTime SlotStart)
{
    public bool IsClosed => Slot?.IsClosed != false;

    public bool Continues(Period earlier) => Slot == earlier.Slot && SlotStart == earlier.SlotStart;

    /// <summary>Nobody would notice it begin: it is the same slot again, or the zone was closed already.</summary>
    public bool LooksLike(Period earlier) => Slot == earlier.Slot || (IsClosed && earlier.IsClosed);
}

/// <summary>Which slot holds in a zone, as a function of the time alone.</summary>
/// <param name="slots">The zone's, in the order in which they were written.</param>
internal sealed class Timeline(Slot[] slots, TimeZoneInfo timeZone)
{
    private const int DaysInYear = 366;

    // The same day is asked about again and again. Any thread may replace it.
    private DayPeriods? _lastAsked;

    /// <summary>The zone has no slot, so it is never closed.</summary>
    public bool IsEmpty => slots.Length == 0;

    public IReadOnlyList<Slot> Slots => slots;

    public Period At(DateTime instant) => Of(LocalDay.Containing(instant, timeZone)).FindLast(period => period.Start <= instant);

    /// <summary>The period that holds at an instant, then each that begins in so many days.</summary>
    public IEnumerable<Period> From(DateTime instant, int days)
    {
        var last = At(instant);
        yield return last;
        var day = LocalDay.Containing(instant, timeZone);
        for (var count = 0; count < days; count++)
        {
            foreach (var period in Of(day).Where(period => period.Start > instant && !period.Continues(last)))
            {
                last = period;
                yield return period;
            }

            day = day.Next;
        }
    }

    /// <summary>It is closed at some time from one instant up to another.</summary>
    public bool ClosesBetween(DateTime from, DateTime until)
    {
        // A zone that closes at all does so within a year, and nearly always within a day.
        var days = (int)Math.Min((until - from).TotalDays + 2, DaysInYear);
        return From(from, days).FirstOrDefault(period => period.IsClosed, new Period(until, null, default)).Start < until;
    }

    /// <summary>A day's periods. The first is cut to begin with the day.</summary>
    public List<Period> Of(LocalDay day)
    {
        var known = _lastAsked;
        if (known?.Date != day.Date)
        {
            known = new DayPeriods(day.Date, WorkOut(day));
            _lastAsked = known;
        }

        return known.Periods;
    }

    private static DateTime Earlier(DateTime one, DateTime other) => one < other ? one : other;

    // One with dates beats one without. Otherwise the one that began last wins, and then the one written last.
    private static int WinnerFirst(Occurrence one, Occurrence other) =>
        (other.Slot.Calendar.HasDates, other.Start, other.Place).CompareTo((one.Slot.Calendar.HasDates, one.Start, one.Place));

    private List<Period> WorkOut(LocalDay day)
    {
        var occurrences = OccurrencesOn(day);
        var coming = new Queue<Occurrence>(occurrences.OrderBy(each => each.Start));
        var begun = new PriorityQueue<Occurrence, Occurrence>(Comparer<Occurrence>.Create(WinnerFirst));
        List<Period> periods = [];
        for (var now = day.Start; now < day.End;)
        {
            while (coming.TryPeek(out var next) && next.Start <= now)
            {
                begun.Enqueue(next, coming.Dequeue());
            }

            while (begun.Count > 0 && begun.Peek().End <= now)
            {
                begun.Dequeue();
            }

            var winner = begun.Count > 0 ? begun.Peek() : null;
            var period = new Period(now, winner?.Slot, winner?.Start ?? default);
            if (periods.Count == 0 || !period.Continues(periods[^1]))
            {
                periods.Add(period);
            }

            now = Earlier(winner?.End ?? day.End, coming.Count > 0 ? coming.Peek().Start : day.End);
        }

        return periods;
    }

    // A slot that passes midnight belongs to the day on which it starts.
    private List<Occurrence> OccurrencesOn(LocalDay day)
    {
        List<Occurrence> occurrences = [];
        var dayStart = day.Start;
        foreach (var startDay in (LocalDay[])[day.Previous, day])
        {
            for (var place = 0; place < slots.Length; place++)
            {
                var slot = slots[place];
                var end = startDay.InstantOf(slot.Until);
                if (end > dayStart && slot.Calendar.Includes(startDay.Date))
                {
                    occurrences.Add(new Occurrence(slot, place, startDay.InstantOf(slot.From), end));
                }
            }
        }

        // It hides all that have no dates, perhaps for months on end, through which the next change is looked for.
        if (occurrences.Exists(each => each.Slot.Calendar.HasDates && each.Start <= dayStart && each.End >= day.End))
        {
            occurrences.RemoveAll(each => !each.Slot.Calendar.HasDates);
        }

        return occurrences;
    }

    private sealed record DayPeriods(DateOnly Date, List<Period> Periods);

    private sealed record Occurrence(Slot Slot, int Place, DateTime Start, DateTime End);
}
