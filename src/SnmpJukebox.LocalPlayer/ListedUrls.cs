using System.Net;
using System.Text.RegularExpressions;
using SnmpJukebox.Core.Library.Playlists;

namespace SnmpJukebox.LocalPlayer;

/// <summary>The URLs of a playlist in full. Its <see cref="PlaylistLine"/>s have lost their passwords and queries.</summary>
internal sealed partial class ListedUrls(Func<IEnumerable<string>> readLines)
{
    private readonly Lazy<ILookup<string, string>> _byShownText =
        new(() => readLines().SelectMany(UrlsIn).ToLookup(url => PlaylistLine.Of(url).Text));
    private readonly Dictionary<string, int> _timesTaken = [];

    /// <summary>Entries that are shown alike get their URLs in the order of the file.</summary>
    public string Take(PlaylistLine line)
    {
        var taken = _timesTaken.GetValueOrDefault(line.Text);
        _timesTaken[line.Text] = taken + 1;
        return _byShownText.Value[line.Text].ElementAtOrDefault(taken) ?? line.Text;
    }

    private static IEnumerable<string> UrlsIn(string line)
    {
        if (PlainEntry().Match(line) is { Success: true } entry)
        {
            return [entry.Groups["url"].Value];
        }

        return XmlEntry().Matches(line).Select(match => WebUtility.HtmlDecode(match.Groups["url"].Value).Trim());
    }

    [GeneratedRegex("""^\s*(File\d+\s*=\s*)?"?(?<url>https?://[^"<]+)"?\s*$""", RegexOptions.IgnoreCase)]
    private static partial Regex PlainEntry();

    [GeneratedRegex("""(<location>|<string>|(src|href)=")\s*(?<url>https?://[^"<]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex XmlEntry();
}
