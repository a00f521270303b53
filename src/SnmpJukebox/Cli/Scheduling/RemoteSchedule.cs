using System.Globalization;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.MibObjects;
using SnmpJukebox.Remote.Client;
using SnmpJukebox.Settings;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Cli.Scheduling;

/// <summary>A running agent's schedule, read over SNMP.</summary>
internal sealed class RemoteSchedule
{
    private readonly RemoteAgent _agent;
    private readonly string _timeZone;

    /// <exception cref="CommandException">The agent is too old to have one.</exception>
    public RemoteSchedule(RemoteAgent agent)
    {
        agent.NeedSchedule();
        _agent = agent;
        var clock = agent.Read(Jb.TimeZone, Jb.LocalTime);
        _timeZone = clock.Text(Jb.TimeZone) ?? "";
        Now = DateTimeOffset.TryParse(MibValues.DateAndTime(clock[Jb.LocalTime]), CultureInfo.InvariantCulture, out var now)
            ? now
            : throw CommandException.Failed("The agent does not tell its time; check what these credentials may see.");
    }

    /// <summary>By the agent's clock.</summary>
    public DateTimeOffset Now { get; }

    /// <summary>For each zone, its name and then its groups.</summary>
    public List<string[]> Zones() => [.. _agent.Table(Jb.ZoneName, Jb.ZoneGroups).Select(NamesOf)];

    public List<RemoteRow> Rows(RowKind kind)
    {
        MibColumn[] columns = [.. kind.Fields.Select(field => field.Column), kind.StorageType];
        return [.. _agent.Table(columns).Select(values => new RemoteRow(kind, values))];
    }

    public IEnumerable<Slot> Slots() => Rows(RowKind.Slots).Select(row => row.Read()).OfType<Slot>();

    public Schedule Read()
    {
        var timers = Rows(RowKind.Timers).Select(row => row.Read()).OfType<TimerRow>();
        return new Schedule(FindTimeZone(), [.. Slots()], [.. timers]);
    }

    private static string[] NamesOf(Reading zone) =>
        [zone[Jb.ZoneName].Text, .. zone[Jb.ZoneGroups].Text.Split(',', StringSplitOptions.RemoveEmptyEntries)];

    private TimeZoneInfo FindTimeZone()
    {
        if (TimeZones.Find(_timeZone) is { } found)
        {
            return found;
        }

        var name = string.Create(CultureInfo.InvariantCulture, $"UTC{Now:zzz}");
        Listing.Warn($"This machine does not know the agent's time zone \"{_timeZone}\", so the agenda is in {name}, without summer time.");
        return TimeZoneInfo.CreateCustomTimeZone(name, Now.Offset, name, name);
    }
}
