using System.Collections.Immutable;
using SnmpJukebox.Core.Announcing;

namespace SnmpJukebox.Core.Scheduling;

/// <summary>What slots and timers have in common. A row is made only from fields that have no flaw.</summary>
internal abstract class ScheduleRow
{
    /// <summary>The rows of the settings file have the ids above this, in their order.</summary>
    public const uint HighestStoredId = 1_000_000;

    private readonly string[] _zones;

    protected ScheduleRow(uint id, FieldReader fields, string kind)
    {
        Id = id;
        Fields = fields.Fields;
        Name = fields.Name(Keys.Name);
        Calendar = Calendar.Read(fields);
        var zones = fields.List(Keys.Zones, name => name);
        _zones = zones.Contains(AnnouncementRequest.EveryZone) ? [] : zones;
        From = fields.Value(Keys.From, Times.ParseTime, TimeSpan.Zero);
        Until = fields.Value(Keys.Until, Times.ParseTime, Times.WholeDay);
        while (Until <= From)
        {
            Until += Times.WholeDay;
        }

        if (!fields.Has(Keys.Name))
        {
            fields.Refuse(Keys.Name, $"a {kind} needs a \"name\"");
        }
    }

    public uint Id { get; }

    /// <summary>As they were written.</summary>
    public ImmutableSortedDictionary<string, string> Fields { get; }

    public string Name { get; }

    public Calendar Calendar { get; }

    /// <summary>From the midnight of the day on which it begins.</summary>
    public TimeSpan From { get; }

    /// <summary>From the same midnight, so it is over a day for a row that passes the next.</summary>
    public TimeSpan Until { get; }

    public bool IsFromSettings => Id > HighestStoredId;

    /// <summary>Names of zones and groups. None is all.</summary>
    public IReadOnlyList<string> Zones => _zones;

    /// <summary>Empty for one that was not given.</summary>
    public string this[string key] => Fields.GetValueOrDefault(key, "");

    /// <param name="names">A zone's name and its groups.</param>
    public bool IsFor(IEnumerable<string> names)
    {
        // It is asked of each row for each zone, so it builds no set.
        foreach (var zone in _zones)
        {
            if (names.Contains(zone, StringComparer.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return _zones.Length == 0;
    }
}
