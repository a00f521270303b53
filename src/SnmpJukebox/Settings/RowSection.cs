using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Settings.Toml;

namespace SnmpJukebox.Settings;

/// <summary>One [[slot]] or [[timer]]. It hands its values to Core as text, and puts each flaw on the line that has it.</summary>
internal sealed class RowSection
{
    private readonly Section _section;
    private readonly Dictionary<string, IReadOnlyList<TomlNode>> _items = [];
    private bool _hasRefusedValue;

    public RowSection(Section section, IEnumerable<string> keys)
    {
        _section = section;
        foreach (var key in keys)
        {
            Take(key);
        }
    }

    /// <summary>The names of zones and groups, whether or not the rest of the row can be read.</summary>
    public IEnumerable<(int Line, string Name)> ZoneNames =>
        from item in _items.GetValueOrDefault(Keys.Zones, [])
        from name in ReaderOf(Keys.Zones, item).List(Keys.Zones, name => name)
        select (item.Line, name);

    public static bool TakesList(string key) => key is Keys.Zones or Keys.Days or Keys.Dates or Keys.Except or Keys.At;

    /// <summary>Null if it has errors.</summary>
    public TRow? Read<TRow>(Func<FieldReader, TRow?> read)
        where TRow : ScheduleRow
    {
        var reader = new FieldReader(_items.Select(field => KeyValuePair.Create(field.Key, Join(field.Value))));
        var row = read(reader);

        // A value that was refused would be missed as well, which is no second error.
        foreach (var flaw in reader.Flaws.Where(flaw => flaw.IsMalformed || !_hasRefusedValue))
        {
            Report(flaw, read);
        }

        return row;
    }

    private static string Join(IEnumerable<TomlNode> items) => string.Join(", ", items.Select(item => item.Spelling));

    private static FieldReader ReaderOf(string key, TomlNode item) => new([KeyValuePair.Create(key, item.Spelling!)]);

    private static string? FindFault(string key, IReadOnlyList<TomlNode> items)
    {
        if (items.Any(item => item.Spelling is null))
        {
            return TakesList(key) ? $"\"{key}\" is text in quotes, or a list of texts" : $"\"{key}\" is text in quotes";
        }

        if (!TakesList(key) && items.Count != 1)
        {
            return $"\"{key}\" takes one value, not a list";
        }

        // Read as absent, it would mean all, which is the opposite of what it says.
        var listsNothing = TakesList(key) && items.All(item => string.IsNullOrWhiteSpace(item.Spelling));
        return listsNothing && key != Keys.Except ? $"\"{key}\" lists nothing; name something, or leave it out" : null;
    }

    private void Take(string key)
    {
        if (_section.Items(key) is not { } items)
        {
            return;
        }

        if (FindFault(key, items) is { } fault)
        {
            _section.Refuse(key, fault);
            _hasRefusedValue = true;
            return;
        }

        _items[key] = items;
    }

    // Core stops at the first bad item of a list, which may run over many lines. So each is read again by itself.
    private void Report(Flaw flaw, Func<FieldReader, ScheduleRow?> read)
    {
        var isReported = false;
        foreach (var item in flaw.IsMalformed ? _items.GetValueOrDefault(flaw.Key, []) : [])
        {
            var reader = ReaderOf(flaw.Key, item);
            read(reader);
            if (reader.Flaws.Find(each => each.IsMalformed) is { } own)
            {
                _section.RefuseAt(item.Line, own.Clause);
                isReported = true;
            }
        }

        if (!isReported)
        {
            _section.Refuse(flaw.Key, flaw.Clause);
        }
    }
}
