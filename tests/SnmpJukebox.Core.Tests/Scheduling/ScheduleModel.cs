namespace SnmpJukebox.Core.Tests.Scheduling;

/// <summary>A row in plain numbers. Times are minutes, and multiples of five.</summary>
/// <param name="Zone">Null for all.</param>
internal sealed record ModelRow(string Name, int? Zone, DayOfWeek[] Days, DateOnly[] Dates, DateOnly[] Except, int From, int Until)
{
    public const int MinutesInDay = 24 * 60;

    /// <summary>Null for a slot, and 0 for a timer that sounds at <see cref="From"/> alone.</summary>
    public int? Every { get; init; }

    /// <summary>A slot that closes, or a timer that sounds when closed.</summary>
    public bool IsForClosed { get; init; }

    public int End => Until > From ? Until : Until + MinutesInDay;

    public bool IsFor(int zone) => Zone is null || Zone == zone;

    public bool IsOn(DateOnly date) => Days.Contains(date.DayOfWeek) && (Dates.Length == 0 || Dates.Contains(date)) && !Except.Contains(date);

    /// <summary>As <see cref="Rows"/> reads it.</summary>
    public override string ToString()
    {
        var zones = Zone is { } zone ? new[] { "floor", "upstairs" }[zone] : "";
        var common = $"{Name}|zones={zones}|days={string.Join(',', Days)}|dates={Spell(Dates)}|except={Spell(Except)}";
        var stretch = $"from={Spell(From)}|until={Spell(Until)}";
        return Every switch
        {
            null => $"slot {common}|{stretch}|play={(IsForClosed ? "closed" : "requests")}",
            0 => $"timer {common}|at={Spell(From)}|when_closed={IsForClosed}",
            _ => $"timer {common}|{stretch}|every={Every}m|when_closed={IsForClosed}",
        };
    }

    private static string Spell(int minutes) => $"{minutes / 60}:{minutes % 60:00}";

    private static string Spell(DateOnly[] dates) => string.Join(',', dates.Select(date => $"{date:O}"));
}

/// <summary>What a schedule means, by brute force and with none of the product's code. It holds from two days after its first.</summary>
internal sealed class ScheduleModel
{
    public const int Zones = 2;
    private static readonly TimeSpan Grain = TimeSpan.FromMinutes(5);

    private readonly ModelRow[] _rows;
    private readonly DateOnly[] _dates;

    // The first instant at which the clock on the wall has reached each time. That is the rule for gaps and repeats alike.
    private readonly Dictionary<DateTime, DateTime> _instantOfWallTime = [];
    private readonly List<(ModelRow Slot, DateTime Start, DateTime End)> _occurrences;

    public ScheduleModel(TimeZoneInfo timeZone, DateOnly first, int days, ModelRow[] rows)
    {
        _rows = rows;
        _dates = [.. Enumerable.Range(0, days).Select(first.AddDays)];
        var wallTime = first.ToDateTime(default);
        var end = wallTime.AddDays(days + 2);
        for (var instant = first.AddDays(-1).ToDateTime(default, DateTimeKind.Utc); wallTime <= end; instant += Grain)
        {
            for (; wallTime <= instant + timeZone.GetUtcOffset(instant); wallTime += Grain)
            {
                _instantOfWallTime[wallTime] = instant;
            }
        }

        var occurrences =
            from slot in rows
            from date in _dates
            where slot.Every is null && slot.IsOn(date)
            select (slot, InstantOf(date, slot.From), InstantOf(date, slot.End));
        _occurrences = [.. occurrences];
    }

    /// <summary>The slot's name, "closed", or empty for a zone that has no slot.</summary>
    public string HoldingAt(DateTime instant, int zone)
    {
        if (!_rows.Any(row => row.Every is null && row.IsFor(zone)))
        {
            return "";
        }

        // The sort keeps the order of writing.
        var winner = _occurrences
            .FindAll(each => each.Start <= instant && instant < each.End && each.Slot.IsFor(zone))
            .OrderBy(each => (each.Slot.Dates.Length > 0, each.Start))
            .LastOrDefault();
        return winner.Slot is { IsForClosed: false } slot ? slot.Name : "closed";
    }

    public HashSet<Sounding> Soundings()
    {
        var soundings =
            from timer in _rows
            from date in _dates
            where timer.Every is not null && timer.IsOn(date)
            from minute in MinutesOf(timer)
            from zone in Enumerable.Range(0, Zones)
            let instant = InstantOf(date, minute)
            where timer.IsFor(zone) && (timer.IsForClosed || HoldingAt(instant, zone) != "closed")
            select new Sounding(instant, zone, timer.Name);
        return [.. soundings];
    }

    public IEnumerable<(DateTime Time, int Zone, string Holding)> Changes() =>
        from instant in _occurrences.SelectMany(each => new[] { each.Start, each.End }).Distinct().Order()
        from zone in Enumerable.Range(0, Zones)
        let holding = HoldingAt(instant, zone)
        where holding != HoldingAt(instant - Grain, zone)
        select (instant, zone, holding);

    private static IEnumerable<int> MinutesOf(ModelRow timer) => timer.Every == 0
        ? [timer.From]
        : Enumerable.Range(timer.From, timer.End - timer.From).Where(minute => (minute - timer.From) % timer.Every == 0);

    private DateTime InstantOf(DateOnly date, int minutes) => _instantOfWallTime[date.ToDateTime(default).AddMinutes(minutes)];
}
