using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Settings.Toml;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings;

/// <summary>The [[slot]] and [[timer]] sections.</summary>
internal sealed class ScheduleSections
{
    private readonly HashSet<string> _namesInFile;
    private readonly HashSet<string> _namesInForce;
    private readonly Dictionary<ScheduleRow, int> _lines = [];

    /// <param name="runningZones">At a reload, the zones that the agent has, whatever the file now says.</param>
    public ScheduleSections(
        Section file, TimeZoneInfo timeZone, IReadOnlyList<ZoneSettings> zones, IReadOnlyList<ZoneSettings>? runningZones)
    {
        _namesInFile = NamesOf(zones);
        _namesInForce = NamesOf(runningZones ?? zones);
        var slots = ReadRows(file, "slot", Keys.OfSlot, Slot.Read);
        var timers = ReadRows(file, "timer", Keys.OfTimer, TimerRow.Read);
        Schedule = new Schedule(timeZone, [.. slots], [.. timers]);
    }

    public Schedule Schedule { get; }

    /// <summary>The line on which each row says what it plays.</summary>
    public IReadOnlyDictionary<ScheduleRow, int> Lines => _lines;

    private static HashSet<string> NamesOf(IEnumerable<ZoneSettings> zones) =>
        zones.SelectMany(zone => zone.Names).ToHashSet(StringComparer.OrdinalIgnoreCase);

    private static string KeyOfSound(ScheduleRow row) => row switch
    {
        TimerRow { Request.IsSpeech: true } => Keys.Text,
        TimerRow => Keys.Message,
        _ => Keys.Play,
    };

    private TRow[] ReadRows<TRow>(Section file, string kind, IReadOnlyList<string> keys, Func<uint, FieldReader, TRow?> read)
        where TRow : ScheduleRow
    {
        var count = 0u;
        return file.Tables(kind, section =>
        {
            count++;
            if (count == Schedule.MostRows + 1)
            {
                section.RefuseAt(section.Line, $"there can be at most {Schedule.MostRows} {kind}s; remove this one and those after it");
            }

            var id = ScheduleRow.HighestStoredId + count;
            return ReadRow(section, keys, fields => read(id, fields));
        });
    }

    private TRow? ReadRow<TRow>(Section section, IReadOnlyList<string> keys, Func<FieldReader, TRow?> read)
        where TRow : ScheduleRow
    {
        var values = new RowSection(section, keys);
        foreach (var (line, name) in values.ZoneNames.Where(each => each.Name != AnnouncementRequest.EveryZone))
        {
            CheckZone(section, line, name);
        }

        var row = values.Read(read);
        if (row is not null)
        {
            _lines[row] = section.LineOf(KeyOfSound(row));
        }

        return row;
    }

    private void CheckZone(Section section, int line, string name)
    {
        var isInForce = _namesInForce.Contains(name);
        var isInFile = _namesInFile.Contains(name);
        if (!isInForce && !isInFile)
        {
            section.RefuseAt(line, $"there is no zone \"{name}\"; did you mean \"{Words.Nearest(name, _namesInForce)}\"?");
        }
        else if (!isInForce)
        {
            section.RefuseAt(line, $"the running agent has no zone \"{name}\"; restart it, since a reload does not change the zones");
        }
        else if (!isInFile)
        {
            section.Warn(Keys.Zones, $"the zone \"{name}\" has gone from this file, so the next start will refuse this line");
        }
    }
}
