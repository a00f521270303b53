using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Web.Api;

/// <summary>Seven days of a zone. Times are wall-clock minutes of the site's day, from 0 to 1440.</summary>
/// <param name="Minute">Now.</param>
internal sealed record WeekView(DateOnly Today, int Minute, DayView[] Days)
{
    private const int DaysInWeek = 7;

    /// <param name="first">Null is the Monday of this week.</param>
    /// <param name="now">In UTC.</param>
    public static WeekView Of(ZoneState zone, Schedule schedule, DateOnly? first, DateTime now)
    {
        var localNow = schedule.LocalTimeOf(now);
        var today = DateOnly.FromDateTime(localNow.DateTime);
        var start = first ?? MondayOf(today);
        var agenda = new Agenda(schedule, [zone.Names]);
        var days = Enumerable.Range(0, DaysInWeek).Select(place => DayView.Of(agenda, start.AddDays(place)));
        return new(today, (int)localNow.TimeOfDay.TotalMinutes, [.. days]);
    }

    private static DateOnly MondayOf(DateOnly day) => day.AddDays(-((day.DayOfWeek - DayOfWeek.Monday + DaysInWeek) % DaysInWeek));
}

/// <param name="Slots">What holds once the overlaps are settled, in order.</param>
/// <param name="Timers">What will sound, in order. A timer that sounds very often has only some of its minutes.</param>
internal sealed record DayView(DateOnly Date, BlockView[] Slots, MarkView[] Timers)
{
    public static DayView Of(Agenda agenda, DateOnly date)
    {
        var plan = new DayPlan(agenda, date);
        return new(date, [.. plan.Blocks().Select(BlockView.Of)], [.. plan.Marks().Select(MarkView.Of)]);
    }
}

/// <param name="Id">The slot's.</param>
/// <param name="IsLocked">It comes from the settings file.</param>
internal sealed record BlockView(uint Id, string Name, string Play, bool IsLocked, int From, int Until)
{
    public static BlockView Of(SlotBlock block) =>
        new(block.Slot.Id, block.Slot.Name, $"{block.Slot.Music}", block.Slot.IsFromSettings, block.From, block.Until);
}

/// <param name="Id">The timer's.</param>
internal sealed record MarkView(uint Id, string Name, int Minute)
{
    public static MarkView Of(TimerMark mark) => new(mark.Timer.Id, mark.Timer.Name, mark.Minute);
}
