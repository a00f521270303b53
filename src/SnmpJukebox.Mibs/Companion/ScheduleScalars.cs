using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Mibs.Binding;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>Where a zone stands in its schedule, and the clock.</summary>
internal static class ScheduleScalars
{
    private static readonly byte[] Never = new byte[8];

    public static void Declare(Mib mib)
    {
        mib.Scalar(
            Jb.FollowSchedule,
            view => view.Zone.Standing is null or { Overrides: Overrides.None },
            (edit, value) => value.IsTrue ? edit.Slots.Follow() : Refusal.None);
        mib.RepeatableAction(
            Jb.TrustClock,
            (edit, value) => (JbTrustClock)value == JbTrustClock.Trust ? edit.Schedule.TrustClock() : Refusal.None);
        mib.Scalar(Jb.SlotNextIndex, view => Schedule.FreeId(view.State.Schedule.Slots));
        mib.Scalar(Jb.TimerNextIndex, view => Schedule.FreeId(view.State.Schedule.Timers));
        mib.Scalar(Jb.CurrentSlot, view => view.Zone.Standing?.SlotName ?? "");
        mib.Scalar(Jb.Closed, view => view.Zone.IsClosed);
        mib.Scalar(Jb.NextChange, view => view.Zone.Standing?.NextChange is { } next ? LocalTime(view, next) : Never);
        mib.Scalar(Jb.LocalTime, view => LocalTime(view, view.Now));
        mib.Scalar(Jb.TimeZone, view => view.State.Schedule.TimeZone.Id);
        mib.Scalar(Jb.ClockSynchronized, view => view.IsClockSynchronised);
        mib.Scalar(Jb.UnplannedSilenceSeconds, view => (uint)view.Status.UnplannedSilenceIn(view.Zone).TotalSeconds);
        mib.Scalar(Jb.TimersMissed, view => view.Zone.TimersMissed);
        mib.Scalar(Jb.LastMissedTimer, view => view.Zone.LastMissedTimer);
    }

    private static byte[] LocalTime(View view, DateTime instant) => Units.DateAndTime(view.State.Schedule.LocalTimeOf(instant));
}
