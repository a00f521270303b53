namespace SnmpJukebox.Snmp.Tests;

public class ReadTests
{
    private const string Text = TestMib.Entry + ".2";
    private const string Number = TestMib.Entry + ".3";

    [Fact]
    public void Get_TellsNoSuchObjectFromNoSuchInstance()
    {
        using var agent = new TestAgent();
        string[] names = ["1.3.6.1.9", TestMib.Entry + ".1.1", "1.3.6.1.9.1", "1.3.6.1.9.1.1", Text + ".4", Text + ".1.0"];

        var reply = agent.Manager.Ask(Packet.Get, [.. names.Select(Binding.Null)]);

        Assert.Equal(names, reply.Bindings.Select(binding => binding.Oid));
        Assert.Equal([0x80, 0x80, 0x81, 0x81, 0x81, 0x81], reply.Bindings.Select(binding => binding.Tag));
    }

    [Fact]
    public void UnsignedValue_UsesAll32Bits()
    {
        using var agent = new TestAgent();

        Assert.Equal([0x42, 5, 0, 0xFF, 0xFF, 0xFF, 0xFF], agent.Manager.Get(Number + ".1").Value);
    }

    [Theory]
    [InlineData(Packet.Get, Text + ".9")]
    [InlineData(Packet.GetNext, Number + ".3")]
    public void ExceptionInV1_IsNoSuchNameWithTheRequestsBindings(byte type, string name)
    {
        using var agent = new TestAgent();

        var reply = agent.Manager.Ask(new Packet(type, 1, [Binding.Null(TestMib.Total), Binding.Null(name)]), version: 0);

        Assert.Equal((2, 2), (reply.Status, reply.Index));
        Assert.Equal([(TestMib.Total, 5), (name, 5)], reply.Bindings.Select(binding => (binding.Oid, (int)binding.Tag)));
    }

    [Theory]
    [InlineData(0, 300)]
    [InlineData(1, 0)]
    public void ReplyPastTheLimit_IsTooBig(int version, int bindings)
    {
        using var agent = new TestAgent(new TestMib(textLength: 255));

        var reply = agent.Manager.Ask(new Packet(Packet.Get, 1, [.. Enumerable.Repeat(Binding.Null(Text + ".1"), 300)]), version);

        Assert.Equal((1, 0, bindings), (reply.Status, reply.Index, reply.Bindings.Length));
    }

    [Theory]
    [InlineData(Packet.GetNext)]
    [InlineData(Packet.GetBulk)]
    public void ObjectThatThrows_IsGenErrAtItsIndex(byte type)
    {
        using var agent = new TestAgent();

        var reply = agent.Manager.Ask(new Packet(type, 1, [Binding.Null(Text), Binding.Null("1.3")], 0, 2));

        Assert.Equal((5, 2), (reply.Status, reply.Index));
    }

    [Fact]
    public void GetBulk_InterleavesRepeatersAndEndsEachAtItsLastName()
    {
        using var agent = new TestAgent();

        var reply = agent.Manager.GetBulk(1, 3, "1.3.6.1.9", Text, Number + ".1", "2.9");

        Assert.Equal(
            [TestMib.Total, Text + ".1", Number + ".2", "2.9 end", Text + ".2", Number + ".3", "2.9 end", Text + ".3", Number + ".3 end", "2.9 end"],
            reply.Bindings.Select(binding => binding.Oid + (binding.Tag == 0x82 ? " end" : "")));
    }

    [Theory]
    [InlineData(-5, -5, 0)]
    [InlineData(9, 9, 2)]
    [InlineData(1, 0, 1)]
    [InlineData(0, int.MaxValue, 14)]
    public void GetBulkWithOddCounts_IsAnsweredAsTheRfcSays(int nonRepeaters, int repetitions, int bindings)
    {
        using var agent = new TestAgent();

        Assert.Equal(bindings, agent.Manager.GetBulk(nonRepeaters, repetitions, Text, Number).Bindings.Length);
    }

    [Theory]
    [InlineData(5, 1440, 1472)]
    [InlineData(3000, 3000, 3100)]
    public void GetBulkOfMuch_IsCutToOneFrameButAlwaysMovesOn(int textLength, int leastSize, int mostSize)
    {
        using var agent = new TestAgent(new TestMib(rows: 500, textLength));

        var message = agent.Manager.Exchange(new Packet(Packet.GetBulk, 1, [Binding.Null(Text)], 0, 500).ToMessage());

        Assert.InRange(message.Length, leastSize, mostSize);
        Assert.Equal((0, Text + ".1"), (Packet.FromMessage(message).Status, Packet.FromMessage(message).Bindings[0].Oid));
    }
}
