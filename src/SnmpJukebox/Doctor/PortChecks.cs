using System.Net;
using System.Net.Sockets;
using SnmpJukebox.Controllers.Common;
using SnmpJukebox.Settings;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Doctor;

/// <summary>Whether the agent can have its ports. Each is bound for a moment, and nothing is sent.</summary>
internal static class PortChecks
{
    public static IEnumerable<Finding> Of(ServeSettings settings, bool isAgentRunning)
    {
        Dictionary<SnmpEndpoint, Port> taken = [];
        foreach (var port in PortsOf(settings))
        {
            yield return taken.TryAdd(port.Endpoint, port) ? Check(port, isAgentRunning) : Clash(port, taken[port.Endpoint]);
        }

        foreach (var setup in settings.Controllers?.Setups ?? [])
        {
            if (setup.Listen is SerialAddress serial)
            {
                yield return CheckSerial($"The {setup.ProtocolName} controller's {serial.Device}", serial.Device);
            }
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

    private static IEnumerable<Port> PortsOf(ServeSettings settings)
    {
        foreach (var endpoint in settings.Listen)
        {
            yield return new Port(endpoint, $"{endpoint}", IsNeeded: true);
        }

        if (settings.Web.Listen is { } http)
        {
            yield return new Port(new SnmpEndpoint(http, IsTcp: true), $"The web page's {http}", settings.Web.IsListenChosen);
        }

        foreach (var setup in settings.Controllers?.Setups ?? [])
        {
            if (setup.Listen is TcpAddress tcp)
            {
                var name = $"The {setup.ProtocolName} controller's {tcp}";
                yield return new Port(new SnmpEndpoint(tcp.EndPoint, IsTcp: true), name, IsNeeded: true);
            }
        }
    }

    private static Finding Check(Port port, bool isAgentRunning)
    {
        var (endpoint, name, isNeeded) = port;
        return TryBind(endpoint) switch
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
    }

    private static Finding Clash(Port port, Port earlier) =>
        Finding.Mend("port", $"{port.Name} is named twice; choose another as \"listen\". {earlier.Name} is the other.");

    // Opening it would signal to the panel, and could take it from the agent. Windows' ports are no files.
    private static Finding CheckSerial(string name, string device) => OperatingSystem.IsWindows() || File.Exists(device)
        ? Finding.Note("port", $"{name} is not opened here; a running agent's health tells if it cannot be.")
        : Finding.Mend("port", $"{name} does not exist; plug its adapter in, or name another as \"listen\".");

    private static string FindHolder(IPEndPoint address) =>
        $"stop that{(OperatingSystem.IsLinux() ? $" (`sudo ss -tulpn sport = :{address.Port}` names it)" : "")}, or choose another port";

    /// <param name="IsNeeded">False where the agent does without it.</param>
    private sealed record Port(SnmpEndpoint Endpoint, string Name, bool IsNeeded);
}
