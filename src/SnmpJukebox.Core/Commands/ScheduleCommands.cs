using System.Collections.Immutable;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Core.Commands;

/// <summary>The stored slots and timers, which all zones share. An unknown zone is UnknownId.</summary>
internal sealed class ScheduleCommands(Draft draft)
{
    private Schedule Schedule
    {
        get => draft.State.Schedule;
        set => draft.State = draft.State with { Schedule = value };
    }

    /// <summary>Adds it, or replaces the one that has its id.</summary>
    public Refusal PutSlot(Slot slot) => Put("slot", Schedule.Slots, slot, slots => Schedule with { Slots = slots });

    public Refusal PutTimer(TimerRow timer) => Put("timer", Schedule.Timers, timer, timers => Schedule with { Timers = timers });

    public Refusal RemoveSlot(uint id) => Remove("slot", Schedule.Slots, id, slots => Schedule with { Slots = slots });

    public Refusal RemoveTimer(uint id) => Remove("timer", Schedule.Timers, id, timers => Schedule with { Timers = timers });

    /// <summary>For a clock that is behind the last time stored because that time was wrong.</summary>
    public Refusal TrustClock() => draft.Run(Operation.TrustClock, () =>
    {
        if (draft.State.TimerLedger.LastTime > draft.Now)
        {
            draft.State = draft.State with { TimerLedger = draft.State.TimerLedger.BeginningAt(draft.Now) };
        }

        return draft.Done("vouched for the clock");
    });

    internal void SetSettings(Schedule file)
    {
        draft.KeepBooks(() => Schedule = Schedule.WithSettings(file));
        KeepTimeZone();
    }

    internal void KeepTimeZone() => draft.KeepBooks(() =>
    {
        var properties = draft.State.Properties;
        var isTheMachines = Schedule.TimeZone.Id == TimeZoneInfo.Local.Id;
        var kept = isTheMachines ? properties.Remove(Schedule.TimeZoneProperty) : properties.SetItem(Schedule.TimeZoneProperty, Schedule.TimeZone.Id);
        draft.State = draft.State with { Properties = kept };
    });

    private Refusal Put<T>(string kind, ImmutableList<T> rows, T row, Func<ImmutableList<T>, Schedule> with)
        where T : ScheduleRow => draft.Run(Operation.EditSchedule, () =>
    {
        var replaced = rows.WithId(row.Id, each => each.Id);
        if (row.Id == 0 || row.IsFromSettings)
        {
            return RefuseSettingsRow(kind);
        }

        var unknown = row.Zones.FirstOrDefault(name => !draft.State.Zones.Any(zone => zone.AnswersTo(name)));
        if (unknown is not null)
        {
            return draft.Refuse(Refusal.UnknownId, ZoneChoice.Of(unknown, draft.State, draft.ZoneNumber, draft.Actor).Verdict.Explanation);
        }

        if (!MayUseZonesOf(row) || (replaced is not null && !MayUseZonesOf(replaced)))
        {
            return RefuseOtherZones(kind);
        }

        if (replaced is null && rows.Count >= Schedule.MostRows)
        {
            return draft.Refuse(Refusal.Full, $"There can be at most {Schedule.MostRows} {kind}s; remove one first.");
        }

        Schedule = with(rows.Put(row, each => each.Id));
        return draft.Done($"{(replaced is null ? "added" : "changed")} {kind} {row.Id}, {row.Name}");
    });

    private Refusal Remove<T>(string kind, ImmutableList<T> rows, uint id, Func<ImmutableList<T>, Schedule> with)
        where T : ScheduleRow => draft.Run(Operation.EditSchedule, () =>
    {
        if (rows.WithId(id, each => each.Id) is not { } row)
        {
            return draft.Refuse(Refusal.NoSuchEntry, $"There is no {kind} {id}.");
        }

        if (row.IsFromSettings)
        {
            return RefuseSettingsRow(kind);
        }

        if (!MayUseZonesOf(row))
        {
            return RefuseOtherZones(kind);
        }

        Schedule = with(rows.Remove(row));
        return draft.Done($"removed {kind} {id}, {row.Name}");
    });

    private bool MayUseZonesOf(ScheduleRow row) => draft.State.Zones.All(zone => !row.IsFor(zone.Names) || draft.Actor.MayUse(zone.Name));

    private Refusal RefuseSettingsRow(string kind) =>
        draft.Refuse(Refusal.ReadOnly, $"That {kind} comes from the settings file; change it there, and reload.");

    private Refusal RefuseOtherZones(string kind) =>
        draft.Refuse(Refusal.NotAllowed, $"That {kind} reaches outside the zones that these credentials may use; name only those.");
}
