using System.Text;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Processing;

/// <summary>Who may come in. Immutable: a reload makes a new one, and localises each user's keys then.</summary>
internal sealed class Grants(IReadOnlyList<Grant> grants, byte[] engineId)
{
    private readonly (Community Community, Principal Principal)[] _communities =
        [.. grants.Where(grant => grant.Credential is Community).Select(grant => ((Community)grant.Credential, grant.Principal))];

    private readonly (LocalKeys Keys, Principal Principal)[] _users =
        [.. grants.Where(grant => grant.Credential is UsmUser).Select(grant => (((UsmUser)grant.Credential).LocalizeFor(engineId), grant.Principal))];

    /// <summary>The first with this secret that may come from there. "secret@name" also names a context, and one that may use it goes first.</summary>
    public (Community Community, Principal Principal, string Context)? FindCommunity(ReadOnlySpan<byte> secret, IPeer peer)
    {
        if (First(secret, peer, context: null) is var (community, principal))
        {
            return (community, principal, "");
        }

        return secret.LastIndexOf((byte)'@') is > 0 and var at && at < secret.Length - 1 && secret.Length <= 2 * Community.MaxLength
            && Encoding.UTF8.GetString(secret[(at + 1)..]) is var name
            && (First(secret[..at], peer, name) ?? First(secret[..at], peer, context: null)) is var (found, owner)
                ? (found, owner, name)
                : null;
    }

    public (LocalKeys Keys, Principal Principal)? FindUser(ReadOnlySpan<byte> name)
    {
        foreach (var user in _users)
        {
            if (name.SequenceEqual(user.Keys.User.Name))
            {
                return user;
            }
        }

        return null;
    }

    /// <summary>The peer's address is made only if it is needed.</summary>
    public static bool IsAllowedSource(Principal principal, IPeer peer) => principal.Networks is null || principal.MayComeFrom(peer.Address.Address);

    private (Community, Principal)? First(ReadOnlySpan<byte> secret, IPeer peer, string? context)
    {
        foreach (var (community, principal) in _communities)
        {
            if (community.Matches(secret) && IsAllowedSource(principal, peer) && (context is null || principal.MayUse(context)))
            {
                return (community, principal);
            }
        }

        return null;
    }
}
