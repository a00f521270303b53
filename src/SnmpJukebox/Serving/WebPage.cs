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

namespace SnmpJukebox.Serving;

/// <summary>The web server, as the settings have it. The web stack is loaded when this class is first used.</summary>
internal sealed class WebPage(WebServer server) : IDisposable
{
    public string Url => server.Url;

    /// <summary>Null if the default port is taken.</summary>
    public static WebPage? Start(Jukebox jukebox, WebSettings settings, IPEndPoint listen, SnmpEndpoint? snmp, ILogger log)
    {
        string[] hosts = IPAddress.IsLoopback(listen.Address) ? [.. settings.Hosts] : [.. settings.Hosts, Dns.GetHostName(), Dns.GetHostName() + ".local"];
        var target = snmp is null ? "*" : snmp.IsWildcard ? $"{snmp}".Split(':')[0] + $":*:{snmp.Address.Port}" : $"{snmp}";
        try
        {
            return new(new WebServer(jukebox, new WebOptions(listen, hosts, NetSnmpTarget.Of(target)) { Certificates = settings.Certificates }, GuestlistOf(settings), log));
        }
        catch (Exception exception) when (exception is IOException or SocketException or InvalidOperationException)
        {
            var sentence = $"The web page cannot listen on {listen} ({exception.GetBaseException().Message.TrimEnd('.')}); choose another address with --http, or off.";
            if (settings.IsListenChosen)
            {
                throw CommandException.Failed(sentence);
            }

            log.WeakSetting(sentence);
            return null;
        }
    }

    public void Apply(WebSettings settings) => server.Admit(GuestlistOf(settings));

    public void Dispose() => server.Dispose();

    private static Guestlist GuestlistOf(WebSettings settings)
    {
        var guestlist = new Guestlist([.. settings.Accounts.Select(AccountOf)], WebAccess.None)
        {
            Tokens = [.. settings.Tokens.Select(TokenOf)],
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
}
