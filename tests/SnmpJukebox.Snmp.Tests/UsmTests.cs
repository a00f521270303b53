using System.Security.Cryptography;
using SnmpJukebox.Snmp.Security;

namespace SnmpJukebox.Snmp.Tests;

public class UsmTests
{
    private const string UsmStats = "1.3.6.1.6.3.15.1.1";

    public static V3Keys Keys { get; } = V3Keys.Of(HashAlgorithmName.SHA1, TestAgent.Password, TestAgent.EngineId);

    public static V3Message Authentic { get; } = new(new Packet(Packet.Get, 77, [Binding.Null(TestMib.Total)]))
    {
        Id = 55,
        Flags = 5,
        EngineId = TestAgent.EngineId,
        Boots = TestAgent.Boots,
        User = "signs",
        Keys = Keys,
    };

    public static V3Message Hidden { get; } = Authentic with { Flags = 7, User = "hides" };

    public static TheoryData<byte[], string, int> Reported => new()
    {
        { (Authentic with { Flags = 4, EngineId = [], User = "" }).ToMessage(), UsmStats + ".4.0", 0 },
        { (Authentic with { User = "nobody" }).ToMessage(), UsmStats + ".3.0", 0 },
        { (Authentic with { Flags = 7 }).ToMessage(), UsmStats + ".1.0", 0 },
        { (Authentic with { Keys = Keys with { Key = new byte[20] } }).ToMessage(), UsmStats + ".5.0", 0 },
        { (Authentic with { Keys = Keys with { Hash = HashAlgorithmName.SHA256 } }).ToMessage(), UsmStats + ".5.0", 0 },
        { (Authentic with { Time = 151 }).ToMessage(), UsmStats + ".2.0", 1 },
        { (Hidden with { Boots = TestAgent.Boots - 1 }).ToMessage(), UsmStats + ".2.0", 1 },
        { (Hidden with { Salt = [1] }).ToMessage(), UsmStats + ".6.0", 0 },
        { (Hidden with { Context = "nowhere" }).ToMessage(), "1.3.6.1.6.3.12.1.5.0", 3 },
        { (Authentic with { ContextEngineId = [1, 2, 3, 4, 5] }).ToMessage(), "1.3.6.1.6.3.11.2.1.3.0", 1 },
        { (Authentic with { Pdu = Authentic.Pdu with { Type = 0xA6 } }).ToMessage(), "1.3.6.1.6.3.11.2.1.3.0", 1 },
    };

    [Theory]
    [InlineData(AuthProtocol.Md5, "9faf3283884e92834ebc9847d8edd963", "526f5eed9fcce26f8964c2930787d82b")]
    [InlineData(AuthProtocol.Sha1, "9fb5cc0381497b3793528939ff788d5d79145211", "6695febc9288e36282235fc7151f128497b38f3f")]
    public void Rfc3414sPassword_GivesItsKeys(AuthProtocol protocol, string master, string localized)
    {
        var hash = new UsmHash(protocol);

        var key = hash.KeyFromPassword([.. "maplesyrup"u8]);

        Assert.Equal((master, localized), (Convert.ToHexStringLower(key), Convert.ToHexStringLower(hash.Localize(key, TestAgent.EngineId))));
    }

    [Theory]
    [MemberData(nameof(Reported))]
    public void BadMessage_GetsItsReportAtTheRightLevel(byte[] message, string counter, int flags)
    {
        using var agent = new TestAgent();

        var report = V3Message.Read(agent.Manager.Exchange(message), Keys);

        Assert.Equal((0xA8, 55, flags, TestAgent.Boots), (report.Pdu.Type, report.Id, report.Flags, report.Boots));
        Assert.Equal(TestAgent.EngineId, report.EngineId);
        Assert.Equal((counter, 0x41, 1L), report.Pdu.Bindings.Select(binding => (binding.Oid, (int)binding.Tag, binding.Number)).Single());
    }

    [Fact]
    public void RecordedMessage_IsGoodFor150Seconds()
    {
        using var agent = new TestAgent();

        agent.Time.Advance(TimeSpan.FromSeconds(150));
        Assert.Equal(Packet.Response, Ask(agent, Hidden).Pdu.Type);
        agent.Time.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal((0xA8, 151), (Ask(agent, Hidden).Pdu.Type, Ask(agent, Hidden).Time));
    }

    [Theory]
    [InlineData(4)]
    [InlineData(5)]
    public void UserBelowItsLevel_GetsAuthorizationError(byte flags)
    {
        using var agent = new TestAgent();

        var reply = Ask(agent, Hidden with { Flags = flags, Pdu = new Packet(Packet.Set, 1, [Binding.Int32Of(TestMib.Total, 5)]) });

        Assert.Equal((16, 0L), (reply.Pdu.Status, agent.Mib.Sum));
    }

    [Fact]
    public void Salts_NeverRepeatEvenOverAReload()
    {
        using var agent = new TestAgent();

        var salts = Enumerable.Range(0, 200).Select(_ =>
        {
            agent.Agent.SetGrants(TestAgent.Grants);
            return BitConverter.ToInt64(Ask(agent, Hidden).Salt);
        });

        Assert.Equal(200, salts.Distinct().Count());
    }

    [Fact]
    public void MsgMaxSize_CutsAGetBulkAndMakesAGetOrSetTooBig()
    {
        using var agent = new TestAgent(new TestMib(rows: 100));
        var small = Hidden with { MaxSize = 484 };

        Assert.InRange(agent.Manager.Exchange((small with { Pdu = new Packet(Packet.GetBulk, 1, [Binding.Null(TestMib.Entry)], 0, 99) }).ToMessage()).Length, 400, 484);
        Assert.Equal(1, Ask(agent, small with { Pdu = new Packet(Packet.Get, 1, [.. Enumerable.Repeat(Binding.Null(TestMib.Total), 40)]) }).Pdu.Status);
        Assert.Equal(1, Ask(agent, small with { Pdu = new Packet(Packet.Set, 1, [.. Enumerable.Repeat(Binding.Int32Of(TestMib.Total, 1), 40)]) }).Pdu.Status);
        Assert.Equal(0, agent.Mib.Sum);
    }

    private static V3Message Ask(TestAgent agent, V3Message message) => V3Message.Read(agent.Manager.Exchange(message.ToMessage()), Keys);
}
