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

    /// <summary>Null lets the routing table choose.</summary>
    public IPAddress? Source { get; init; }

    /// <summary>Over UDP it then takes datagrams from anywhere, and does not learn of a closed port. It needs a source.</summary>
    public bool HearsAnyAddress { get; init; }

    public bool IsOpen => _socket is not null;

    private bool IsUnconnected => HearsAnyAddress && !remote.IsTcp;

    /// <summary>A fault as a clause.</summary>
    public static string Explain(SocketException exception) =>
        exception.SocketErrorCode == SocketError.ConnectionRefused ? "nothing listens there" : $"it cannot be reached ({exception.Message})";

    /// <exception cref="SocketException">Nothing listens there, or it cannot be reached.</exception>
    public void Send(ReadOnlySpan<byte> message)
    {
        if (IsUnconnected)
        {
            Opened().SendTo(message, remote.Address);
        }
        else
        {
            Opened().Send(message);
        }
    }

    /// <summary>The next message, or nothing if none came in time.</summary>
    public ReadOnlySpan<byte> Receive(TimeSpan timeout)
    {
        var socket = Opened();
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

    private Socket Opened() => _socket ??= Open();

    private Socket Open()
    {
        var socket = new Socket(remote.Address.AddressFamily, remote.IsTcp ? SocketType.Stream : SocketType.Dgram, ProtocolType.Unspecified)
        {
            SendTimeout = (int)LongestConnect.TotalMilliseconds,
            ReceiveTimeout = (int)LongestConnect.TotalMilliseconds,
            SendBufferSize = 2 * MessageBuffer.MaxMessageSize,
        };
        try
        {
            if (Source is not null)
            {
                socket.Bind(new IPEndPoint(Source, 0));
            }

            if (!IsUnconnected)
            {
                socket.Connect(remote.Address);
            }

            return socket;
        }
        catch (SocketException)
        {
            socket.Dispose();
            throw;
        }
    }
}
