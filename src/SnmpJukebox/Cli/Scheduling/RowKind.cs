using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.MibObjects;

namespace SnmpJukebox.Cli.Scheduling;

/// <summary>A key of a slot or a timer, with its column in the MIB and the help for its flag.</summary>
/// <param name="ValueName">Null for a switch.</param>
internal sealed record RowField(string Key, MibColumn Column, string? ValueName, string Help)
{
    public string Flag => "--" + Key.Replace('_', '-');
}

/// <summary>Slots or timers, as a manager sees them.</summary>
/// <param name="Fields">The name is first.</param>
internal sealed record RowKind(
    string Name, RowField[] Fields, MibColumn StorageType, MibColumn Status, MibScalar NextIndex, Func<uint, FieldReader, ScheduleRow?> Read)
{
    public static RowKind Slots { get; } = new(
        "slot",
        [
            .. Common(Jb.SlotName, Jb.SlotZones, Jb.SlotDays, Jb.SlotDates, Jb.SlotExcept),
            new(Keys.From, Jb.SlotFrom, "TIME", "Such as 09:00 or 5pm. Default: the start of the day."),
            new(Keys.Until, Jb.SlotUntil, "TIME", "It may be on the next day. Default: the end of the day."),
            new(Keys.Play, Jb.SlotPlay, "WHAT", "library, playlist:NAME, genre:NAME, station:NAME, requests or closed. Default: library."),
            new(Keys.Volume, Jb.SlotVolume, "LEVEL", "From 0 to 100, set when it begins."),
            new(Keys.MaxVolume, Jb.SlotMaxVolume, "LEVEL", "The music is no louder while it lasts."),
        ],
        Jb.SlotStorageType,
        Jb.SlotStatus,
        Jb.SlotNextIndex,
        Slot.Read);

    public static RowKind Timers { get; } = new(
        "timer",
        [
            .. Common(Jb.TimerName, Jb.TimerZones, Jb.TimerDays, Jb.TimerDates, Jb.TimerExcept),
            new(Keys.At, Jb.TimerAt, "TIMES", "Such as 08:00,08:45."),
            new(Keys.Every, Jb.TimerEvery, "INTERVAL", "Such as 20m, in place of --at."),
            new(Keys.From, Jb.TimerFrom, "TIME", "The first time of --every. Default: the start of the day."),
            new(Keys.Until, Jb.TimerUntil, "TIME", "The last time of --every is before this. Default: the end of the day."),
            new(Keys.Message, Jb.TimerMessage, "NAME", "The recording to play."),
            new(Keys.Text, Jb.TimerText, "TEXT", "What to say, in place of --message."),
            new(Keys.Priority, Jb.TimerPriority, "routine|normal|emergency", "Default: normal."),
            new(Keys.Volume, Jb.TimerVolume, "LEVEL", "From 0 to 100. Default: each zone's own; see `levels`."),
            new(Keys.WhenClosed, Jb.TimerWhenClosed, ValueName: null, "It sounds in a closed zone too."),
        ],
        Jb.TimerStorageType,
        Jb.TimerStatus,
        Jb.TimerNextIndex,
        TimerRow.Read);

    public static RowKind[] All { get; } = [Slots, Timers];

    public MibColumn ColumnOf(string key) => Fields.First(field => field.Key == key).Column;

    private static RowField[] Common(MibColumn name, MibColumn zones, MibColumn days, MibColumn dates, MibColumn except) =>
    [
        new(Keys.Name, name, "NAME", "For the log and the history. It may also stand alone."),
        new(Keys.Zones, zones, "LIST", "Zones and groups with commas between. Default: --zone, or else all."),
        new(Keys.Days, days, "DAYS", "Such as mon-fri,sun. Default: every day."),
        new(Keys.Dates, dates, "DATES", "Such as 12-25,2027-03-26..2027-03-29. Default: any date."),
        new(Keys.Except, except, "DATES", "Dates on which it does not begin."),
    ];
}
