using System.Net;
using Microsoft.Extensions.Logging;

namespace SnmpJukebox.Web.Admission;

/// <summary>Tells who has made a request, and logs people in and out. Whoever has no session and offers no token is a guest.</summary>
internal sealed partial class Authentication(Guestlist guestlist, SessionStore sessions, TimeProvider time, ILogger logger)
{
    private static readonly TimeSpan TokenLogInterval = TimeSpan.FromMinutes(1);

    private readonly LoginRateLimiter _rateLimiter = new(time);

    // Any request's thread writes it. A race costs one more line in the log.
    private long? _lastTokenLog;

    /// <summary>Replaced whole when the settings are reloaded.</summary>
    public Guestlist Guestlist { get; private set; } = guestlist;

    public void Admit(Guestlist admitted)
    {
        Guestlist = admitted;
        sessions.KeepOnly(admitted.Accounts);
    }

    /// <exception cref="ProblemException">The request has a wrong token.</exception>
    public Visitor Identify(HttpContext context)
    {
        if (TryIdentify(context) is { } visitor)
        {
            return visitor;
        }

        NoteWrongToken(AddressOf(context));
        throw new ProblemException(StatusCodes.Status401Unauthorized, "The token is wrong. Send one as \"Authorization: Bearer TOKEN\".");
    }

    /// <summary>Null if the request has a wrong token.</summary>
    public Visitor? TryIdentify(HttpContext context)
    {
        var address = AddressOf(context);
        var admitted = Guestlist;
        if (WebToken.IsOfferedBy(context.Request))
        {
            var token = WebToken.Find(context.Request, admitted.Tokens);
            return token is null ? null : new Visitor(token.Name, token.Access, token.Allowance, address);
        }

        if (AccountOfSession(context) is { } account)
        {
            return new Visitor(account.Name, account.Access, account.Allowance, address);
        }

        return new Visitor(Name: null, admitted.Guests, admitted.GuestAllowance, address);
    }

    public async Task<Visitor> LogInAsync(HttpContext context, string name, string password)
    {
        var address = AddressOf(context);
        var accounts = Guestlist.Accounts;
        var account = await _rateLimiter.TryAsync(address, () => CheckPassword(accounts, name.Trim(), password));
        if (account is null)
        {
            LogRefusal(logger, address);
            throw new ProblemException(StatusCodes.Status401Unauthorized, "The name or the password is wrong.");
        }

        SessionCookie.Write(context, sessions.Start(account));
        return new Visitor(account.Name, account.Access, account.Allowance, address);
    }

    public Visitor LogOut(HttpContext context)
    {
        if (SessionCookie.Read(context) is { } token)
        {
            sessions.End(token);
        }

        SessionCookie.Delete(context);
        return Identify(context);
    }

    private static WebAccount? CheckPassword(IReadOnlyList<WebAccount> accounts, string name, string password)
    {
        if (accounts.Count == 0)
        {
            return null;
        }

        var account = accounts.FirstOrDefault(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (account is null)
        {
            // So that an unknown name takes as long as a wrong password.
            _ = accounts[0].HasPassword(password);
            return null;
        }

        return account.HasPassword(password) ? account : null;
    }

    private IPAddress AddressOf(HttpContext context) => ClientAddress.Of(context, Guestlist.TrustedProxies);

    private WebAccount? AccountOfSession(HttpContext context) =>
        SessionCookie.Read(context) is { } token ? sessions.Find(token, Guestlist.Accounts) : null;

    // Nothing slows wrong tokens, so they must not be able to fill the log.
    private void NoteWrongToken(IPAddress address)
    {
        if (_lastTokenLog is { } last && time.GetElapsedTime(last) < TokenLogInterval)
        {
            return;
        }

        _lastTokenLog = time.GetTimestamp();
        LogWrongToken(logger, address);
    }

    [LoggerMessage(LogLevel.Warning, "A web request from {Address} had a wrong token. This is logged at most once a minute.")]
    private static partial void LogWrongToken(ILogger logger, IPAddress address);

    [LoggerMessage(LogLevel.Warning, "A login to the web page from {Address} was refused.")]
    private static partial void LogRefusal(ILogger logger, IPAddress address);
}
