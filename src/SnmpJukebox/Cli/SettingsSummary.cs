using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Settings;
using SnmpJukebox.Snmp.Security;

namespace SnmpJukebox.Cli;

/// <summary>What `config check` says of valid settings. It holds no secret.</summary>
internal static class SettingsSummary
{
    public static IEnumerable<string> LinesOf(ServeSettings settings) =>
    [
        Line("Music", settings.Music.DefaultIfEmpty("the demo library")),
        Line("State", [settings.State]),
        Line("Listens on", Listeners(settings)),
        Line("Lets in", settings.Grants.Select(each => WithLevel(each.Grant.Principal.Name, each.Grant.Principal.Access))),
        Line("Notifies", settings.Targets.Select(target => $"{target.Endpoint}").DefaultIfEmpty("nobody")),
        Line("Web page", WebPage(settings.Web)),
        Line("Zones", settings.Zones.Select(zone => $"{zone.Name} ({zone.Output?.ToString() ?? "device"})")),
        Line("Announcers", SnmpAnnouncers(settings).Concat(WebAnnouncers(settings.Web)).DefaultIfEmpty("nobody")),
        Line("Messages", [settings.Announcing.Folder ?? "no folder"]),
        Line("Speech", [SpeechProgram(settings.Announcing)]),
        Line("Stations", settings.Stations.Select(station => station.Setup.Name).DefaultIfEmpty("none")),
        Line("Schedule", ScheduleParts(settings.Schedule)),
        Line("Controllers", settings.Controllers is { } controllers ? Controllers(controllers) : ["none"]),
    ];

    private static IEnumerable<string> Controllers(ControllerSettings controllers) =>
        controllers.Setups.Select(each => $"{each.ProtocolName} on {each.Listen} ({each.Access.ToString().ToLowerInvariant()})");

    private static string[] ScheduleParts(Schedule schedule) =>
        [Counted(schedule.Slots.Count, "slot"), Counted(schedule.Timers.Count, "timer"), $"in {schedule.TimeZone.Id}"];

    private static string Counted(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    private static string Line(string label, IEnumerable<string> items) => $"  {label,-11} {string.Join(", ", items)}";

    private static string WithLevel(string name, Access access) => $"{name} ({access.ToString().ToLowerInvariant()})";

    private static IEnumerable<string> Listeners(ServeSettings settings)
    {
        var endpoints = settings.Listen.Select(endpoint => $"{endpoint}");
        return settings.AgentXMaster is { } master ? endpoints.Append($"AgentX to {master}") : endpoints;
    }

    private static IEnumerable<string> WebPage(WebSettings web) =>
        [web.Listen?.ToString() ?? "off", .. WebVisitors(web).Select(visitor => WithLevel(visitor.Name, visitor.Rights.Access))];

    private static IEnumerable<(string Name, WebRights Rights)> WebVisitors(WebSettings web)
    {
        var accounts = web.Accounts.Select(account => (account.Name, account.Rights));
        var tokens = web.Tokens.Select(token => ($"token {token.Name}", token.Rights));
        var known = accounts.Concat(tokens);
        return web is { Listen: not null, GuestRights: { } guests } ? known.Append(("guests", guests)) : known;
    }

    private static IEnumerable<string> SnmpAnnouncers(ServeSettings settings) => settings.Grants
        .Select(each => each.Grant.Principal)
        .Where(principal => principal.Access == Access.Write || principal.AlsoWrites.Any())
        .Select(principal => principal.Name);

    private static IEnumerable<string> WebAnnouncers(WebSettings web) => WebVisitors(web)
        .Where(visitor => web.Listen is not null && (visitor.Rights.Access == Access.Write || visitor.Rights.Announce))
        .Select(visitor => $"web {visitor.Name}");

    // Its arguments are left out, since they may hold a key.
    private static string SpeechProgram(AnnouncingOptions options)
    {
        if (options.Speech is [])
        {
            return "off";
        }

        var program = options.Speech?[0] ?? "espeak-ng";
        return new Speaker(options.Speech).Obstacle is null ? program : $"{program} (not installed)";
    }
}
