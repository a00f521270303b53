using System.Net;
using System.Net.Sockets;
using SnmpJukebox.Snmp.Messages;

namespace SnmpJukebox.Snmp.Transport;

/// <summary>One datagram at a time, with nothing but .NET's sockets.</summary>
internal sealed class PortableUdpListener(SnmpEndpoint endpoint, int bulkReplySize, MessageHandler handler)
    : UdpListener(endpoint, bulkReplySize), IPeer
{
    // No portable call wakes a blocked receive and leaves the socket fit to send.
    private static readonly TimeSpan StopCheckInterval = TimeSpan.FromMilliseconds(250);

    private readonly byte[] _request = new byte[ushort.MaxValue];
    private readonly MessageBuffer _reply = new();
    private readonly SocketAddress _sender = new(endpoint.Address.AddressFamily);

    public IPEndPoint Address => (IPEndPoint)Endpoint.Address.Create(_sender);

    public ReplySender KeepForLater()
    {
        var address = Address.Serialize();
        return message => Send(message, address);
    }

    protected override void Serve()
    {
        int length;
        try
        {
            if (!Socket.Poll(StopCheckInterval, SelectMode.SelectRead))
            {
                return;
            }

            length = Socket.ReceiveFrom(_request, SocketFlags.None, _sender);
        }
        catch (SocketException)
        {
            // Windows reports here that an earlier reply found its port closed.
            return;
        }

        _reply.Clear();
        handler(_request.AsSpan(0, length), this, _reply);
        if (_reply.Length > 0)
        {
            Send(_reply.Written, _sender);
        }
    }

    private void Send(ReadOnlySpan<byte> message, SocketAddress address)
    {
        try
        {
            Socket.SendTo(message, SocketFlags.None, address);
        }
        catch (SocketException)
        {
            // To the manager this is one more lost datagram.
        }
    }
}
