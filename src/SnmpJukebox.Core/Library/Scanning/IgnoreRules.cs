using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>The patterns that hold in one folder. An exception undoes only patterns of its own source.</summary>
/// <param name="Settings">In upper case, since case does not matter to them.</param>
internal sealed record IgnoreRules(IgnorePattern[] Settings, IgnorePattern[] Mpd, IgnorePattern[] Navidrome)
{
    /// <summary>Those that hold in a music folder before any mark is read.</summary>
    /// <param name="patterns">From the settings. One may start with the folder's own path.</param>
    public static IgnoreRules Of(string musicFolder, IEnumerable<string> patterns)
    {
        var top = musicFolder.Replace(Path.DirectorySeparatorChar, '/').TrimEnd('/') + "/";
        return new IgnoreRules([.. patterns.Select(Parse)], [], []);

        IgnorePattern Parse(string pattern)
        {
            var sign = pattern.StartsWith('!') ? "!" : "";
            var isFullPath = pattern.StartsWith(sign + top, StringComparison.Ordinal);
            var withinFolder = isFullPath ? $"{sign}/{pattern[(sign + top).Length..]}" : pattern;
            return IgnorePattern.ForPath(PathText.Folded(withinFolder), depth: 0);
        }
    }

    /// <summary>For a place right in the folder, whose parents have been let in.</summary>
    public bool Exclude(MusicFile place, bool isFolder)
    {
        if (Settings.Length + Mpd.Length + Navidrome.Length == 0)
        {
            return false;
        }

        var path = ComposedText.Of(place.Path);
        var names = path.Split('/');
        return Exclude(Mpd, names, isFolder)
            || Exclude(Navidrome, names, isFolder)
            || Exclude(Settings, path.ToUpperInvariant().Split('/'), isFolder);
    }

    private static bool Exclude(IgnorePattern[] patterns, string[] names, bool isFolder) =>
        Array.FindLast(patterns, pattern => pattern.Matches(names, isFolder)) is { IsException: false };
}
