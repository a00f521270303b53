using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace SnmpJukebox.Benchmarks;

/// <summary>A request, and whether a reply is the right one.</summary>
internal sealed record Exchange(byte[] Request, Func<ReadOnlySpan<byte>, bool> IsRight);

/// <summary>Sends requests as fast as they are answered. Every answer is checked, and a lost one ends the run.</summary>
internal sealed class Load : IDisposable
{
    private readonly Socket _socket = new(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp) { ReceiveTimeout = 10_000 };
    private readonly byte[] _reply = new byte[ushort.MaxValue];

    public Load(IPEndPoint server) => _socket.Connect(server);

    /// <summary>Answers a second, with the exchanges taken in a circle.</summary>
    public static double Rate(IPEndPoint server, Exchange[] exchanges, int inFlight, double seconds)
    {
        using var load = new Load(server);
        var (sent, received, clock) = (0, 0, Stopwatch.StartNew());
        do
        {
            while (sent - received < inFlight && clock.Elapsed.TotalSeconds < seconds)
            {
                load._socket.Send(exchanges[sent++ % exchanges.Length].Request);
            }

            Assert.True(exchanges[received++ % exchanges.Length].IsRight(load.Receive()));
        }
        while (received < sent || clock.Elapsed.TotalSeconds < seconds - 0.001);

        return received / clock.Elapsed.TotalSeconds;
    }

    /// <summary>Microseconds for each of the exchanges, one at a time.</summary>
    public static double[] RoundTrips(IPEndPoint server, Exchange[] exchanges)
    {
        using var load = new Load(server);
        return Array.ConvertAll(exchanges, exchange =>
        {
            var started = Stopwatch.GetTimestamp();
            var reply = load.Ask(exchange.Request);
            var time = Stopwatch.GetElapsedTime(started).TotalMicroseconds;
            Assert.True(exchange.IsRight(reply));
            return time;
        });
    }

    public ReadOnlySpan<byte> Ask(ReadOnlySpan<byte> request)
    {
        _socket.Send(request);
        return Receive();
    }

    public void Dispose() => _socket.Dispose();

    private ReadOnlySpan<byte> Receive() => _reply.AsSpan(0, _socket.Receive(_reply));
}
