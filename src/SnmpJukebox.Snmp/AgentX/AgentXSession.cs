using System.Net;
using System.Net.Sockets;
using SnmpJukebox.Snmp.Notifying;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.AgentX;

/// <summary>One connection to a master agent, from Open to its end. Faults are thrown as I/O exceptions.</summary>
internal sealed class AgentXSession : IDisposable
{
    private const byte TimeoutSeconds = 10;
    private const byte DefaultPriority = 127;
    private const byte ReasonShutdown = 5;
    private const int DuplicateRegistration = 263;

    private readonly Socket _socket;
    private readonly NetworkStream _stream;
    private readonly byte[] _header = new byte[AgentXHeader.Size];
    private uint _id;
    private uint _lastPacketId;

    public AgentXSession(EndPoint master)
    {
        _socket = new Socket(master.AddressFamily, SocketType.Stream, ProtocolType.Unspecified) { SendTimeout = TimeoutSeconds * 1000, ReceiveTimeout = TimeoutSeconds * 1000 };
        try
        {
            if (master is IPEndPoint)
            {
                _socket.NoDelay = true;
                _socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.KeepAlive, true);
                _socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveTime, 30);
            }

            _socket.Connect(master);
            _stream = new NetworkStream(_socket, ownsSocket: true);
        }
        catch (SocketException)
        {
            _socket.Dispose();
            throw;
        }
    }

    public void Open(AgentXResponder responder, string description, IReadOnlyList<Oid> subtrees, IEnumerable<string> contexts)
    {
        _id = Ask(Begin(AgentXType.Open).Octet4(TimeoutSeconds).Arcs(subtrees[0].Arcs).Octets(System.Text.Encoding.UTF8.GetBytes(description)), responder);
        foreach (var (context, subtree) in contexts.SelectMany(_ => subtrees, (context, subtree) => (context, subtree)))
        {
            Ask(Begin(AgentXType.Register, context).Octet4(0, DefaultPriority).Arcs(subtree.Arcs), responder);
        }
    }

    /// <summary>Answers until the connection ends. A master that stalls in a SET loses it, since other writers wait meanwhile.</summary>
    public void Serve(AgentXResponder responder)
    {
        while (true)
        {
            if (!responder.IsInSet)
            {
                _socket.Poll(Timeout.InfiniteTimeSpan, SelectMode.SelectRead);
            }

            HandleNext(responder);
        }
    }

    /// <summary>From any thread. The master adds its own sysUpTime.</summary>
    public void Notify(Notification notification)
    {
        var pdu = Begin(AgentXType.Notify, notification.Context);
        foreach (var varBind in notification.VarBinds.Skip(1))
        {
            pdu.VarBind(varBind.Name.Arcs, varBind.Value);
        }

        Send(pdu.ToPdu());
    }

    /// <summary>From any thread. It makes <see cref="Serve"/> throw.</summary>
    public void Close()
    {
        Send(Begin(AgentXType.Close).Octet4(ReasonShutdown).ToPdu());
        _socket.Shutdown(SocketShutdown.Both);
    }

    public void Dispose() => _stream.Dispose();

    private AgentXWriter Begin(AgentXType type, string context = "") => new(type, _id, 0, Interlocked.Increment(ref _lastPacketId), context);

    // Requests may come before the response, once the first subtree is registered.
    private uint Ask(AgentXWriter request, AgentXResponder responder)
    {
        Send(request.ToPdu());
        (uint SessionId, int Error)? response;
        while ((response = HandleNext(responder)) is null)
        {
        }

        return response.Value.Error switch
        {
            0 => response.Value.SessionId,
            DuplicateRegistration => throw new IOException("another subagent serves the same objects"),
            var error => throw new IOException($"it refuses the session with AgentX error {error}"),
        };
    }

    private (uint SessionId, int Error)? HandleNext(AgentXResponder responder)
    {
        _stream.ReadExactly(_header);
        var header = AgentXHeader.Read(_header);
        var payload = new byte[header.PayloadLength];
        _stream.ReadExactly(payload);
        if (header.Type == AgentXType.Response)
        {
            var response = new AgentXReader(header, payload);
            response.UInt32();
            return (header.SessionId, response.UInt16());
        }

        if (header.Type == AgentXType.Close)
        {
            throw new EndOfStreamException();
        }

        Send(responder.Answer(header, payload) ?? []);
        return null;
    }

    private void Send(byte[] pdu)
    {
        lock (_header)
        {
            _stream.Write(pdu);
        }
    }
}
