using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Web.Api;

/// <summary>Its texts are as they were written, and empty where they were not.</summary>
/// <param name="IsLocked">It comes from the settings file.</param>
/// <param name="Weekdays">What its days come to, from "mon" to "sun".</param>
internal sealed record SlotView(
    uint Id,
    bool IsLocked,
    string Name,
    string Zones,
    string Days,
    string Dates,
    string Except,
    string From,
    string Until,
    string Play,
    int? Volume,
    int MaxVolume,
    string[] Weekdays)
{
    public static SlotView Of(Slot slot) => new(
        slot.Id, slot.IsFromSettings, slot.Name, slot[Keys.Zones], slot[Keys.Days], slot[Keys.Dates], slot[Keys.Except],
        slot[Keys.From], slot[Keys.Until], $"{slot.Music}", slot.Volume, slot.MaxVolume, slot.Calendar.Days.ShortNames());
}

/// <summary>Its texts are as they were written, and empty where they were not.</summary>
/// <param name="IsLocked">It comes from the settings file.</param>
/// <param name="Weekdays">What its days come to, from "mon" to "sun".</param>
internal sealed record TimerView(
    uint Id,
    bool IsLocked,
    string Name,
    string Zones,
    string Days,
    string Dates,
    string Except,
    string At,
    string Every,
    string From,
    string Until,
    string Message,
    string Text,
    Priority Priority,
    int? Volume,
    bool WhenClosed,
    string[] Weekdays)
{
    public static TimerView Of(TimerRow timer) => new(
        timer.Id, timer.IsFromSettings, timer.Name, timer[Keys.Zones], timer[Keys.Days], timer[Keys.Dates], timer[Keys.Except],
        timer[Keys.At], timer[Keys.Every], timer[Keys.From], timer[Keys.Until], timer.Request.Message, timer.Request.Text,
        timer.Request.Priority, timer.Request.Volume, timer.WhenClosed, timer.Calendar.Days.ShortNames());
}

/// <param name="Name">Empty where a zone closes because no slot holds.</param>
internal sealed record AgendaView(DateTimeOffset Time, string Zone, AgendaKind Kind, string Name);

/// <summary>Where a zone stands in its schedule.</summary>
/// <param name="Slot">Empty outside the slots.</param>
/// <param name="IsFollowed">False once a person has changed the state, the volume or autoplay.</param>
/// <param name="NextSlot">The slot that holds from the next change. Empty if none does.</param>
/// <param name="Opens">When a closed zone opens. Null if it is open, or no opening is planned.</param>
internal sealed record StandingView(
    string Slot,
    bool IsClosed,
    bool IsFollowed,
    DateTimeOffset? NextChange,
    int MaxVolume,
    string NextSlot,
    DateTimeOffset? Opens)
{
    /// <summary>Null for a zone that has no slot.</summary>
    public static StandingView? Of(ZoneState zone, Schedule schedule)
    {
        if (zone.Standing is not { } standing)
        {
            return null;
        }

        DateTimeOffset? nextChange = standing.NextChange is { } next ? schedule.LocalTimeOf(next) : null;
        var isFollowed = standing.Overrides == Overrides.None;

        // Going from one closed stretch to another is no change, so a closed zone's next one is its opening.
        var opens = zone.IsClosed ? nextChange : null;
        return new(standing.SlotName, zone.IsClosed, isFollowed, nextChange, standing.MaxVolume, standing.NextSlotName, opens);
    }
}

/// <param name="Id">The row's.</param>
/// <param name="Snmpset">A line that does the same over SNMP.</param>
internal sealed record RowStored(uint Id, string Snmpset);
