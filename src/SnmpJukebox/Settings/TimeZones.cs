using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings;

/// <summary>The machine's time zones, by their names in any case.</summary>
internal static class TimeZones
{
    /// <exception cref="CommandException">It offers the nearest name.</exception>
    public static TimeZoneInfo Parse(string text)
    {
        if (Find(text) is { } found)
        {
            return found;
        }

        // The name nearest to GMT+1 is Etc/GMT+1, which is an hour behind Greenwich.
        if (string.IsNullOrWhiteSpace(text) || text.Any(char.IsAsciiDigit))
        {
            throw CommandException.Usage($"there is no time zone \"{text}\"; name a place, such as Europe/Berlin");
        }

        var names = Names();
        throw CommandException.Usage(names.Count > 1
            ? $"there is no time zone \"{text}\"; did you mean \"{Nearest(text, names)}\"?"
            : "this machine has no time zones; install tzdata");
    }

    public static TimeZoneInfo? Find(string text)
    {
        // The list takes a while to make, and a name that is spelt rightly does without it.
        var name = text.Trim();
        if (TimeZoneInfo.TryFindSystemTimeZoneById(name, out var zone))
        {
            return zone;
        }

        var known = Names().Find(each => each.Equals(name.Replace(' ', '_'), StringComparison.OrdinalIgnoreCase));
        return known is not null && TimeZoneInfo.TryFindSystemTimeZoneById(known, out zone) ? zone : null;
    }

    // People often give only the city.
    private static string Nearest(string text, List<string> names)
    {
        if (text.Contains('/'))
        {
            return Words.Nearest(text, names);
        }

        var byCity = names.ToLookup(name => name.Split('/')[^1]);
        return byCity[Words.Nearest(text, byCity.Select(city => city.Key))].First();
    }

    private static List<string> Names() =>
        [.. TimeZoneInfo.GetSystemTimeZones(skipSorting: true).Select(zone => zone.Id).Union(NamesOfFiles())];

    // .NET's list lacks the aliases, such as US/Eastern. The files that are no time zones begin in lower case.
    private static IEnumerable<string> NamesOfFiles()
    {
        var folder = Environment.GetEnvironmentVariable("TZDIR") ?? "/usr/share/zoneinfo";
        if (!Directory.Exists(folder))
        {
            return [];
        }

        return Directory
            .EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 2 })
            .Select(path => Path.GetRelativePath(folder, path))
            .Where(name => char.IsAsciiLetterUpper(name[0]));
    }
}
