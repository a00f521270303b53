using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Core.Commands;

/// <summary>Sounds timers and counts those that were missed, in the transaction that notes that they have had their turn.</summary>
internal sealed class TimerBooks(Draft draft)
{
    public void Note(TimerLedger ledger) => draft.KeepBooks(() => draft.State = draft.State with { TimerLedger = ledger });

    /// <summary>The timer announces, as a sender of its own.</summary>
    /// <returns>The line for the log if it was accepted, or the sentence on why not.</returns>
    public Verdict Sound(TimerRow timer, IReadOnlyList<int> zones)
    {
        var sender = new Actor(timer.Name, $"timer {timer.Name}", MayControl: false) { MayAnnounce = true };
        var own = new Draft(draft.State, zones[0], sender, draft.Now, progress: null);
        var request = timer.Request with { Zones = string.Join(',', zones.Select(zone => draft.State.Zones[zone].Name)) };
        var refusal = new AnnouncementCommands(own).Make(draft.State.Announcements.NextId, request);
        draft.KeepBooks(() => draft.State = own.State);
        return new Verdict(refusal, refusal == Refusal.None ? own.Changes[0] : own.Explanation);
    }

    /// <summary>At the start. Others' announcements then begin again, but a timer's sounds once, and never late.</summary>
    public void EndLeftovers() => draft.KeepBooks(() =>
    {
        foreach (var row in draft.State.Announcements.Unfinished)
        {
            if (draft.State.Schedule.Timers.Find(timer => timer.HasMade(row)) is { } timer)
            {
                EndLeftover(row, timer);
            }
        }
    });

    public void CountMissed(TimerRow timer, int zone, int times) => draft.KeepBooks(() =>
    {
        var before = draft.State.Zones[zone];
        var counted = before with { TimersMissed = before.TimersMissed + (uint)times, LastMissedTimer = timer.Name };
        draft.State = draft.State with { Zones = draft.State.Zones.SetItem(zone, counted) };
    });

    private void EndLeftover(Announcement row, TimerRow timer)
    {
        foreach (var delivery in row.Deliveries)
        {
            if (delivery.State == DeliveryState.Playing)
            {
                draft.Deliveries.Expire(row.Id, delivery.Zone, "a restart cut it short, and a timer sounds only once");
            }
            else if (delivery.State == DeliveryState.Waiting && (draft.Now - row.Time).Duration() > TimerRow.MostLate)
            {
                draft.Deliveries.Expire(row.Id, delivery.Zone, "a restart made it over a minute late");
                CountMissed(timer, delivery.Zone, times: 1);
            }
        }
    }
}
