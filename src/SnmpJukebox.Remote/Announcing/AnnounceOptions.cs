using System.CommandLine;
using System.Text;
using SnmpJukebox.Remote.Client;
using SnmpJukebox.Terminal;
using static SnmpJukebox.Terminal.Options;

namespace SnmpJukebox.Remote.Announcing;

/// <summary>The flags that `say` and `announce --message` share.</summary>
internal static class AnnounceOptions
{
    private static readonly Option<string> Zones = Text("--zones", "LIST", "Zones and groups with commas between, or '*'. Default: --zone.");
    private static readonly Option<string> Priority = Text("--priority", "routine|normal|emergency", "Default: normal.");
    private static readonly Option<string> Volume = Text("--volume", "LEVEL", "From 0 to 100. Default: each zone's own; see `levels`.");
    private static readonly Option<string> Repeat = Text("--repeat", "COUNT", "How often it sounds; 0 is until it is cancelled. Default: 1.");

    public static Option<bool> Wait { get; } = Flag("--wait", "Print each zone's outcome, and fail unless all heard it.");

    public static Option<string> Agents { get; } = Text("--agents", "FILE", "Ask every player in this file: HOST:PORT [ZONES] on each line.");

    public static Option[] All => [Zones, Priority, Volume, Repeat, Wait, Agents];

    /// <summary>A request that lacks only its message or text.</summary>
    public static AnnouncementRequest Read(ParseResult parsed) => new()
    {
        Zones = parsed.GetValue(Zones) is { } list ? ZonesIn(list) : [],
        Priority = (JbAnnouncePriority?)Number(parsed, Priority, Jb.AnnouncePriority) ?? JbAnnouncePriority.Normal,
        Volume = Number(parsed, Volume, Jb.AnnounceVolume),
        Repeat = Number(parsed, Repeat, Jb.AnnounceRepeat),
    };

    // An empty list may be a script's unset variable, and must not pass for the default zone.
    private static string[] ZonesIn(string list)
    {
        var names = list.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return names.Length > 0 && Encoding.UTF8.GetByteCount(list) <= Jb.AnnounceZones.Values.Most
            ? names
            : throw CommandException.Usage("--zones takes names with commas between, or '*' for all.");
    }

    private static long? Number(ParseResult parsed, Option<string> option, MibColumn column) =>
        parsed.GetValue(option) is { } text ? column.Parse(text, option.Name) : null;
}
