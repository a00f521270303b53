using System.Net;
using Microsoft.Extensions.Logging.Abstractions;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Operations;
using SnmpJukebox.Snmp.Processing;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Tests;

public sealed class DispatcherTests : IPeer, IDisposable
{
    private static readonly Packet Get = new(Packet.Get, 1, [Binding.Null(TestMib.Total)]);

    private readonly SnmpCounters _counters;
    private readonly MessageBuffer _reply = new();
    private readonly CommandResponder _responder;
    private readonly Dispatcher _dispatcher;

    public DispatcherTests()
    {
        var engine = new SnmpEngine(TestAgent.EngineId, TestAgent.Boots, TimeProvider.System);
        _counters = engine.Counters;
        _responder = new CommandResponder([new TestMib(rows: 100).Context], engine, NullLogger.Instance);
        _dispatcher = new Dispatcher(engine, _responder, (_, _) => { }) { Grants = new Grants(TestAgent.Grants, TestAgent.EngineId) };
    }

    public static TheoryData<byte[], SnmpCounter> Dropped => new()
    {
        { [], SnmpCounter.InAsnParseErrs },
        { Get.ToMessage()[..^1], SnmpCounter.InAsnParseErrs },
        { Packet.Element(0x30, Packet.ContentOf(Get.ToMessage()), [0]), SnmpCounter.InAsnParseErrs },
        { (Get with { Type = 0xA9 }).ToMessage(), SnmpCounter.InAsnParseErrs },
        { (Get with { Type = Packet.GetBulk }).ToMessage(version: 0), SnmpCounter.InAsnParseErrs },
        { (Get with { Bindings = [new Binding(TestMib.Total, [0x46, 1, 0])] }).ToMessage(version: 0), SnmpCounter.InAsnParseErrs },
        { Get.ToMessage(version: 2), SnmpCounter.InBadVersions },
        { Get.ToMessage("Public"), SnmpCounter.InBadCommunityNames },
        { Get.ToMessage(""), SnmpCounter.InBadCommunityNames },
        { (Get with { Type = Packet.Response }).ToMessage(), SnmpCounter.UnknownPduHandlers },
        { Get.ToMessage("public@nowhere"), SnmpCounter.InBadCommunityNames },
        { (UsmTests.Authentic with { SecurityModel = 4 }).ToMessage(), SnmpCounter.UnknownSecurityModels },
        { (UsmTests.Authentic with { Flags = 6 }).ToMessage(), SnmpCounter.InvalidMsgs },
        { (UsmTests.Authentic with { MaxSize = 483 }).ToMessage(), SnmpCounter.InAsnParseErrs },
        { (UsmTests.Authentic with { User = new string('x', 33) }).ToMessage(), SnmpCounter.InAsnParseErrs },
        { (UsmTests.Authentic with { EngineId = [], Pdu = Get with { Type = 0xA7 } }).ToMessage(), SnmpCounter.UnknownEngineIds },
    };

    IPEndPoint IPeer.Address { get; } = new(IPAddress.Loopback, 1);

    int IPeer.BulkReplySize => 1472;

    [Theory]
    [MemberData(nameof(Dropped))]
    public void BadMessage_IsCountedAndGetsNoReply(byte[] message, SnmpCounter counter)
    {
        Assert.Equal(0, Handle(message));
        Assert.Equal(1u, _counters[counter]);
    }

    [Fact]
    public void MutatedMessages_AreAnsweredWellOrCounted()
    {
        var random = new Random(161);
        byte[][] seeds = [Get.ToMessage("public"), (Get with { Type = Packet.Set }).ToMessage("public", 0), (Get with { Type = Packet.GetBulk, Index = 9 }).ToMessage("public")];
        var answered = 0;
        for (var i = 0; i < 50_000; i++)
        {
            if (Handle(Mutation.Of(seeds[i % seeds.Length], random)) > 0)
            {
                Assert.Equal(Packet.Response, Packet.FromMessage(_reply.Written.ToArray()).Type);
                answered++;
            }
        }

        Assert.InRange(answered, 1000, 49_000);
        Assert.InRange(_counters[SnmpCounter.InAsnParseErrs], 1000u, 49_000u);
    }

    [Fact]
    public void MutatedV3Messages_AreNeverAnsweredAsASignedUser()
    {
        var (random, reports) = (new Random(3414), 0);
        byte[][] seeds = [UsmTests.Authentic.ToMessage(), UsmTests.Hidden.ToMessage()];
        for (var i = 0; i < 30_000; i++)
        {
            if (Mutation.Of(seeds[i % 2], random) is var message && !message.AsSpan().StartsWith(seeds[i % 2]) && Handle(message) > 0)
            {
                var reply = V3Message.Read(_reply.Written.ToArray(), UsmTests.Keys).Pdu;
                Assert.True(reply.Type == 0xA8 || reply.Status == 16);
                reports++;
            }
        }

        Assert.InRange(reports, 1000, 29_000);
    }

    [Theory]
    [InlineData(Packet.Get)]
    [InlineData(Packet.GetNext)]
    [InlineData(Packet.GetBulk)]
    public void Read_AllocatesNothing(byte type)
    {
        var message = new Packet(type, 1, [.. Enumerable.Range(1, 20).Select(row => Binding.Null($"{TestMib.Entry}.2.{row}"))], 0, 3).ToMessage();
        Handle(message);

        var before = GC.GetAllocatedBytesForCurrentThread();
        var length = Handle(message);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.InRange(length, 400, 1472);
    }

    public void Dispose() => _responder.Dispose();

    ReplySender IPeer.KeepForLater() => _ => { };

    private int Handle(byte[] message)
    {
        _reply.Clear();
        _dispatcher.Handle(message, this, _reply);
        return _reply.Length;
    }
}
