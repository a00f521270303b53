using System.Collections.Immutable;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Scheduling;

/// <summary>All slots and timers, each list in order of id, and the time zone that they are in.</summary>
internal sealed record Schedule(TimeZoneInfo TimeZone, ImmutableList<Slot> Slots, ImmutableList<TimerRow> Timers)
{
    /// <summary>Of each kind.</summary>
    public const int MostRows = 1000;

    /// <summary>The stored property that tells a report the time zone, when it has no settings file.</summary>
    public const string TimeZoneProperty = "time zone";

    public static Schedule Empty { get; } = new(TimeZoneInfo.Utc, [], []);

    public bool IsEmpty => Slots.IsEmpty && Timers.IsEmpty;

    /// <summary>The id above all that are stored, or failing that a free one.</summary>
    public static uint FreeId(IReadOnlyList<ScheduleRow> rows)
    {
        var highest = rows.LastOrDefault(row => !row.IsFromSettings)?.Id ?? 0;
        return highest < ScheduleRow.HighestStoredId
            ? highest + 1
            : (uint)Enumerable.Range(1, rows.Count + 1).First(id => rows.WithId((uint)id, row => row.Id) is null);
    }

    /// <summary>The stored rows of this one, with the rows and the time zone of a settings file.</summary>
    public Schedule WithSettings(Schedule file) => new(
        file.TimeZone,
        [.. Slots.Where(row => !row.IsFromSettings), .. file.Slots],
        [.. Timers.Where(row => !row.IsFromSettings), .. file.Timers]);

    public DateTimeOffset LocalTimeOf(DateTime instant) => new DateTimeOffset(instant).ToOffset(TimeZone.GetUtcOffset(instant));
}
