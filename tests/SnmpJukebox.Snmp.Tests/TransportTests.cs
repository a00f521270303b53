using System.Net;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Tests;

public class TransportTests
{
    [Theory]
    [InlineData("0.0.0.0", "127.0.0.2")]
    [InlineData("::", "::1")]
    [InlineData("::1", "::1")]
    public void Reply_LeavesFromTheAddressThatWasAsked(string listening, string asked)
    {
        using var agent = new TestAgent(address: listening, askedAt: asked);

        Assert.Equal(0, agent.Manager.Set(Binding.Int32Of(TestMib.Total, 5)).Status);
        Assert.Equal(5, agent.Manager.Get(TestMib.Total).Number);
    }

    [Fact]
    public void PortableListener_AnswersAtOnceAndLater()
    {
        using var listener = new PortableUdpListener(new SnmpEndpoint(new IPEndPoint(IPAddress.Loopback, 0)), 1472, (message, peer, reply) =>
        {
            peer.KeepForLater()(message);
            reply.PrependOctets(peer.Address.Address.GetAddressBytes());
        }).Start();
        using var manager = new UdpManager(listener.Endpoint.Address);

        Assert.Equal([1, 2, 3], manager.Exchange([1, 2, 3]));
        Assert.Equal([4, 4, 127, 0, 0, 1], manager.Receive());
        listener.StopReceiving();
    }

    [Theory]
    [InlineData("127.0.0.1:161", "udp:127.0.0.1:161")]
    [InlineData("UDP:0.0.0.0:1161", "udp:0.0.0.0:1161")]
    [InlineData("udp6:[::1]:161", "udp6:[::1]:161")]
    [InlineData("[::]:161", "udp6:[::]:161")]
    [InlineData("localhost:161", "udp:127.0.0.1:161")]
    [InlineData("161", null)]
    [InlineData("udp:127.0.0.1", null)]
    [InlineData("udp:127.1:161", null)]
    [InlineData("udp:127.0.0.1:65536", null)]
    [InlineData("udp:[::1]:161", null)]
    [InlineData("sctp:127.0.0.1:161", null)]
    public void Endpoint_IsReadAsNetSnmpWritesIt(string text, string? expected) =>
        Assert.Equal(expected, SnmpEndpoint.TryParse(text, out var endpoint) ? endpoint.ToString() : null);
}
