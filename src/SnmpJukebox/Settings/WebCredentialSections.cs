using SnmpJukebox.Core.Playback;
using SnmpJukebox.Settings.Toml;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings;

/// <summary>What an account, a token or the guests may do.</summary>
/// <param name="Zones">Null is all.</param>
internal sealed record WebRights(Access Access, bool Announce, IReadOnlyList<string>? Zones, int? RequestLimit);

/// <param name="Secret">An account's password hash, or the token itself.</param>
internal sealed record WebCredential(string Name, string Secret, WebRights Rights);

/// <summary>The [[web.account]] and [[web.token]] sections.</summary>
internal sealed class WebCredentialSections(IReadOnlyList<ZoneSettings> zones)
{
    private const int LongestName = 32;

    // Unlike passwords, tokens are checked as fast as they come, so they must be beyond guessing.
    private const int ShortestToken = 20;
    private const int LongestToken = 1000;

    // A name owns songs and announcements, so accounts and tokens cannot share one.
    private readonly Dictionary<string, string> _kindsByName = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _tokens = [];

    public static int? ReadLimit(Section section, string key) => section.Number(key, 1, PlayQueue.MostEntries);

    public string[]? ReadZones(Section section, string key)
    {
        var names = ZoneSections.ReadNames(section, key, zones);
        if (names is [])
        {
            section.Warn(key, $"\"{key}\" is empty, which allows no zone; leave it out to allow all");
        }

        return names;
    }

    public WebCredential? ReadAccount(Section account)
    {
        var name = ReadName(account, "an account");
        var rights = ReadRights(account);
        var hash = account.Secret("password_hash")?.Trim();
        if (hash is null || !Web.Admission.WebAccount.IsHash(hash))
        {
            account.Refuse("password_hash", "an account needs a \"password_hash\", which `snmpjukebox config password` prints");
            return null;
        }

        return name is null ? null : new WebCredential(name, hash, rights);
    }

    public WebCredential? ReadToken(Section section)
    {
        var name = ReadName(section, "a token");
        var rights = ReadRights(section);
        if (!section.HasSecret("token"))
        {
            section.Refuse("token", "a token needs \"token\" or \"token_file\"");
        }

        if (section.Secret("token")?.Trim() is not { } token)
        {
            return null;
        }

        if (TakeToken(token) is { } flaw)
        {
            section.Refuse(section.Has("token") ? "token" : "token_file", flaw);
            return null;
        }

        return name is null ? null : new WebCredential(name, token, rights);
    }

    private WebRights ReadRights(Section section) => new(
        Access: section.Choice("access", CredentialSections.Levels) ?? Access.Read,
        Announce: section.Flag("announce") ?? false,
        Zones: ReadZones(section, "zones"),
        RequestLimit: ReadLimit(section, "request_limit"));

    private string? ReadName(Section section, string kind)
    {
        section.Require("name", kind);
        return section.Value("name", text => TakeName(text.Trim(), kind));
    }

    private string TakeName(string name, string kind)
    {
        if (name.Length is 0 or > LongestName)
        {
            throw CommandException.Usage($"{kind}'s name is 1 to {LongestName} characters long");
        }

        return _kindsByName.TryAdd(name, kind) ? name : throw CommandException.Usage($"there is {_kindsByName[name]} \"{name}\" already");
    }

    /// <summary>A clause on why it cannot be taken, or null.</summary>
    private string? TakeToken(string token)
    {
        if (token.Length is < ShortestToken or > LongestToken)
        {
            return $"a token has {ShortestToken} to {LongestToken} characters; `openssl rand -hex 16` makes one";
        }

        if (token.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            return "a token is printable ASCII without spaces";
        }

        return _tokens.Add(token) ? null : "another [[web.token]] has the same token";
    }
}
