using System.Net;
using System.Net.Sockets;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Tests;

public sealed class TcpTests : IDisposable
{
    private static readonly Packet Get = new(Packet.Get, 2, [Binding.Null(TestMib.Total)]);

    private readonly TestAgent _agent = new();
    private readonly IPEndPoint _address;
    private readonly List<TcpClient> _clients = [];

    public TcpTests() => _address = _agent.Agent.Listen(new SnmpEndpoint(new IPEndPoint(IPAddress.Loopback, 0), IsTcp: true)).Address;

    [Fact]
    public void MessagesJoinedAndSplitAnyhow_AreAnsweredInOrder()
    {
        var (stream, set) = (Connect(), new Packet(Packet.Set, 1, [Binding.Int32Of(TestMib.Total, 5)]));
        byte[] both = [.. set.ToMessage(), .. Get.ToMessage()];

        stream.Write(both.AsSpan(0, 1));
        stream.Write(both.AsSpan(1..^3));
        Assert.Equal(1, Read(stream).RequestId);
        stream.Write(both.AsSpan(^3));

        Assert.Equal(5, Read(stream).Bindings[0].Number);
    }

    [Theory]
    [InlineData("30847FFFFFFF")]
    [InlineData("3080")]
    [InlineData("474554202F")]
    public void WhatIsNoMessageOrTooLarge_EndsTheConnectionAtOnce(string hex)
    {
        var stream = Connect();

        stream.Write(Convert.FromHexString(hex));

        Assert.Equal(-1, stream.ReadByte());
    }

    [Fact]
    public void IdleConnections_StarveNeitherUdpNorANewOneAndTheIdlestGoes()
    {
        var streams = Enumerable.Range(0, Transport.TcpListener.MostConnections + 20).Select(_ => Connect()).ToList();

        streams[^1].Write(Get.ToMessage());

        Assert.Equal(2, Read(streams[^1]).RequestId);
        Assert.Equal(0, _agent.Manager.Get(TestMib.Total).Number);
        Assert.True(streams[0].Socket.Poll(Wait.Deadline, SelectMode.SelectRead) && streams[0].Socket.Available == 0);
    }

    public void Dispose()
    {
        _agent.Dispose();
        _clients.ForEach(client => client.Dispose());
    }

    private static Packet Read(NetworkStream stream)
    {
        var message = new byte[2 + 127];
        stream.ReadExactly(message, 0, 2);
        stream.ReadExactly(message, 2, message[1]);
        return Packet.FromMessage(message[..(2 + message[1])]);
    }

    private NetworkStream Connect()
    {
        _clients.Add(new TcpClient { NoDelay = true, ReceiveTimeout = (int)Wait.Deadline.TotalMilliseconds });
        _clients[^1].Connect(_address);
        return _clients[^1].GetStream();
    }
}
