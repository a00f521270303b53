using SnmpJukebox.Core;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.MibObjects;
using SnmpJukebox.Settings;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Serving;

/// <summary>Tells a person who has just started the agent where it is and what to try. The OIDs are numbers, which need no MIB files.</summary>
internal static class Banner
{
    public static async Task PrintAsync(Server server, Task stop)
    {
        var settings = server.Settings;
        Print(
            Server.Description,
            $"  Listening on  {string.Join(", ", server.Endpoints.Select(endpoint => $"{endpoint}").Concat(settings.AgentXMaster is { } master ? [$"AgentX to {master}"] : []))}",
            $"  Sound goes to {string.Join(", ", server.Jukebox.Statuses.Zip(settings.Zones, (status, zone) => settings.Zones.Count > 1 ? $"{status.Output} ({zone.Name})" : status.Output))}",
            $"  Web page      {server.WebUrl ?? "off"}",
            $"  Music from    {string.Join(", ", server.Jukebox.MusicFolders)}",
            $"  State in      {settings.State}",
            $"  Engine id     0x{server.EngineId}");

        if (server.ListenerTrouble is { } trouble)
        {
            Print("", trouble);
        }

        var song = await FirstSongAsync(server.Jukebox, stop);
        if (song is null)
        {
            Print("", "No songs were found in the music folders.");
        }

        if (server.Endpoints is [var first, ..])
        {
            var target = first.FromOwnMachine();
            var usable = settings.Grants.Where(each => each.Grant.Principal.MayComeFrom(target.Address.Address)).ToList();
            PrintExamples(
                [.. (usable.Count > 0 ? usable : settings.Grants).OrderBy(each => each.Grant.Principal.Access)],
                SafeText.Quoted(NetSnmpTarget.Of($"{target}")),
                song);
        }
    }

    private static void PrintExamples(GrantSettings[] grants, string target, Song? song)
    {
        Print("", "List the songs:", $"  snmpwalk {Options(grants[0])} {target} {Au.DbSongTitle.Oid}");
        if (grants[^1].Grant.Principal.Access > Access.Read)
        {
            Print(
                song is null ? "Play song 1, once there is one:" : $"Play \"{song.Tags.Title}\":",
                $"  snmpset {Options(grants[^1])} {target} {Au.ReqSongId.At(1)} u {song?.Id ?? 1} {Au.ReqEntryStatus.At(1)} i 4");
        }

        Print("");
    }

    // The snmpset line must work when pasted, so it waits for a song.
    private static async Task<Song?> FirstSongAsync(Jukebox jukebox, Task stop)
    {
        var listed = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        jukebox.Changed += Check;
        Check(jukebox.State);
        await Task.WhenAny(listed.Task, jukebox.FirstScan, stop);
        jukebox.Changed -= Check;
        return jukebox.State.Catalogue.Songs is [var first, ..] ? first.Song : null;

        void Check(JukeboxState state)
        {
            if (state.Catalogue.Songs.Count > 0)
            {
                listed.TrySetResult();
            }
        }
    }

    // Output that is not a terminal is likely a log, which gets no secret.
    private static string Options(GrantSettings grant)
    {
        var zone = grant.Grant.Principal.Contexts?.FirstOrDefault();
        return grant.Secret is null
            ? grant.Options + (zone is null ? "" : $" -n {zone}")
            : $"{grant.Options} {(grant.IsDefault || !Console.IsOutputRedirected ? SafeText.Quoted(grant.Secret) : "\"$COMMUNITY\"")}{(zone is null ? "" : "@" + zone)}";
    }

    private static void Print(params string[] lines) => Console.WriteLine(string.Join(Environment.NewLine, lines.Select(SafeText.Of)));
}
