using System.Net;
using System.Net.Sockets;
using SnmpJukebox.Settings;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Doctor;

/// <summary>Whether the agent can have its ports. Each is bound for a moment, and nothing is sent.</summary>
internal static class PortChecks
{
    public static IEnumerable<Finding> Of(ServeSettings settings, bool isAgentRunning)
    {
        foreach (var endpoint in settings.Listen)
        {
            yield return Check(endpoint, $"{endpoint}", isAgentRunning, isNeeded: true);
        }

        if (settings.Web.Listen is { } http)
        {
            yield return Check(new SnmpEndpoint(http, IsTcp: true), $"The web page's {http}", isAgentRunning, settings.Web.IsListenChosen);
        }
    }

    public static SocketError TryBind(SnmpEndpoint endpoint)
    {
        if (endpoint.Address is NamedEndPoint)
        {
            return SocketError.AddressNotAvailable;
        }

        try
        {
            using var socket = new Socket(endpoint.Address.AddressFamily, endpoint.IsTcp ? SocketType.Stream : SocketType.Dgram, default);
            socket.Bind(endpoint.Address);
            return SocketError.Success;
        }
        catch (SocketException exception)
        {
            return exception.SocketErrorCode;
        }
    }

    private static Finding Check(SnmpEndpoint endpoint, string name, bool isAgentRunning, bool isNeeded) => TryBind(endpoint) switch
    {
        SocketError.Success when isAgentRunning =>
            Finding.Note("port", $"{name} is free, though the agent runs; a restart makes it listen."),
        SocketError.Success => Finding.Ok("port", $"{name} is free."),
        SocketError.AddressAlreadyInUse when isAgentRunning => Finding.Ok("port", $"{name} is in use, as it is while the agent runs."),
        SocketError.AddressAlreadyInUse => new Finding(
            isNeeded ? Grade.Mend : Grade.Note, "port", $"{name} is in use by another program; {FindHolder(endpoint.Address)}."),
        SocketError.AccessDenied =>
            Finding.Note("port", $"{name} is not checked: it needs root, or CAP_NET_BIND_SERVICE as the service has."),
        SocketError.AddressNotAvailable => Finding.Note("port", $"{name} is no address of this machine now; the agent waits for it."),
        var error => Finding.Mend("port", $"{name} cannot be listened on ({error}); choose another as \"listen\"."),
    };

    private static string FindHolder(IPEndPoint address) =>
        $"stop that{(OperatingSystem.IsLinux() ? $" (`sudo ss -tulpn sport = :{address.Port}` names it)" : "")}, or choose another port";
}
