namespace SnmpJukebox.Core.Scheduling;

/// <summary>
/// One day in a time zone, which turns its wall-clock times into instants in UTC. A time that summer time skips is the first
/// instant after the gap, and one that it repeats is the first of the two. So a later time is never an earlier instant.
/// </summary>
internal sealed class LocalDay
{
    // No time zone is further than this from UTC.
    private static readonly TimeSpan WidestOffset = TimeSpan.FromHours(15);

    private readonly TimeZoneInfo _timeZone;
    private readonly DateTime _midnight;
    private readonly TimeSpan _offsetBefore;
    private readonly TimeSpan _offsetAfter;
    private readonly DateTime _change = DateTime.MaxValue;

    public LocalDay(DateOnly date, TimeZoneInfo timeZone)
    {
        Date = date;
        _timeZone = timeZone;
        _midnight = date.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc);

        // A row that begins today may last until the end of tomorrow.
        var earliest = _midnight - WidestOffset;
        var latest = _midnight.AddDays(2) + WidestOffset;
        _offsetBefore = timeZone.GetUtcOffset(earliest);
        _offsetAfter = timeZone.GetUtcOffset(latest);
        if (_offsetBefore != _offsetAfter)
        {
            _change = FindChange(earliest, latest);
        }
    }

    public DateOnly Date { get; }

    public DateTime Start => InstantOf(TimeSpan.Zero);

    public DateTime End => InstantOf(Times.WholeDay);

    public LocalDay Previous => new(Date.AddDays(-1), _timeZone);

    public LocalDay Next => new(Date.AddDays(1), _timeZone);

    public static LocalDay Containing(DateTime instant, TimeZoneInfo timeZone)
    {
        var day = new LocalDay(DateOnly.FromDateTime(instant + timeZone.GetUtcOffset(instant)), timeZone);

        // Where the clocks go back across midnight, the next day has begun already.
        return instant < day.End ? day : day.Next;
    }

    /// <summary>The days whose rows may reach into this one, in order, and this one last.</summary>
    public LocalDay[] WithThoseReachingIt()
    {
        // The end of yesterday may have been skipped, and times in a gap fall on the first instant after it.
        var yesterday = Previous;
        var isReachedOverGap = yesterday.InstantOf(Times.WholeDay - TimeSpan.FromSeconds(1)) >= Start;
        return isReachedOverGap ? [yesterday.Previous, yesterday, this] : [yesterday, this];
    }

    /// <param name="time">From this day's midnight; at most two days.</param>
    public DateTime InstantOf(TimeSpan time)
    {
        var before = _midnight + time - _offsetBefore;
        if (before < _change)
        {
            return before;
        }

        var after = _midnight + time - _offsetAfter;
        return after > _change ? after : _change;
    }

    // To the second.
    private DateTime FindChange(DateTime before, DateTime after)
    {
        while ((after - before).TotalSeconds > 1)
        {
            var middle = before.AddSeconds(Math.Floor((after - before).TotalSeconds / 2));
            if (_timeZone.GetUtcOffset(middle) == _offsetBefore)
            {
                before = middle;
            }
            else
            {
                after = middle;
            }
        }

        return after;
    }
}
