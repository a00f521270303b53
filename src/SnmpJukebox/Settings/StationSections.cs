using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Core.Stations;
using SnmpJukebox.Core.Stations.Receiving;
using SnmpJukebox.Settings.Toml;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings;

/// <param name="FallbackLine">The line of the file that gives its fallback.</param>
internal sealed record StationSettings(StationSetup Setup, int FallbackLine);

/// <summary>The [[station]] sections. No message repeats a value, since a URL with its password can end up under any key.</summary>
internal sealed class StationSections
{
    private const int MostStations = 100;
    private const int MostUrls = 8;
    private const int LongestUrl = 2000;

    // In any script, that many characters fit in the 255 octets of jbStationName.
    private const int LongestName = 64;

    private const string UrlKey = "url";
    private const string UrlFileKey = "url_file";

    private readonly Dictionary<string, int> _lineOfName = [];

    public static StationSettings[] Read(Section file) => file.Tables("station", new StationSections().ReadStation);

    private static Uri[] ReadUrls(Section station)
    {
        var inline = station.List(UrlKey, ParseUrl);
        var fromFiles = station.List(UrlFileKey, path => ParseUrl(station.ReadSecret(path)));
        if (inline is not null && fromFiles is not null)
        {
            station.Refuse(UrlKey, $"give \"{UrlKey}\" or \"{UrlFileKey}\", not both");
        }

        var key = fromFiles is null ? UrlKey : UrlFileKey;
        var count = station.Items(key)?.Count ?? 0;
        if (count == 0)
        {
            station.Refuse(key, $"a station needs \"{UrlKey}\"");
        }

        if (count > MostUrls)
        {
            station.Refuse(key, $"a station can have at most {MostUrls} URLs");
        }

        var urls = fromFiles ?? inline ?? [];
        if (urls.Any(SendsPasswordInClear))
        {
            station.Warn(key, "over http:// the password travels in clear text; use https:// if the station has it");
        }

        return urls;
    }

    // A no-break space that came with pasted text would keep a typed name from matching.
    private static string WithPlainSpaces(string text) => string.Join(' ', text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));

    private static bool SendsPasswordInClear(Uri url) => url.UserInfo != "" && url.Scheme == Uri.UriSchemeHttp && !url.IsLoopback;

    private static Uri ParseUrl(string text)
    {
        if (text.Length > LongestUrl)
        {
            throw CommandException.Usage($"a URL is at most {LongestUrl} characters long");
        }

        try
        {
            return StationUrls.Parse(text);
        }
        catch (FormatException exception)
        {
            throw CommandException.Usage(exception.Message);
        }
    }

    private static SlotMusic ParseFallback(string text)
    {
        try
        {
            return StationSetup.ParseFallback(text);
        }
        catch (FormatException)
        {
            throw CommandException.Usage("\"fallback\" is library, playlist:NAME, genre:NAME or silence; a second URL goes in the list \"url\"");
        }
    }

    private StationSettings? ReadStation(Section station)
    {
        station.Require("name", "a station");
        var name = station.Value("name", text => TakeName(WithPlainSpaces(text), station.LineOf("name")));
        var urls = ReadUrls(station);
        var fallback = station.Value("fallback", ParseFallback) ?? SlotMusic.Library;
        return name is null ? null : new StationSettings(new StationSetup(name, urls) { Fallback = fallback }, station.LineOf("fallback"));
    }

    private string TakeName(string name, int line)
    {
        if (name.Contains("://", StringComparison.Ordinal))
        {
            throw CommandException.Usage("a station's name is shown to everyone, so it cannot be a URL; that goes in \"url\"");
        }

        if (name.Length is 0 or > LongestName || name.Any(char.IsControl))
        {
            throw CommandException.Usage($"a station's name is 1 to {LongestName} printable characters");
        }

        // The form under which the jukebox keeps its id.
        var key = name.ToUpperInvariant();
        if (!_lineOfName.TryAdd(key, line))
        {
            throw CommandException.Usage($"there is a station of this name already, on line {_lineOfName[key]}");
        }

        return _lineOfName.Count <= MostStations ? name : throw CommandException.Usage($"there can be at most {MostStations} stations");
    }
}
