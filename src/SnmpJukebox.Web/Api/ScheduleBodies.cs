using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Web.Api;

/// <summary>One field of a slot or a timer: its key, its column, and its value if the body gives one.</summary>
internal sealed record GivenField(string Key, MibColumn Column, object? Value)
{
    /// <summary>What a column that is no text is set to when the field is not given.</summary>
    public string Absent { get; init; } = "-1";

    public string Text => Value switch
    {
        CommaList list => list.Text,
        bool flag => flag ? "true" : "false",
        Priority priority => EnumWords.Of(priority),
        _ => $"{Value}",
    };

    public string Spell(uint row) => Column.Values.Type == SnmpType.OctetString
        ? Column.Spell(row, Text)
        : $"{Column.Name}.{row} = {(Value is null ? Absent : Text)}";
}

/// <summary>Its texts are written as in the settings file.</summary>
internal sealed record SlotBody(
    string Name,
    CommaList? Zones = null,
    CommaList? Days = null,
    CommaList? Dates = null,
    CommaList? Except = null,
    string? From = null,
    string? Until = null,
    string? Play = null,
    int? Volume = null,
    int? MaxVolume = null)
{
    public GivenField[] Fields() =>
    [
        new(Keys.Name, Jb.SlotName, Name),
        new(Keys.Zones, Jb.SlotZones, Zones),
        new(Keys.Days, Jb.SlotDays, Days),
        new(Keys.Dates, Jb.SlotDates, Dates),
        new(Keys.Except, Jb.SlotExcept, Except),
        new(Keys.From, Jb.SlotFrom, From),
        new(Keys.Until, Jb.SlotUntil, Until),
        new(Keys.Play, Jb.SlotPlay, Play),
        new(Keys.Volume, Jb.SlotVolume, Volume),
        new(Keys.MaxVolume, Jb.SlotMaxVolume, MaxVolume) { Absent = "100" },
    ];
}

/// <summary>It has times or an interval, and a message or a text.</summary>
internal sealed record TimerBody(
    string Name,
    CommaList? Zones = null,
    CommaList? Days = null,
    CommaList? Dates = null,
    CommaList? Except = null,
    CommaList? At = null,
    string? Every = null,
    string? From = null,
    string? Until = null,
    string? Message = null,
    string? Text = null,
    Priority? Priority = null,
    int? Volume = null,
    bool? WhenClosed = null)
{
    public GivenField[] Fields() =>
    [
        new(Keys.Name, Jb.TimerName, Name),
        new(Keys.Zones, Jb.TimerZones, Zones),
        new(Keys.Days, Jb.TimerDays, Days),
        new(Keys.Dates, Jb.TimerDates, Dates),
        new(Keys.Except, Jb.TimerExcept, Except),
        new(Keys.At, Jb.TimerAt, At),
        new(Keys.Every, Jb.TimerEvery, Every),
        new(Keys.From, Jb.TimerFrom, From),
        new(Keys.Until, Jb.TimerUntil, Until),
        new(Keys.Message, Jb.TimerMessage, Message),
        new(Keys.Text, Jb.TimerText, Text),
        new(Keys.Priority, Jb.TimerPriority, Priority) { Absent = "normal" },
        new(Keys.Volume, Jb.TimerVolume, Volume),
        new(Keys.WhenClosed, Jb.TimerWhenClosed, WhenClosed) { Absent = "false" },
    ];
}
