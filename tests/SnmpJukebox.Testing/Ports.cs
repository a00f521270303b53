using System.Net;
using System.Net.Sockets;

namespace SnmpJukebox.Testing;

public static class Ports
{
    // Below the range from which the system picks, so that no other socket is given one by chance.
    private const int First = 12_000;
    private const int Count = 18_000;

    private static int s_next = Random.Shared.Next(Count);

    /// <summary>A loopback port that is free for UDP and TCP, for a server that cannot pick its own or must keep it over a restart.</summary>
    public static IPEndPoint Free()
    {
        while (true)
        {
            var endpoint = new IPEndPoint(IPAddress.Loopback, First + (Interlocked.Increment(ref s_next) % Count));
            try
            {
                using var udp = new UdpClient(endpoint);
                using var tcp = new TcpClient(endpoint);
                return endpoint;
            }
            catch (SocketException exception) when (exception.SocketErrorCode == SocketError.AddressAlreadyInUse)
            {
                // Try the next.
            }
        }
    }
}
