using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>Slots, timers and the agenda.</summary>
internal sealed class ScheduleRoutes(Jukebox jukebox, Changes changes)
{
    private const int LargestBody = 64 * 1024;
    private const int MostDays = 366;
    private const int MostEntries = 100_000;

    private readonly ScheduleEditor<Slot> _slots = new(jukebox, changes)
    {
        Kind = "slot",
        Status = Jb.SlotStatus,
        Rows = schedule => schedule.Slots,
        Read = Slot.Read,
        Put = (transaction, slot) => transaction.Schedule.PutSlot(slot),
        Remove = (transaction, id) => transaction.Schedule.RemoveSlot(id),
    };

    private readonly ScheduleEditor<TimerRow> _timers = new(jukebox, changes)
    {
        Kind = "timer",
        Status = Jb.TimerStatus,
        Rows = schedule => schedule.Timers,
        Read = TimerRow.Read,
        Put = (transaction, timer) => transaction.Schedule.PutTimer(timer),
        Remove = (transaction, id) => transaction.Schedule.RemoveTimer(id),
    };

    public void Map(RouteGroupBuilder api)
    {
        var routes = api.MapTag("Schedule");
        routes.MapGet("/agenda", ShowAgenda).WithSummary("What the schedule will do, from a local date on and in order of time.");
        routes.MapGet("/zones/{zone}/week", ShowWeek).WithSummary("A zone's calendar for seven days, from a local date or from Monday.");
        routes.MapGet("/slots", ListSlots).WithSummary("The slots.");
        routes.MapGet("/slots/{id}", ShowSlot).WithSummary("A slot.");
        routes.MapGet("/timers", ListTimers).WithSummary("The timers.");
        routes.MapGet("/timers/{id}", ShowTimer).WithSummary("A timer.");

        var edits = routes.MapGroup("")
            .WithMetadata(new GuardedBy(Operation.EditSchedule, "Only a writer may change the schedule."), new BodyLimit(LargestBody));
        edits.MapPost("/slots", AddSlot).WithSummary("Adds a slot.");
        edits.MapPut("/slots/{id}", ReplaceSlot).WithSummary("Replaces a stored slot.");
        edits.MapDelete("/slots/{id}", DeleteSlot).WithSummary("Removes a stored slot.");
        edits.MapPost("/timers", AddTimer).WithSummary("Adds a timer.");
        edits.MapPut("/timers/{id}", ReplaceTimer).WithSummary("Replaces a stored timer.");
        edits.MapDelete("/timers/{id}", DeleteTimer).WithSummary("Removes a stored timer.");

        routes.MapPost("/trust-clock", TrustClock).WithSummary("Says that a clock that is behind the last time stored is right.");
    }

    private static DateOnly ParseDate(string text)
    {
        try
        {
            return DateRange.Parse(text) is { IsYearly: false, First.Year: >= 1970 and < 9000 } range
                ? range.First
                : throw ProblemException.Invalid("\"from\" is a date with its year, such as 2027-03-26.");
        }
        catch (FormatException exception)
        {
            throw ProblemException.Invalid($"{exception.Message}.");
        }
    }

    private List<AgendaView> ShowAgenda(HttpContext context, string? from = null, int days = 7, string? zone = null)
    {
        if (days is < 1 or > MostDays)
        {
            throw ProblemException.Invalid($"\"days\" is from 1 to {MostDays}.");
        }

        var state = jukebox.State;
        var schedule = state.Schedule;
        var first = from is null ? DateOnly.FromDateTime(schedule.LocalTimeOf(jukebox.Now).DateTime) : ParseDate(from);
        var zones = zone is null
            ? state.Zones.Where(each => Visitor.Of(context).Actor.MayUse(each.Name)).ToList()
            : [state.Zones[ZoneNames.NumberOf(state, zone, context)]];
        var views = new Agenda(schedule, [.. zones.Select(each => each.Names)])
            .OfDays(first, days)
            .Take(MostEntries + 1)
            .Select(entry => new AgendaView(schedule.LocalTimeOf(entry.Time), zones[entry.Zone].Name, entry.Kind, entry.Name))
            .ToList();
        return views.Count <= MostEntries
            ? views
            : throw ProblemException.Invalid($"That is over {MostEntries} entries; ask for fewer days, or for one zone.");
    }

    private WeekView ShowWeek(HttpContext context, string zone, string? from = null)
    {
        var state = jukebox.State;
        var number = ZoneNames.NumberOf(state, zone, context);
        return WeekView.Of(state.Zones[number], state.Schedule, from is null ? null : ParseDate(from), jukebox.Now);
    }

    private Page<SlotView> ListSlots(HttpContext context, [AsParameters] Paging paging) => paging.Of(_slots.List(context), SlotView.Of);

    private SlotView ShowSlot(HttpContext context, uint id) => SlotView.Of(_slots.Find(context, id));

    private RowStored AddSlot(HttpContext context, SlotBody slot) => _slots.Add(context, slot.Fields());

    private RowStored ReplaceSlot(HttpContext context, uint id, SlotBody slot) => _slots.Replace(context, id, slot.Fields());

    private Done DeleteSlot(HttpContext context, uint id) => _slots.Delete(context, id);

    private Page<TimerView> ListTimers(HttpContext context, [AsParameters] Paging paging) => paging.Of(_timers.List(context), TimerView.Of);

    private TimerView ShowTimer(HttpContext context, uint id) => TimerView.Of(_timers.Find(context, id));

    private RowStored AddTimer(HttpContext context, TimerBody timer) => _timers.Add(context, timer.Fields());

    private RowStored ReplaceTimer(HttpContext context, uint id, TimerBody timer) => _timers.Replace(context, id, timer.Fields());

    private Done DeleteTimer(HttpContext context, uint id) => _timers.Delete(context, id);

    private Done TrustClock(HttpContext context) =>
        changes.Make(context, zone: null, new Step(transaction => transaction.Schedule.TrustClock(), Jb.TrustClock.Spell(JbTrustClock.Trust)));
}
