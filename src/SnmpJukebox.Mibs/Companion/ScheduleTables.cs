using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Mibs.Binding;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbSlotTable and jbTimerTable.</summary>
internal static class ScheduleTables
{
    private const int NotGiven = -1;

    private static ScheduleTable<Slot> Slots => new()
    {
        Table = Jb.SlotTable,
        Fields =
        [
            new(Jb.SlotName, Keys.Name),
            new(Jb.SlotZones, Keys.Zones),
            new(Jb.SlotDays, Keys.Days),
            new(Jb.SlotDates, Keys.Dates),
            new(Jb.SlotExcept, Keys.Except),
            new(Jb.SlotFrom, Keys.From),
            new(Jb.SlotUntil, Keys.Until),
            new(Jb.SlotPlay, Keys.Play),
            new(Jb.SlotVolume, Keys.Volume, slot => slot.Volume ?? NotGiven),
            new(Jb.SlotMaxVolume, Keys.MaxVolume, slot => slot.MaxVolume),
        ],
        StorageType = Jb.SlotStorageType,
        Status = Jb.SlotStatus,
        Rows = schedule => schedule.Slots,
        Read = Slot.Read,
        Put = (edit, slot) => edit.Schedule.PutSlot(slot),
        Remove = (edit, id) => edit.Schedule.RemoveSlot(id),
    };

    private static ScheduleTable<TimerRow> Timers => new()
    {
        Table = Jb.TimerTable,
        Fields =
        [
            new(Jb.TimerName, Keys.Name),
            new(Jb.TimerZones, Keys.Zones),
            new(Jb.TimerDays, Keys.Days),
            new(Jb.TimerDates, Keys.Dates),
            new(Jb.TimerExcept, Keys.Except),
            new(Jb.TimerAt, Keys.At),
            new(Jb.TimerEvery, Keys.Every),
            new(Jb.TimerFrom, Keys.From),
            new(Jb.TimerUntil, Keys.Until),
            new(Jb.TimerMessage, Keys.Message),
            new(Jb.TimerText, Keys.Text),
            new(Jb.TimerPriority, Keys.Priority, timer => (int)timer.Request.Priority),
            new(Jb.TimerVolume, Keys.Volume, timer => timer.Request.Volume ?? NotGiven),
            new(Jb.TimerWhenClosed, Keys.WhenClosed, timer => timer.WhenClosed),
        ],
        StorageType = Jb.TimerStorageType,
        Status = Jb.TimerStatus,
        Rows = schedule => schedule.Timers,
        Read = TimerRow.Read,
        Put = (edit, timer) => edit.Schedule.PutTimer(timer),
        Remove = (edit, id) => edit.Schedule.RemoveTimer(id),
    };

    public static void Declare(Mib mib)
    {
        Choices.Check(Jb.TimerPriority, typeof(Priority));
        Slots.Declare(mib);
        Timers.Declare(mib);
    }
}
