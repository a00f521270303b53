using System.Net;
using System.Text;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Mibs;
using SnmpJukebox.Remote;
using SnmpJukebox.Settings.Toml;
using SnmpJukebox.Snmp.Notifying;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Transport;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings;

/// <summary>The [[community]], [[user]] and [[notify]] sections.</summary>
internal sealed class CredentialSections
{
    private static readonly Dictionary<string, NotificationKind> Kinds = new() { ["trap"] = NotificationKind.Trap, ["inform"] = NotificationKind.Inform };
    private static readonly Dictionary<string, int> Versions = new() { ["1"] = 1, ["v1"] = 1, ["2c"] = 2, ["v2c"] = 2, ["2"] = 2, ["3"] = 3, ["v3"] = 3 };

    private readonly IReadOnlyList<ZoneSettings> _zones;

    // Null for a user whose section has errors.
    private readonly Dictionary<string, UsmUser?> _users = [];
    private int _communities;

    public CredentialSections(Section file, IReadOnlyList<ZoneSettings> zones)
    {
        _zones = zones;
        Grants = [.. file.Tables("community", ReadCommunity), .. file.Tables("user", ReadUser)];
    }

    public static IReadOnlyDictionary<string, Access> Levels { get; } = new Dictionary<string, Access> { ["read"] = Access.Read, ["request"] = Access.Request, ["write"] = Access.Write };

    public GrantSettings[] Grants { get; }

    public NotificationTarget? ReadTarget(Section notify)
    {
        notify.Require("target", "a [[notify]] section");
        var endpoint = notify.Value("target", Values.Target);
        var kind = notify.Choice("kind", Kinds) ?? NotificationKind.Trap;
        var version = notify.Choice("version", Versions);
        var source = ReadSource(notify, endpoint);
        var zones = ZoneSections.ReadNames(notify, "zones", _zones);
        var namesContext = notify.Flag("name_context");
        var only = notify.List("notifications", name => Words.Choose(name, JukeboxAgent.Notifications, "notifications"))?.ToHashSet();
        var user = notify.Value("user", name => _users.TryGetValue(name, out var found) ? found : throw CommandException.Usage("there is no [[user]] of that name"));
        var credential = (Credential?)ReadCommunityString(notify, "community")?.Community ?? user;
        if (notify.HasSecret("community") == notify.Has("user"))
        {
            notify.Refuse("user", "a [[notify]] section needs either \"community\" or \"user\"");
        }
        else if (version is not null && ((version == 3) != notify.Has("user") || (version == 1 && kind == NotificationKind.Inform)))
        {
            notify.Refuse("version", "version 3 goes with a user, 2c with a community, and 1 with a community and traps");
        }

        if (endpoint is null || credential is null)
        {
            return null;
        }

        return new NotificationTarget(endpoint, version == 1 ? NotificationKind.TrapV1 : kind, credential)
        {
            Only = only,
            Source = source,
            Contexts = zones,
            NamesContext = namesContext,
        };
    }

    private static IPAddress? ReadSource(Section notify, SnmpEndpoint? target)
    {
        var source = notify.Value("source", Values.Source);
        if (source is null || target is null)
        {
            return source;
        }

        if (source.AddressFamily != target.Address.AddressFamily)
        {
            notify.Refuse("source", "\"source\" and \"target\" are both IPv4, or both IPv6");
        }
        else if (IPAddress.IsLoopback(source) && !target.IsLoopback && target.Address is not NamedEndPoint)
        {
            notify.Refuse("source", "a \"source\" on loopback reaches only a \"target\" on loopback");
        }

        return source;
    }

    private static (string Secret, Community Community)? ReadCommunityString(Section section, string key)
    {
        try
        {
            return section.Secret(key) is { } secret ? (secret, CredentialValues.CommunityOf(secret)) : null;
        }
        catch (CommandException exception)
        {
            section.Refuse(key, exception.Message.TrimEnd('.'));
            return null;
        }
    }

    // A protocol and its password: both or neither. Null if that is not so.
    private static (T Protocol, string Password)? ReadProtection<T>(Section user, string key, IReadOnlyDictionary<string, T> protocols)
        where T : struct
    {
        var (protocol, password) = (user.Choice(key, protocols), user.Secret(key + "_password"));
        if (user.Has(key) != user.HasSecret(key + "_password"))
        {
            user.Refuse(key, $"\"{key}\" and \"{key}_password\" go together");
        }

        if (password is not null && Encoding.UTF8.GetByteCount(password) < UsmUser.MinPasswordLength)
        {
            user.Refuse(key + "_password", $"a password has at least {UsmUser.MinPasswordLength} characters");
            return null;
        }

        return !user.Has(key) ? (default, "") : protocol is null || password is null ? null : (protocol.Value, password);
    }

    private Principal ReadPrincipal(Section section, string name) => new(name, section.Choice("access", Levels) ?? Access.Read)
    {
        Networks = section.List("from", Values.Network),
        Contexts = ZoneSections.ReadNames(section, "zones", _zones),
        AlsoWrites = section.Flag("announce") == true ? JukeboxAgent.AnnouncingObjects : [],
        RequestLimit = section.Number("request_limit", 1, PlayQueue.MostEntries),
    };

    private GrantSettings? ReadCommunity(Section community)
    {
        if (!community.HasSecret("name"))
        {
            community.Require("name", "a community");
        }

        var principal = ReadPrincipal(community, $"community {++_communities}");
        return ReadCommunityString(community, "name") is var (secret, _) ? GrantSettings.ForCommunity(secret, principal) : null;
    }

    private GrantSettings? ReadUser(Section user)
    {
        user.Require("name", "a user");
        var name = user.Value("name", text =>
            Encoding.UTF8.GetByteCount(text) is 0 or > UsmUser.MaxNameLength ? throw CommandException.Usage($"a user's name is 1 to {UsmUser.MaxNameLength} bytes long")
            : _users.TryAdd(text, null) ? text
            : throw CommandException.Usage($"there is a user \"{text}\" already"));
        var (principal, auth, priv) = (ReadPrincipal(user, name ?? ""), ReadProtection(user, "auth", CredentialValues.AuthProtocols), ReadProtection(user, "priv", CredentialValues.PrivProtocols));
        if (user.Has("priv") && !user.Has("auth"))
        {
            user.Refuse("priv", "\"priv\" needs \"auth\" too");
            return null;
        }

        if (name is null || auth is not var (hash, authPassword) || priv is not var (cipher, privPassword))
        {
            return null;
        }

        WarnOfWeakness(user, hash, cipher);
        var options = $"-v3 -u {SafeText.Quoted(name)} -l {(cipher != default ? "authPriv" : hash != default ? "authNoPriv" : "noAuthNoPriv")}"
            + (hash == default ? "" : $" -a {CredentialValues.AuthProtocols.First(each => each.Value == hash).Key} -A \"$AUTH_PASSWORD\"")
            + (cipher == default ? "" : $" -x {CredentialValues.PrivProtocols.First(each => each.Value == cipher).Key} -X \"$PRIV_PASSWORD\"");
        return new GrantSettings(new Grant(_users[name] = new UsmUser(name, hash, authPassword, cipher, privPassword), principal), options);
    }

    private static void WarnOfWeakness(Section user, AuthProtocol hash, PrivProtocol cipher)
    {
        if (hash is AuthProtocol.None or AuthProtocol.Md5)
        {
            user.Warn("auth", hash == AuthProtocol.Md5 ? "MD5 is weak; use SHA-256 if the manager has it" : "without \"auth\", anyone who knows the name is this user");
        }

        if (cipher == PrivProtocol.Des)
        {
            user.Warn("priv", "DES is weak; use AES if the manager has it");
        }
    }
}
