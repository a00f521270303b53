using System.Globalization;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Core.Tests.Scheduling;

/// <summary>Rows on one line, such as "slot Day|days=mon-fri|from=9:00". A timer's message is the chime unless it says otherwise.</summary>
internal static class Rows
{
    public const string Berlin = "Europe/Berlin";

    /// <summary>As a settings file would give it.</summary>
    public static Schedule Of(string timeZone, params string[] rows)
    {
        var slots = rows.Where(row => !IsTimer(row)).Select((row, place) => SlotOf(row, SettingsId(place)));
        var timers = rows.Where(IsTimer).Select((row, place) => TimerOf(row, SettingsId(place)));
        return new Schedule(TimeZoneInfo.FindSystemTimeZoneById(timeZone), [.. slots], [.. timers]);
    }

    public static Slot SlotOf(string row, uint id = 1) => Read(row, fields => Slot.Read(id, fields));

    public static TimerRow TimerOf(string row, uint id = 1) => Read(row, fields => TimerRow.Read(id, fields));

    public static List<Flaw> FlawsOf(string row)
    {
        var fields = FieldsOf(row);
        ScheduleRow? read = IsTimer(row) ? TimerRow.Read(1, fields) : Slot.Read(1, fields);
        Assert.Equal(fields.Flaws.Count == 0, read is not null);
        return fields.Flaws;
    }

    /// <param name="time">With its offset, such as "2027-01-04 09:00+01".</param>
    public static DateTime Instant(string time) => DateTimeOffset.Parse(time + ":00", CultureInfo.InvariantCulture).UtcDateTime;

    private static bool IsTimer(string row) => row.StartsWith("timer", StringComparison.Ordinal);

    private static uint SettingsId(int place) => ScheduleRow.HighestStoredId + 1 + (uint)place;

    private static T Read<T>(string row, Func<FieldReader, T?> read)
        where T : ScheduleRow
    {
        var fields = FieldsOf(row);
        return read(fields) ?? throw new ArgumentException($"{row}: {fields.Flaws[0].Sentence}");
    }

    private static FieldReader FieldsOf(string row)
    {
        var parts = row.Split('|');
        var fields = parts.Skip(1).Select(part => part.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1]);
        fields[Keys.Name] = parts[0].Split(' ', 2).ElementAtOrDefault(1) ?? "";
        if (IsTimer(row) && !fields.ContainsKey(Keys.Text))
        {
            fields.TryAdd(Keys.Message, "chime");
        }

        return new FieldReader(fields);
    }
}
