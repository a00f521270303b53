using System.Net;
using System.Security.Cryptography;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Core.Commands;

namespace SnmpJukebox.Web.Admission;

/// <param name="Name">Null for a guest.</param>
internal sealed record Visitor(string? Name, WebAccess Access, IPAddress Address)
{
    public Actor Actor => new(Name ?? $"guest at {Address}", $"web {Name ?? "guest"} at {Address}", Access == WebAccess.Write);

    /// <summary>For a request that has been admitted.</summary>
    public static Visitor Of(HttpContext context) => context.Features.Get<Visitor>() ?? throw new InvalidOperationException("The route has no doorkeeper.");
}

/// <summary>Knows who is logged in. Sessions live in memory, and a restart ends them.</summary>
internal sealed partial class Doorkeeper(Guestlist guestlist, TimeProvider time, ILogger logger)
{
    private const int MostSessions = 1000;
    private static readonly TimeSpan SessionLength = TimeSpan.FromDays(30);

    private readonly OrderedDictionary<string, (WebAccount Account, DateTimeOffset Expiry)> _sessions = [];
    private readonly LoginBrake _brake = new(time);

    public Guestlist Guestlist { get; set; } = guestlist;

    public Visitor Identify(HttpContext context)
    {
        var address = context.Connection.RemoteIpAddress is { IsIPv4MappedToIPv6: true } mapped ? mapped.MapToIPv4() : context.Connection.RemoteIpAddress ?? IPAddress.None;
        lock (_sessions)
        {
            var account = _sessions.TryGetValue(context.Request.Cookies[CookieName(context)] ?? "", out var session) && session.Expiry > time.GetUtcNow()
                ? Guestlist.Accounts.FirstOrDefault(each => (each.Name, each.PasswordHash) == (session.Account.Name, session.Account.PasswordHash))
                : null;
            return new Visitor(account?.Name, account?.Access ?? Guestlist.Guests, address);
        }
    }

    /// <summary>Reading takes the level read, and anything else at least request. The jukebox's commands judge the rest.</summary>
    public ValueTask<object?> AdmitAsync(EndpointFilterInvocationContext invocation, EndpointFilterDelegate next)
    {
        var visitor = Identify(invocation.HttpContext);
        invocation.HttpContext.Features.Set(visitor);
        return visitor.Access >= (HttpMethods.IsGet(invocation.HttpContext.Request.Method) ? WebAccess.Read : WebAccess.Request) ? next(invocation)
            : visitor.Name is null ? throw new ProblemException(StatusCodes.Status401Unauthorized, "Log in first.")
            : throw new ProblemException(StatusCodes.Status403Forbidden, "This account may only look.");
    }

    public async Task<Visitor> LogInAsync(HttpContext context, string name, string password)
    {
        var (visitor, accounts) = (Identify(context), Guestlist.Accounts);
        var account = accounts.FirstOrDefault(each => each.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));

        // An unknown name takes as long as a wrong password.
        if (!await _brake.TryAsync(context, visitor.Address, () => accounts.Count > 0 && (account ?? accounts[0]).HasPassword(password) && account is not null) || account is null)
        {
            LogRefusal(logger, visitor.Address);
            throw new ProblemException(StatusCodes.Status401Unauthorized, "The name or the password is wrong.");
        }

        var token = RandomNumberGenerator.GetHexString(64);
        lock (_sessions)
        {
            _sessions.Remove(_sessions.Count >= MostSessions ? _sessions.GetAt(0).Key : "");
            _sessions[token] = (account, time.GetUtcNow() + SessionLength);
        }

        context.Response.Cookies.Append(CookieName(context), token, new() { HttpOnly = true, SameSite = SameSiteMode.Strict, Secure = context.Request.IsHttps, MaxAge = SessionLength });
        return visitor with { Name = account.Name, Access = account.Access };
    }

    public Visitor LogOut(HttpContext context)
    {
        lock (_sessions)
        {
            _sessions.Remove(context.Request.Cookies[CookieName(context)] ?? "");
        }

        context.Response.Cookies.Delete(CookieName(context));
        return Identify(context);
    }

    // Browsers share cookies among a host's ports.
    private static string CookieName(HttpContext context) => $"snmpjukebox-{context.Connection.LocalPort}";

    [LoggerMessage(LogLevel.Warning, "A login to the web page from {Address} was refused.")]
    private static partial void LogRefusal(ILogger logger, IPAddress address);
}
