using System.Net;
using System.Net.Sockets;

namespace SnmpJukebox.Snmp.Transport;

/// <summary>Asks the system what this machine's network has now. Nothing is sent.</summary>
internal static class LocalNetwork
{
    /// <summary>True if the address may yet come up. Any other fault is left for its real use to report.</summary>
    public static bool Lacks(IPAddress address)
    {
        try
        {
            using var socket = new Socket(address.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
            socket.Bind(new IPEndPoint(address, 0));
            return false;
        }
        catch (SocketException exception)
        {
            return exception.SocketErrorCode == SocketError.AddressNotAvailable;
        }
    }

    /// <summary>A clause for an address that it <see cref="Lacks"/>.</summary>
    public static string NotUp(IPAddress address) => $"{address} is not an address of this machine";

    /// <summary>The address from which a datagram would leave. Null if there is no route.</summary>
    /// <param name="source">Null lets the routing table choose.</param>
    public static IPAddress? SourceFor(IPEndPoint remote, IPAddress? source = null)
    {
        try
        {
            using var socket = new Socket(remote.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
            if (source is not null)
            {
                socket.Bind(new IPEndPoint(source, 0));
            }

            socket.Connect(remote);
            return ((IPEndPoint)socket.LocalEndPoint!).Address;
        }
        catch (SocketException)
        {
            return null;
        }
    }
}
