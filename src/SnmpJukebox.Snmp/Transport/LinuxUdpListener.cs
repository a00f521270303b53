using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Runtime.CompilerServices;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Objects;

namespace SnmpJukebox.Snmp.Transport;

/// <summary>
/// Receives and sends in batches, and gives each reply the source address that its request was sent
/// to. .NET's sockets can do neither.
/// </summary>
internal sealed unsafe class LinuxUdpListener : UdpListener, IPeer
{
    private const int BatchSize = 8;
    private const int RequestSize = ushort.MaxValue;
    private static readonly TimeSpan LongestLinger = TimeSpan.FromMicroseconds(60);

    // Longer than the linger, since it includes being woken, which on a virtual machine can take as long again.
    private static readonly TimeSpan BackToBack = TimeSpan.FromMicroseconds(150);

    private readonly MessageHandler _handler;
    private readonly int _descriptor;

    // The kernel is given the addresses of these, so they are pinned.
    private readonly byte[] _requests = GC.AllocateUninitializedArray<byte>(BatchSize * RequestSize, pinned: true);
    private readonly LinuxDatagram[] _datagrams = GC.AllocateArray<LinuxDatagram>(BatchSize, pinned: true);
    private readonly LinuxSockets.MessageHeader[] _received = GC.AllocateArray<LinuxSockets.MessageHeader>(BatchSize, pinned: true);
    private readonly MessageBuffer[] _replies = [.. Enumerable.Range(0, BatchSize).Select(_ => new MessageBuffer())];
    private int _current;
    private bool _isAskedBackToBack;
    private ReadAhead? _ahead;

    public LinuxUdpListener(SnmpEndpoint endpoint, int bulkReplySize, MessageHandler handler)
        : base(endpoint, bulkReplySize)
    {
        _handler = handler;
        _descriptor = (int)Socket.Handle;
        if (endpoint.IsWildcard)
        {
            Socket.SetSocketOption(endpoint.IsIPv6 ? SocketOptionLevel.IPv6 : SocketOptionLevel.IP, SocketOptionName.PacketInformation, true);
        }

        for (var i = 0; i < BatchSize; i++)
        {
            PrepareToReceive(i);
        }
    }

    public IPEndPoint Address => _datagrams[_current].Sender(Endpoint.IsIPv6);

    public ReplySender KeepForLater()
    {
        var (kept, request) = (_datagrams[_current], _received[_current]);
        return message =>
        {
            var datagram = kept;
            fixed (byte* octets = message)
            {
                var header = LinuxDatagram.HeaderToReply(&datagram, request, octets, message.Length);
                Send(&header, 1);
            }
        };
    }

    public void Expect(ReadAhead? ahead) => _ahead = ahead;

    protected override void Serve()
    {
        var count = Receive();
        var outgoing = stackalloc LinuxSockets.MessageHeader[BatchSize];
        var replies = 0;
        for (_current = 0; _current < count; _current++)
        {
            var (request, reply) = (_received[_current], _replies[_current]);
            reply.Clear();

            // After a shutdown the call returns messages from nobody.
            if (request.NameLength > 0)
            {
                _handler(_requests.AsSpan(_current * RequestSize, (int)request.Length), this, reply);
            }

            if (reply.Length > 0)
            {
                outgoing[replies++] = LinuxDatagram.HeaderToReply(AddressOf(ref _datagrams[_current]), request, AddressOf(ref reply.Written[0]), reply.Length);
            }
        }

        Send(outgoing, replies);
        for (var i = 0; i < count; i++)
        {
            PrepareToReceive(i);
        }

        // With several managers at once there is no idle time to use.
        if (_isAskedBackToBack && count == 1)
        {
            _ahead?.Run();
        }

        _ahead = null;
    }

    protected override void Interrupt() => _ = LinuxSockets.Shutdown(_descriptor, LinuxSockets.ShutdownReceive);

    private static T* AddressOf<T>(ref T pinned)
        where T : unmanaged => (T*)Unsafe.AsPointer(ref pinned);

    // Going to sleep and being woken costs more than answering. So while a manager asks again at once, as one
    // nearby does in a walk, the next request is looked for a moment longer. One slower request ends that.
    private int Receive()
    {
        var (started, count) = (Stopwatch.GetTimestamp(), 0);
        while (_isAskedBackToBack && count <= 0 && Stopwatch.GetElapsedTime(started) < LongestLinger)
        {
            count = Receive(LinuxSockets.DontWait);
        }

        count = count > 0 ? count : Receive(LinuxSockets.WaitForOne);
        _isAskedBackToBack = Environment.ProcessorCount > 1 && Stopwatch.GetElapsedTime(started) < BackToBack;
        return count;
    }

    private int Receive(int flags) => LinuxSockets.ReceiveMany(_descriptor, AddressOf(ref _received[0]), BatchSize, flags, null);

    private void PrepareToReceive(int slot) =>
        _received[slot] = LinuxDatagram.HeaderToReceive(AddressOf(ref _datagrams[slot]), AddressOf(ref _requests[slot * RequestSize]), RequestSize);

    private void Send(LinuxSockets.MessageHeader* headers, int count)
    {
        // A reply that cannot be sent is stepped over: to its manager it is one more lost datagram.
        for (var sent = 0; sent < count;)
        {
            sent += Math.Max(1, LinuxSockets.SendMany(_descriptor, headers + sent, (uint)(count - sent), 0));
        }
    }
}
