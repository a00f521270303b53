using Microsoft.Extensions.Logging;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Core;

/// <summary>The scheduler's work on timers. A moment is stored as done together with its announcement, so it sounds once.</summary>
internal sealed class TimerRunner(StateKeeper keeper, ILogger logger)
{
    private const int MostMissedCounted = 10_000;
    private static readonly TimeSpan LongestLookBack = TimeSpan.FromDays(7);
    private static readonly TimeSpan LookAhead = TimeSpan.FromHours(6);
    private static readonly TimeSpan StoreInterval = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan Tick = TimeSpan.FromTicks(1);

    private TimerLedger _ledger = TimerLedger.Empty;
    private TimerLedger? _stored;
    private Agenda? _agenda;
    private DateTime _nextMoment;

    /// <summary>It runs ahead of the stored one while nothing is due.</summary>
    public TimerLedger Ledger
    {
        get
        {
            // At the start, and when a person has vouched for the clock.
            if (!ReferenceEquals(keeper.State.TimerLedger, _stored))
            {
                _stored = keeper.State.TimerLedger;
                _ledger = _stored;
                _nextMoment = default;
            }

            return _ledger;
        }
    }

    /// <summary>Before the zones play.</summary>
    public void EndLeftovers()
    {
        if (keeper.State.Announcements.Unfinished.Count > 0)
        {
            keeper.Record(0, transaction => transaction.Timers.EndLeftovers());
        }
    }

    public void GoBackTo(DateTime now)
    {
        _ledger = Ledger.BeginningAt(now);
        _nextMoment = default;
        Store();
    }

    /// <returns>When a timer may next be due.</returns>
    public DateTime Step(Agenda agenda, DateTime now)
    {
        if (agenda.Schedule.IsEmpty)
        {
            Forget();
            return DateTime.MaxValue;
        }

        // The time up to now belongs to the schedule that was in force, so that a new timer has no past.
        var inForce = _agenda ?? agenda;
        var last = Ledger.LastTime;
        if (last is null)
        {
            _ledger = _ledger.BeginningAt(now);
        }
        else if (now >= _nextMoment || now - last > TimerRow.MostLate)
        {
            CatchUp(inForce, last.Value, now);
        }
        else
        {
            _ledger = _ledger.Through(now);
        }

        if (agenda != _agenda || now >= _nextMoment)
        {
            _nextMoment = NextMoment(agenda, now);
        }

        if (agenda != _agenda || !(now - _stored?.LastTime < StoreInterval))
        {
            Store();
        }

        _agenda = agenda;
        return _nextMoment;
    }

    public void Store() => Store(_ => { });

    private static DateTime NextMoment(Agenda agenda, DateTime now) => agenda
        .MomentsBetween(now + Tick, now + LookAhead)
        .SelectMany(timer => timer.Moments.Take(1))
        .DefaultIfEmpty(now + LookAhead)
        .Min();

    private void Store(Action<Transaction> change)
    {
        var ledger = Ledger;
        keeper.Record(0, transaction =>
        {
            change(transaction);
            transaction.Timers.Note(ledger);
        });
        _stored = ledger;
    }

    // With no schedule the time is not kept, so the next one must not look back on it.
    private void Forget()
    {
        _agenda = null;
        if (Ledger.LastTime is not null)
        {
            _ledger = TimerLedger.Empty;
            Store();
        }
    }

    private void CatchUp(Agenda agenda, DateTime last, DateTime now)
    {
        var lastTooLate = now - TimerRow.MostLate - Tick;
        var hasGap = lastTooLate > last;
        var missed = hasGap ? FindMissed(agenda, last, lastTooLate) : [];
        var due = FindDue(agenda, hasGap ? lastTooLate : last, now);
        _ledger = (hasGap ? _ledger.BeginningAt(lastTooLate) : _ledger).Through(now);
        if (missed.Count + due.Count == 0)
        {
            return;
        }

        Store(transaction =>
        {
            missed.ForEach(each => Miss(transaction, each.Timer, each.Zone, each.Times, "It was over a minute late."));
            due.ForEach(each => Sound(transaction, each.Timer, each.Zones));
        });
    }

    // Only what would have sounded is missed.
    private List<(TimerRow Timer, int Zone, int Times)> FindMissed(Agenda agenda, DateTime after, DateTime through)
    {
        var from = through - after > LongestLookBack ? through - LongestLookBack : after;
        var missed = agenda.Between(from + Tick, through + Tick)
            .Where(entry => entry.Kind == AgendaKind.Timer)
            .Take(MostMissedCounted)
            .Where(entry => !_ledger.Covers(entry.Time))
            .CountBy(entry => (Timer: (TimerRow)entry.Row!, entry.Zone));
        return [.. missed.Select(each => (each.Key.Timer, each.Key.Zone, each.Value))];
    }

    private List<(TimerRow Timer, int[] Zones)> FindDue(Agenda agenda, DateTime after, DateTime now)
    {
        var due =
            from timer in agenda.MomentsBetween(after + Tick, now + Tick)
            from moment in timer.Moments
            where !_ledger.Covers(moment)
            orderby moment
            select (timer.Timer, Zones: agenda.ZonesOf(timer.Timer).Where(zone => timer.Timer.WhenClosed || IsOpen(agenda, zone, moment)).ToArray());
        return [.. due.Where(each => each.Zones.Length > 0)];
    }

    private bool IsOpen(Agenda agenda, int zone, DateTime moment)
    {
        var timeline = agenda.Timelines[zone];
        var isOpenedByPerson = keeper.State.Zones[zone] is { Standing.IsClosed: true, IsClosed: false };
        return timeline.IsEmpty || isOpenedByPerson || !timeline.At(moment).IsClosed;
    }

    private void Sound(Transaction transaction, TimerRow timer, int[] zones)
    {
        var (refusal, words) = transaction.Timers.Sound(timer, zones);
        if (refusal == Refusal.None)
        {
            logger.Changed($"timer {timer.Name}", transaction.State.Zones[zones[0]].Name, words!);
            return;
        }

        Array.ForEach(zones, zone => Miss(transaction, timer, zone, times: 1, words ?? ""));
    }

    private void Miss(Transaction transaction, TimerRow timer, int zone, int times, string why)
    {
        transaction.Timers.CountMissed(timer, zone, times);
        logger.TimerMissed(timer.Name, times == 1 ? "once" : $"{times} times", transaction.State.Zones[zone].Name, why);
    }
}
