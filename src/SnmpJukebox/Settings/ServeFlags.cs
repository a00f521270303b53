using System.Net;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings;

/// <summary>The command line of `serve`, as typed.</summary>
internal sealed record ServeFlags
{
    public string? Config { get; init; }

    public string[] Music { get; init; } = [];

    public string? State { get; init; }

    public string[] Listen { get; init; } = [];

    public string? Output { get; init; }

    public string? ReadCommunity { get; init; }

    public string? WriteCommunity { get; init; }

    public string? Http { get; init; }

    /// <summary>Reads the file, if there is one, and lays the flags over it.</summary>
    /// <param name="needsMusic">False for a reload, which must work while a share is away.</param>
    /// <param name="runningZones">For a reload, which does not change them.</param>
    public ServeSettings Load(bool needsMusic = true, IReadOnlyList<ZoneSettings>? runningZones = null)
    {
        var file = Config is null ? new ServeSettings() : SettingsFile.Read(Config, needsMusic && Music.Length == 0, runningZones);
        var settings = file with
        {
            Web = Http is null ? file.Web : file.Web.At(Values.WebAddress(Http)),
            Music = needsMusic ? MusicFolders.Check(Music.Length > 0 ? Music : file.Music) : [],
            State = (State ?? file.State) is [_, ..] state ? Path.GetFullPath(state) : throw CommandException.Usage("There is no folder for the database; name one with --state."),
            Listen = [.. (Listen.Length > 0 ? Listen.Select(Values.Endpoint) : file.Listen).Distinct()],
            Zones = Output is null ? file.Zones : [file.Zones[0] with { Output = Values.Output(Output) }, .. file.Zones.Skip(1)],

            // The writer goes first, so that one name given for both may write.
            Grants = WithCommunity(WithCommunity(file.Grants, ReadCommunity, Access.Read), WriteCommunity, Access.Write),
        };
        CheckOutputs(settings);
        CheckMessageFolder(settings);
        return WithWebChecked(WithCredentials(settings));
    }

    private static GrantSettings Community(string secret, Access access) =>
        GrantSettings.ForCommunity(secret, new Principal($"the {access.ToString().ToLowerInvariant()} community", access));

    // A flag takes the place of the file's communities of its level.
    private static IReadOnlyList<GrantSettings> WithCommunity(IReadOnlyList<GrantSettings> grants, string? secret, Access access) =>
        secret is null ? grants : [Community(secret, access), .. grants.Where(each => each.Secret is null || each.Grant.Principal.Access != access)];

    private static ServeSettings WithCredentials(ServeSettings settings) => settings switch
    {
        { Listen: [], AgentXMaster: null } => throw CommandException.Usage("With no listener and no AgentX master the agent cannot be reached; set \"listen\" or \"agentx\"."),
        { Grants: [_, ..] } => settings,
        _ when settings.Listen.All(endpoint => endpoint.IsLoopback) =>
            settings with { Grants = [Community("private", Access.Write) with { IsDefault = true }, Community("public", Access.Read) with { IsDefault = true }] },
        _ => throw CommandException.Usage("Beyond loopback there are no default communities; set a user or a community in the settings file, or use --read-community."),
    };

    private static ServeSettings WithWebChecked(ServeSettings settings)
    {
        if (settings.Web is { IsBeyondLoopback: true, HasCredentials: false })
        {
            throw CommandException.Usage("Beyond loopback the web page needs an account or a token; "
                + "add a [[web.account]] or a [[web.token]] to the settings file, or use --http off.");
        }

        if (settings.Web is { Certificates: null, Listen: { } listen } && !IPAddress.IsLoopback(listen.Address))
        {
            var secrets = settings.Web.Tokens.Count > 0 ? "passwords and tokens" : "passwords";
            var warning = $"The web page has no \"certificate\", so its {secrets} travel in clear text.";
            return settings with { Warnings = [.. settings.Warnings, warning] };
        }

        return settings;
    }

    private static void CheckMessageFolder(ServeSettings settings)
    {
        if (settings.Announcing.Folder is { } messages && settings.Music.Any(music => RealPath.IsWithin(RealPath.Of(music), RealPath.Of(messages))))
        {
            throw CommandException.Usage($"The folder of messages {messages} is no part of the library, so it cannot hold a music folder.");
        }
    }

    private static void CheckOutputs(ServeSettings settings)
    {
        HashSet<string> taken = [];
        foreach (var path in settings.Zones.Select(zone => zone.Output?.FilePath).OfType<string>())
        {
            var real = RealPath.Of(path);
            if (settings.Music.Any(folder => RealPath.IsWithin(real, RealPath.Of(folder))))
            {
                throw CommandException.Usage($"The output {path} lies in a music folder, and those are only ever read; put it elsewhere.");
            }

            if (!taken.Add(real) || real.StartsWith(Path.Join(RealPath.Of(settings.State), "jukebox."), StringComparison.Ordinal))
            {
                throw CommandException.Usage($"The output {path} is another zone's, or the agent's own file; give it a path of its own.");
            }
        }
    }
}
