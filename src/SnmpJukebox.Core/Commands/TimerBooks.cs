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

    public void CountMissed(TimerRow timer, int zone, int times) => draft.KeepBooks(() =>
    {
        var before = draft.State.Zones[zone];
        var counted = before with { TimersMissed = before.TimersMissed + (uint)times, LastMissedTimer = timer.Name };
        draft.State = draft.State with { Zones = draft.State.Zones.SetItem(zone, counted) };
    });
}
