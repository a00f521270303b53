using System.Net;
using System.Net.Sockets;
using SnmpJukebox.Snmp.Messages;

namespace SnmpJukebox.Snmp.Transport;

/// <summary>The sending side of either transport. It connects when first used, and again after a fault.</summary>
internal sealed class ClientSocket(SnmpEndpoint remote) : IDisposable
{
    private static readonly TimeSpan LongestConnect = TimeSpan.FromSeconds(3);

    private readonly byte[] _received = new byte[ushort.MaxValue];
    private Socket? _socket;

    public IPAddress LocalAddress => ((IPEndPoint)Connected().LocalEndPoint!).Address;

    /// <exception cref="SocketException">Nothing listens there, or it cannot be reached.</exception>
    public void Send(ReadOnlySpan<byte> message) => Connected().Send(message);

    /// <summary>The next message, or nothing if none came in time.</summary>
    public ReadOnlySpan<byte> Receive(TimeSpan timeout)
    {
        var socket = Connected();
        if (!socket.Poll(timeout, SelectMode.SelectRead))
        {
            return [];
        }

        if (!remote.IsTcp)
        {
            return _received.AsSpan(0, socket.Receive(_received));
        }

        var filled = 0;
        while (BerFraming.SizeOf(_received.AsSpan(0, filled)) is var size && (size == 0 || size != filled))
        {
            filled += size >= 0 && socket.Receive(_received.AsSpan(filled, Math.Max(1, size - filled))) is > 0 and var count
                ? count
                : throw new SocketException((int)SocketError.ConnectionReset);
        }

        return _received.AsSpan(0, filled);
    }

    /// <summary>The next use connects anew.</summary>
    public void Dispose()
    {
        _socket?.Dispose();
        _socket = null;
    }

    private Socket Connected()
    {
        if (_socket is null)
        {
            _socket = new Socket(remote.Address.AddressFamily, remote.IsTcp ? SocketType.Stream : SocketType.Dgram, ProtocolType.Unspecified)
            {
                SendTimeout = (int)LongestConnect.TotalMilliseconds,
                ReceiveTimeout = (int)LongestConnect.TotalMilliseconds,
                SendBufferSize = 2 * MessageBuffer.MaxMessageSize,
            };
            _socket.Connect(remote.Address);
        }

        return _socket;
    }
}
