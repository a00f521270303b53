using System.Buffers.Text;
using System.Text;
using Microsoft.AspNetCore.Http;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Web.Admission;
using SnmpJukebox.Web.Api;

namespace SnmpJukebox.Controllers.Acoustics;

/// <summary>Who has made a request: a web account or token, or else the peer at the controller's own level.</summary>
/// <param name="HasCredential">It is an account or a token.</param>
internal sealed record AcousticsUser(Actor Actor, bool HasCredential)
{
    /// <summary>Null for a peer who may only look, whom Acoustics would call not logged in.</summary>
    public string? Name => HasCredential || Actor.MayRequest ? NameOf(Actor.Name) : null;

    /// <exception cref="ProblemException">A token or a password is wrong.</exception>
    public static async Task<AcousticsUser> IdentifyAsync(HttpContext context, Authentication authentication, Actor peer)
    {
        var visitor = authentication.Identify(context);

        // A password is slow to check, so the cookie of an earlier request stands in for it.
        if (ReadBasic(context.Request.Headers.Authorization.ToString()) is var (name, password)
            && !name.Equals(visitor.Name, StringComparison.OrdinalIgnoreCase))
        {
            visitor = await authentication.LogInAsync(context, name, password);
        }

        if (visitor.IsGuest)
        {
            return new AcousticsUser(peer, HasCredential: false);
        }

        return new AcousticsUser(visitor.Actor with { Description = $"{visitor.Name} through {peer.Description}" }, HasCredential: true);
    }

    /// <summary>Null if the header is of another scheme.</summary>
    /// <exception cref="ProblemException">It is malformed.</exception>
    public static (string Name, string Password)? ReadBasic(string header)
    {
        const string Scheme = "Basic ";
        if (!header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var encoded = header[Scheme.Length..];
        var text = Base64.IsValid(encoded) ? Encoding.UTF8.GetString(Convert.FromBase64String(encoded)) : "";
        return text.Split(':', 2) is [var name, var password]
            ? (name, password)
            : throw ProblemException.Invalid("The Authorization header is malformed.");
    }

    /// <summary>What this user is told of who backs a song. Below the level write that holds no address and no community.</summary>
    public string NameOf(string backer)
    {
        if (Actor.MayControl)
        {
            return backer;
        }

        return backer == Actor.Name && !HasCredential ? "you" : Requesters.Anonymous(backer);
    }
}
