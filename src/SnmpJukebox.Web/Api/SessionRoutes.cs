using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

internal sealed record Login(string Name, string Password);

/// <param name="Name">Null for a guest.</param>
/// <param name="Site">What the place is called.</param>
/// <param name="CanSpeak">The jukebox has a speech program.</param>
internal sealed record Session(
    string? Name,
    WebAccess Access,
    bool HasAccounts,
    string Site,
    bool MayAnnounce,
    bool MayEditMessages,
    bool HasEveryZone,
    bool CanSpeak);

/// <summary>Logging in and out, which is open to everyone.</summary>
internal sealed class SessionRoutes(Jukebox jukebox, Authentication authentication, SiteName site)
{
    public void Map(RouteGroupBuilder session)
    {
        var routes = session.MapTag(ApiDescription.GeneralTag);
        routes.MapGet("", Identify).WithSummary("Who the caller is.");
        routes.MapPost("", LogInAsync).WithSummary("Logs in, and sets a cookie.");
        routes.MapDelete("", LogOut).WithSummary("Logs out.");
    }

    private Session Identify(HttpContext context) => SessionOf(Visitor.Of(context));

    private async Task<Session> LogInAsync(HttpContext context, Login login)
    {
        var visitor = await authentication.LogInAsync(context, login.Name, login.Password);
        return SessionOf(visitor);
    }

    private Session LogOut(HttpContext context) => SessionOf(authentication.LogOut(context));

    private Session SessionOf(Visitor visitor) => new(
        visitor.Name,
        visitor.Access,
        HasAccounts: authentication.Guestlist.Accounts.Count > 0,
        Site: site.In(jukebox.State),
        MayAnnounce: Permissions.Allow(visitor.Actor, Operation.Announce),
        MayEditMessages: Permissions.Allow(visitor.Actor, Operation.EditMessages),
        HasEveryZone: visitor.Allowance.Zones is null,
        CanSpeak: jukebox.State.Speaker.Obstacle is null);
}
