using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

internal sealed record Login(string Name, string Password);

/// <param name="Name">Null for a guest.</param>
internal sealed record Session(string? Name, WebAccess Access, bool HasAccounts);

internal static class SessionRoutes
{
    public static void Map(RouteGroupBuilder session, Doorkeeper doorkeeper)
    {
        session.MapGet("", (HttpRequest request) => View(doorkeeper.Identify(request.HttpContext))).WithSummary("Who the caller is.");
        session.MapPost("", async (HttpContext context, Login login) => View(await doorkeeper.LogInAsync(context, login.Name, login.Password))).WithSummary("Logs in, and sets a cookie.");
        session.MapDelete("", (HttpRequest request) => View(doorkeeper.LogOut(request.HttpContext))).WithSummary("Logs out.");

        Session View(Visitor visitor) => new(visitor.Name, visitor.Access, doorkeeper.Guestlist.Accounts.Count > 0);
    }
}
