using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

internal sealed record Login(string Name, string Password);

/// <param name="Name">Null for a guest.</param>
internal sealed record Session(string? Name, WebAccess Access, bool HasAccounts);

/// <summary>Logging in and out, which is open to everyone.</summary>
internal sealed class SessionRoutes(Authentication authentication)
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

    private Session SessionOf(Visitor visitor) => new(visitor.Name, visitor.Access, authentication.Guestlist.Accounts.Count > 0);
}
