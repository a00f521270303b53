using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Core;
using SnmpJukebox.Settings;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Transport;
using SnmpJukebox.Terminal;
using SnmpJukebox.Web;
using SnmpJukebox.Web.Admission;
using SnmpJukebox.Web.Api;

namespace SnmpJukebox.Serving;

/// <summary>The web server, as the settings have it. The web stack is loaded when this class is first used.</summary>
internal sealed class WebPage(Jukebox jukebox, ServeSettings settings, SnmpEndpoint? snmp, ILogger log) : IDisposable
{
    // A reload may come while the server waits for its address, or just as it starts.
    private readonly Lock _lock = new();
    private Guestlist _guestlist = GuestlistOf(settings.Web);
    private volatile WebServer? _server;

    /// <summary>This machine's names on its own network.</summary>
    public static string[] OwnNames => [Dns.GetHostName(), Dns.GetHostName() + ".local"];

    /// <summary>Tells the addresses that may fetch covers as a Qsonix panel does.</summary>
    public Predicate<IPAddress> AdmitsPanel { get; set; } = _ => false;

    public string Url => _server?.Url ?? $"waiting for {settings.Web.Listen}";

    /// <summary>Null if the default port is taken.</summary>
    public static WebPage? Start(
        Jukebox jukebox, ServeSettings settings, IPEndPoint listen, SnmpEndpoint? snmp, LateListeners late, ILogger log)
    {
        var page = new WebPage(jukebox, settings, snmp, log);
        try
        {
            late.ListenNowOrLater($"The web page on {listen}", listen, page.Listen);
            return page;
        }
        catch (CommandException exception) when (!settings.Web.IsListenChosen)
        {
            log.WeakSetting(exception.Message);
            return null;
        }
    }

    public void Apply(WebSettings reloaded)
    {
        lock (_lock)
        {
            _guestlist = GuestlistOf(reloaded);
            _server?.Admit(_guestlist);
        }
    }

    public void Dispose() => _server?.Dispose();

    public static Guestlist GuestlistOf(WebSettings settings)
    {
        var guestlist = new Guestlist([.. settings.Accounts.Select(AccountOf)], WebAccess.None)
        {
            Tokens = [.. settings.Tokens.Select(TokenOf)],
            TrustedProxies = settings.TrustedProxies,
        };
        return settings.GuestRights is { } guests
            ? guestlist with { Guests = LevelOf(guests.Access), GuestAllowance = AllowanceOf(guests) }
            : guestlist;
    }

    private static WebAccount AccountOf(WebCredential account) =>
        new(account.Name, account.Secret, LevelOf(account.Rights.Access)) { Allowance = AllowanceOf(account.Rights) };

    private static WebToken TokenOf(WebCredential token) =>
        new(token.Name, token.Secret, LevelOf(token.Rights.Access), AllowanceOf(token.Rights));

    private static Allowance AllowanceOf(WebRights rights) => new(rights.Announce, rights.Zones, rights.RequestLimit);

    private static WebAccess LevelOf(Access access) => Enum.Parse<WebAccess>($"{access}");

    private void Listen(IPEndPoint listen)
    {
        string[] ownNames = IPAddress.IsLoopback(listen.Address) ? [] : OwnNames;
        var options = new WebOptions(listen, [.. settings.Web.Hosts, .. ownNames], NetSnmpTarget.Of(SnmpTarget()))
        {
            Certificates = settings.Web.Certificates,
            AdmitsPanel = peer => AdmitsPanel(peer),
            LoginsPath = Path.Join(settings.State, "logins"),
            Site = new SiteName(settings.Web.Name, settings.System.Name, settings.System.Location),
        };
        try
        {
            lock (_lock)
            {
                _server = new WebServer(jukebox, options, _guestlist, log);
            }
        }
        catch (Exception exception) when (exception is IOException or SocketException or InvalidOperationException)
        {
            var cause = exception.GetBaseException().Message.TrimEnd('.');
            throw CommandException.Failed($"The web page cannot listen on {listen} ({cause}); choose another address with --http, or off.");
        }
    }

    private string SnmpTarget()
    {
        if (snmp is null)
        {
            return "*";
        }

        return snmp.IsWildcard ? $"{snmp}".Split(':')[0] + $":*:{snmp.Address.Port}" : $"{snmp}";
    }
}
