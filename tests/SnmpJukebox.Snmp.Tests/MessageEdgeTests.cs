using CsCheck;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Security;

namespace SnmpJukebox.Snmp.Tests;

/// <summary>Messages at the edges of what the RFCs allow, and just past them where real managers go.</summary>
public class MessageEdgeTests
{
    private const string Text = TestMib.Entry + ".2";

    [Theory]
    [InlineData(Packet.Get, 0x8000_0000L)]
    [InlineData(Packet.GetBulk, 0xFFFF_FFFFL)]
    [InlineData(Packet.Set, 0x8000_0000L)]
    [InlineData(Packet.Get, int.MinValue)]
    public void RequestIdOf32Bits_ComesBackAsItWasSent(byte type, long requestId)
    {
        using var agent = new TestAgent();
        var fields = Packet.Children(new Packet(type, 1, [Binding.Int32Of(TestMib.Total, 5)]).ToPdu());
        var pdu = Packet.Element(type, [Packet.Number(requestId), .. fields[1..]]);

        var reply = agent.Manager.Exchange(Packet.Element(0x30, Packet.Number(1), Packet.Element(4, [.. "private"u8]), pdu));

        Assert.Equal([Packet.Number(requestId), Packet.Number(0)], Packet.Children(Packet.Children(reply)[2])[..2]);
    }

    [Fact]
    public void PaddingAfterAMessage_IsIgnored()
    {
        using var agent = new TestAgent();
        var get = UsmTests.Hidden.Pdu;

        Packet[] replies =
        [
            Packet.FromMessage(agent.Manager.Exchange([.. get.ToMessage(version: 0), 0])),
            Packet.FromMessage(agent.Manager.Exchange([.. get.ToMessage(), 0xFF, 0xFF, 0xFF])),
            V3Message.Read(agent.Manager.Exchange([.. UsmTests.Hidden.ToMessage(), 0, 0]), UsmTests.Keys).Pdu,
        ];

        Assert.All(replies, reply => Assert.Equal((Packet.Response, 0, TestMib.Total), (reply.Type, reply.Status, reply.Bindings[0].Oid)));
    }

    [Theory]
    [InlineData(0, 2, 1)]
    [InlineData(1, 16, 0)]
    public void ContextThatIsNotAllowed_NamesABindingOnlyInV1(int version, int status, int index)
    {
        using var agent = new TestAgent();
        agent.Agent.SetGrants([new(new Community("private"), new Principal("elsewhere", Access.Write) { Contexts = ["other"] })]);

        var reply = agent.Manager.Ask(new Packet(Packet.Get, 1, [Binding.Null(TestMib.Total)]), version);

        Assert.Equal((status, index), (reply.Status, reply.Index));
    }

    [Theory]
    [InlineData(0, 22, 22)]
    [InlineData(3, 22, 22)]
    [InlineData(0, 300, 240)]
    public void FirstRepetition_PassesOneFrameButNotTheLargestMessage(int nonRepeaters, int columns, int bindings)
    {
        using var agent = new TestAgent(new TestMib(textLength: 255));

        var reply = agent.Manager.GetBulk(nonRepeaters, 10, [.. Enumerable.Repeat(Text, columns)]);

        Assert.Equal((0, bindings), (reply.Status, reply.Bindings.Length));
    }

    [Theory]
    [InlineData("open", 4)]
    [InlineData("signs", 5)]
    [InlineData("hides", 7)]
    public void ReplyOfExactlyMsgMaxSize_IsSentAndOneOctetMoreIsTooBig(string user, byte flags)
    {
        using var agent = new TestAgent(new TestMib(textLength: 450));
        var request = UsmTests.Authentic with { User = user, Flags = flags, Pdu = new Packet(Packet.Get, 1, [Binding.Null(Text + ".1")]) };
        var size = agent.Manager.Exchange(request.ToMessage()).Length;

        Assert.Equal((0, 1), (StatusAt(size), StatusAt(size - 1)));

        int StatusAt(int maxSize) =>
            V3Message.Read(agent.Manager.Exchange((request with { MaxSize = maxSize }).ToMessage()), UsmTests.Keys).Pdu.Status;
    }

    [Fact]
    public void RoomInAnyEnvelope_IsTheMostThatFits()
    {
        var engine = new EngineClock(TestAgent.EngineId, Boots: 300, Seconds: 70_000);
        Envelope[] envelopes =
        [
            new CommunityEnvelope(SnmpVersion.V2c, [.. "public"u8]),
            new CommunityEnvelope(SnmpVersion.V1, new byte[200]),
            new UsmEnvelope(1, SecurityLevel.NoAuthNoPriv, engine, [1], null),
            Encrypting(AuthProtocol.Md5, PrivProtocol.Des),
            Encrypting(AuthProtocol.Sha512, PrivProtocol.Aes128),
        ];
        var anyEnvelope = Gen.Int[0, envelopes.Length - 1].Select(each => envelopes[each]);
        var sizes = Gen.OneOf(Gen.Int[484, 700], Gen.Int[65_400, MessageBuffer.MaxMessageSize]);

        Seeded.Check(Gen.Select(anyEnvelope, sizes, Gen.Int, Gen.Int[0, 300]), drawn =>
        {
            var (envelope, size, requestId, errorIndex) = drawn;
            var room = envelope.RoomForVarBinds(size, requestId, errorIndex);

            Assert.InRange(size, SealedSize(room), SealedSize(room + 1) - 1);

            int SealedSize(int varBindsLength)
            {
                var buffer = new MessageBuffer();
                buffer.PadTo(varBindsLength);
                buffer.WrapAsPdu(PduType.Response, requestId, 0, errorIndex);
                envelope.Seal(buffer);
                return buffer.Length;
            }
        });

        Envelope Encrypting(AuthProtocol auth, PrivProtocol priv)
        {
            var keys = new UsmUser("user", auth, TestAgent.Password, priv, TestAgent.Password).LocalizeFor(TestAgent.EngineId);
            return new UsmEnvelope(int.MaxValue, SecurityLevel.AuthPriv, engine, [.. "user"u8], keys) { Context = [.. "lobby"u8] };
        }
    }
}
