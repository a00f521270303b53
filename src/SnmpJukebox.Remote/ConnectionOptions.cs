using System.CommandLine;
using System.Text;
using SnmpJukebox.Remote.Client;
using SnmpJukebox.Snmp.Managing;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Transport;
using SnmpJukebox.Terminal;
using static SnmpJukebox.Terminal.Options;

namespace SnmpJukebox.Remote;

/// <summary>Which agent to ask, and as whom. A flag beats its variable in the environment.</summary>
internal static class ConnectionOptions
{
    private const int DefaultRetries = 2;
    private const double DefaultSeconds = 3;

    private static readonly Option<string> Agent = Text("--agent", "HOST:PORT", "The agent. Default: 127.0.0.1:1161.");
    private static readonly Option<string> Config = Text("--config", "FILE", "The agent's settings file, for its address and credentials.");
    private static readonly Option<string> Zone = Text("--zone", "NAME", "Default: the agent's first.", "-n");
    private static readonly Option<string> Community = Text("--community", "NAME", "For v2c. Default on loopback: public to read, private to change.", "-c");
    private static readonly Option<string> User = Text("--user", "NAME", "For v3.", "-u");
    private static readonly Option<string> Auth = Text("--auth", "PROTOCOL", "Default: SHA-256.", "-a");
    private static readonly Option<string> AuthPassword = Text("--auth-password", "TEXT", "Safer as SNMPJUKEBOX_AUTH_PASSWORD. Each of these options has such a variable.", "-A");
    private static readonly Option<string> Priv = Text("--priv", "PROTOCOL", "Default: AES.", "-x");
    private static readonly Option<string> PrivPassword = Text("--priv-password", "TEXT", "Safer as SNMPJUKEBOX_PRIV_PASSWORD.", "-X");
    private static readonly Option<string> Timeout = Text("--timeout", "SECONDS", $"How long to wait for an answer, over all tries. Default: {DefaultSeconds}.", "-t");
    private static readonly Option<string> Retries = Text("--retries", "COUNT", $"Default: {DefaultRetries}.", "-r");

    // Both follow from the credentials. They are taken so that a line from net-snmp works as it is.
    private static readonly Option<string> Version = new Option<string>("-v") { Hidden = true }.AcceptOnlyFromAmong("2c", "3");
    private static readonly Option<string> Level = new("-l") { Hidden = true };

    public static IEnumerable<Option> All =>
        [Agent, Config, Zone, Community, User, Auth, AuthPassword, Priv, PrivPassword, Timeout, Retries, Version, Level];

    /// <summary>The program sets it, since the settings are its own.</summary>
    public static Func<string, KnownAgent?> ReadSettings { get; set; } = _ => null;

    public static TimeSpan TimeoutOf(ParseResult parsed) =>
        TimeSpan.FromSeconds(Read(parsed, Timeout) is { } text ? Numbers.Fraction(text, 0.01, 600, "The time-out") : DefaultSeconds);

    public static RemoteAgent Connect(ParseResult parsed, bool willChange)
    {
        var address = Read(parsed, Agent);
        var file = address is null ? OwnFile(parsed) : TypedFile(parsed);
        var connect = Connector(parsed, willChange, file);
        if (address is not null || file is null)
        {
            return connect(EndpointOf(address ?? "127.0.0.1:1161"));
        }

        return connect(file.LocalEndpoint ?? throw CommandException.Usage("That file has no listener whose address is known; name the agent with --agent."));
    }

    /// <summary>Checks the options once, and gives a way to reach any address with them.</summary>
    public static Func<string, RemoteAgent> ForManyAgents(ParseResult parsed)
    {
        if (parsed.GetValue(Agent) is not null)
        {
            throw CommandException.Usage("Give --agent or --agents, not both.");
        }

        var connect = Connector(parsed, willChange: true, TypedFile(parsed));
        return address => connect(EndpointOf(address));
    }

    // A file's secrets go to another agent only if the same command line says so.
    private static KnownAgent? TypedFile(ParseResult parsed) => parsed.GetValue(Config) is { } path ? ReadSettings(path) : null;

    private static KnownAgent? OwnFile(ParseResult parsed)
    {
        if (Read(parsed, Config) is { } path)
        {
            return ReadSettings(path);
        }

        return CredentialOf(parsed) is null ? InstalledFile() : null;
    }

    // Most users may not read it, or its secrets' files, and for them it is not there.
    private static KnownAgent? InstalledFile()
    {
        try
        {
            return File.Exists(KnownAgent.InstalledPath) ? ReadSettings(KnownAgent.InstalledPath) : null;
        }
        catch (CommandException)
        {
            return null;
        }
    }

    private static Func<SnmpEndpoint, RemoteAgent> Connector(ParseResult parsed, bool willChange, KnownAgent? file)
    {
        var retries = Read(parsed, Retries) is { } text ? (int)Numbers.Whole(text, 0, 100, "The number of retries") : DefaultRetries;
        var timeout = TimeoutOf(parsed) / (retries + 1);
        var quickTimeout = timeout / 4 < ZoneCheck.LongestWait ? timeout / 4 : ZoneCheck.LongestWait;
        var asked = Read(parsed, Zone) ?? "";
        var given = CredentialOf(parsed);
        return endpoint =>
        {
            var zone = file?.Zones.FirstOrDefault(name => name.Equals(asked, StringComparison.OrdinalIgnoreCase)) ?? asked;
            var credential = given ?? file?.GrantFor(endpoint, zone, willChange)?.Credential ?? DefaultCommunity(endpoint, willChange);
            if (zone != "")
            {
                using var quick = new RemoteAgent(endpoint, zone, context => new SnmpManager(endpoint, credential, context, quickTimeout, 0));
                zone = ZoneCheck.Spell(quick);
            }

            return new RemoteAgent(endpoint, zone, context => new SnmpManager(endpoint, credential, context, timeout, retries));
        };
    }

    private static SnmpEndpoint EndpointOf(string address) =>
        SnmpEndpoint.TryParse(address, out var found) || SnmpEndpoint.TryParse(address + ":161", out found)
            ? found
            : throw CommandException.Usage($"\"{address}\" is no agent's address, or its host is unknown; write it like 127.0.0.1:1161.");

    private static Community DefaultCommunity(SnmpEndpoint endpoint, bool willChange) => endpoint.IsLoopback
        ? new Community(willChange ? "private" : "public")
        : throw CommandException.Usage("Beyond loopback there is no default community; give one with -c, or a user with -u.");

    private static Credential? CredentialOf(ParseResult parsed)
    {
        var hasCommunityFlag = parsed.GetValue(Community) is not null;
        if (hasCommunityFlag && parsed.GetValue(User) is not null)
        {
            throw CommandException.Usage("Give a community or a user, not both.");
        }

        if (!hasCommunityFlag && Read(parsed, User) is { } name)
        {
            return UserOf(parsed, name);
        }

        if (parsed.GetValue(Version) == "3")
        {
            throw CommandException.Usage("v3 needs a user; give one with -u.");
        }

        return Read(parsed, Community) is { } secret ? CredentialValues.CommunityOf(secret) : null;
    }

    private static UsmUser UserOf(ParseResult parsed, string name)
    {
        var authPassword = Password(parsed, AuthPassword, Auth);
        var privPassword = Password(parsed, PrivPassword, Priv);
        if (Encoding.UTF8.GetByteCount(name) > UsmUser.MaxNameLength)
        {
            throw CommandException.Usage($"A user's name is at most {UsmUser.MaxNameLength} bytes long.");
        }

        if (privPassword is not null && authPassword is null)
        {
            throw CommandException.Usage("Privacy needs authentication; add -A.");
        }

        var auth = authPassword is null ? default : Words.Choose(Read(parsed, Auth) ?? "SHA-256", CredentialValues.AuthProtocols, "-a");
        var priv = privPassword is null ? default : Words.Choose(Read(parsed, Priv) ?? "AES", CredentialValues.PrivProtocols, "-x");
        return new UsmUser(name, auth, authPassword ?? "", priv, privPassword ?? "");
    }

    private static string? Password(ParseResult parsed, Option<string> password, Option<string> protocol)
    {
        var text = Read(parsed, password);
        if (text is null && parsed.GetValue(protocol) is not null)
        {
            throw CommandException.Usage($"{protocol.Name} needs {password.Name}.");
        }

        if (text is not null && Encoding.UTF8.GetByteCount(text) < UsmUser.MinPasswordLength)
        {
            throw CommandException.Usage($"{password.Name} is at least {UsmUser.MinPasswordLength} characters long.");
        }

        return text;
    }

    private static string? Read(ParseResult parsed, Option<string> option)
    {
        var variable = "SNMPJUKEBOX_" + option.Name[2..].Replace('-', '_').ToUpperInvariant();
        return parsed.GetValue(option) ?? (Environment.GetEnvironmentVariable(variable) is [_, ..] value ? value : null);
    }
}
