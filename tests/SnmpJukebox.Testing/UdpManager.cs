using System.Net;
using System.Net.Sockets;

namespace SnmpJukebox.Testing;

/// <summary>Sends hand-made packets from one source port. It is connected, so it takes replies only from the address that it asked.</summary>
public sealed class UdpManager : IDisposable
{
    // Shared, or a new manager that is given the port of an old one would seem to retry its SET.
    private static int s_lastRequestId = 1000;

    private readonly Socket _socket;
    private readonly byte[] _buffer = new byte[ushort.MaxValue];

    public UdpManager(IPEndPoint agent, IPAddress? source = null)
    {
        Assert.True(IPAddress.IsLoopback(agent.Address));
        _socket = new Socket(agent.AddressFamily, SocketType.Dgram, ProtocolType.Udp) { ReceiveTimeout = (int)Wait.Deadline.TotalMilliseconds };
        if (source is not null)
        {
            _socket.Bind(new IPEndPoint(source, 0));
        }

        _socket.Connect(agent);
    }

    public string Community { get; set; } = "private";

    public bool HasReply => _socket.Available > 0;

    public void Send(byte[] message) => _socket.Send(message);

    public byte[] Receive() => _buffer[.._socket.Receive(_buffer)];

    public byte[] Exchange(byte[] message)
    {
        Send(message);
        return Receive();
    }

    public Packet Ask(Packet request, int version = 1)
    {
        var reply = Packet.FromMessage(Exchange(request.ToMessage(Community, version)));
        Assert.Equal((Packet.Response, request.RequestId), (reply.Type, reply.RequestId));
        return reply;
    }

    public Packet Ask(byte type, params Binding[] bindings) => Ask(new Packet(type, Interlocked.Increment(ref s_lastRequestId), bindings));

    public Packet Set(params Binding[] bindings) => Ask(Packet.Set, bindings);

    public Binding Get(string oid) => Ask(Packet.Get, Binding.Null(oid)).Bindings.Single();

    public Packet GetBulk(int nonRepeaters, int repetitions, params string[] oids) =>
        Ask(new Packet(Packet.GetBulk, Interlocked.Increment(ref s_lastRequestId), [.. oids.Select(Binding.Null)], nonRepeaters, repetitions));

    public List<Binding> Walk(string root)
    {
        List<Binding> found = [];
        while (true)
        {
            foreach (var binding in GetBulk(0, 50, found.Count == 0 ? root : found[^1].Oid).Bindings)
            {
                if (binding.Tag == 0x82 || !binding.Oid.StartsWith(root + ".", StringComparison.Ordinal))
                {
                    return found;
                }

                found.Add(binding);
            }
        }
    }

    public void Dispose() => _socket.Dispose();
}
