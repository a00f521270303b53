using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace SnmpJukebox.Snmp.Transport;

/// <summary>A blocking receive loop on its own thread: the async socket calls would double the round trip.</summary>
internal abstract class UdpListener : IListener
{
    // Room for a burst from many managers; the system may grant less.
    private const int SocketBufferSize = 1 << 20;

    private readonly Thread _thread;
    private volatile bool _isStopping;

    protected UdpListener(SnmpEndpoint endpoint, int bulkReplySize)
    {
        Socket = new Socket(endpoint.Address.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
        try
        {
            Socket.ReceiveBufferSize = SocketBufferSize;
            Socket.SendBufferSize = SocketBufferSize;
            Socket.Bind(endpoint.Address);
        }
        catch (SocketException)
        {
            Socket.Dispose();
            throw;
        }

        Endpoint = endpoint with { Address = (IPEndPoint)Socket.LocalEndPoint! };
        BulkReplySize = bulkReplySize;
        _thread = new Thread(Run) { Name = "snmp udp", IsBackground = true };
    }

    public SnmpEndpoint Endpoint { get; }

    public int BulkReplySize { get; }

    protected Socket Socket { get; }

    /// <summary>Adds started listeners for one endpoint, such that each reply leaves from the address that was asked.</summary>
    public static void Open(SnmpEndpoint endpoint, int bulkReplySize, MessageHandler handler, List<IListener> listeners)
    {
        if (OperatingSystem.IsLinux())
        {
            listeners.Add(new LinuxUdpListener(endpoint, bulkReplySize, handler).Start());
            return;
        }

        // .NET cannot name the source of a datagram, so elsewhere each address gets a socket.
        var port = endpoint.Address.Port;
        foreach (var address in endpoint.IsWildcard ? LocalAddresses(endpoint.Address.AddressFamily) : [endpoint.Address.Address])
        {
            listeners.Add(new PortableUdpListener(endpoint with { Address = new IPEndPoint(address, port) }, bulkReplySize, handler).Start());
            port = listeners[^1].Endpoint.Address.Port;
        }
    }

    public UdpListener Start()
    {
        _thread.Start();
        return this;
    }

    public void StopReceiving()
    {
        _isStopping = true;
        Interrupt();
        _thread.Join();
    }

    public void Dispose() => Socket.Dispose();

    /// <summary>Waits for datagrams and answers them.</summary>
    protected abstract void Serve();

    /// <summary>Makes a waiting <see cref="Serve"/> return.</summary>
    protected virtual void Interrupt()
    {
    }

    private static IEnumerable<IPAddress> LocalAddresses(AddressFamily family) => NetworkInterface.GetAllNetworkInterfaces()
        .Where(card => card.OperationalStatus is OperationalStatus.Up or OperationalStatus.Unknown)
        .SelectMany(card => card.GetIPProperties().UnicastAddresses, (_, unicast) => unicast.Address)
        .Where(address => address.AddressFamily == family);

    private void Run()
    {
        while (!_isStopping)
        {
            Serve();
        }
    }
}
