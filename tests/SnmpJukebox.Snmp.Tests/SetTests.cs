namespace SnmpJukebox.Snmp.Tests;

public class SetTests
{
    private static readonly Binding AddFive = Binding.Int32Of(TestMib.Total, 5);

    [Theory]
    [InlineData("1.3.6.1.7.0", "020105", 17, 2)]
    [InlineData(TestMib.Entry + ".2.1", "020105", 17, 2)]
    [InlineData(TestMib.Total, "420105", 7, 3)]
    [InlineData(TestMib.Total, "0500", 7, 3)]
    [InlineData(TestMib.Total, "0200", 9, 3)]
    [InlineData(TestMib.Total, "020165", 10, 3)]
    [InlineData(TestMib.Total, "0209010000000000000005", 10, 3)]
    [InlineData("1.3.6.1.9.1.1", "020165", 10, 3)]
    [InlineData("1.3.6.1.9.1.1", "020105", 11, 2)]
    [InlineData("1.3.6.1.9.1", "020105", 11, 2)]
    [InlineData(TestMib.Total, "02010D", 12, 3)]
    [InlineData(TestMib.Broken, "020105", 5, 5)]
    public void BadBinding_FailsTheWholeSetWithItsError(string name, string value, int v2Status, int v1Status)
    {
        using var agent = new TestAgent();
        var request = new Packet(Packet.Set, 1, [AddFive, new Binding(name, Convert.FromHexString(value))]);

        Assert.Equal((request with { Type = Packet.Response, Status = v2Status, Index = 2 }).ToPdu(), agent.Manager.Ask(request).ToPdu());
        Assert.Equal((request with { Type = Packet.Response, Status = v1Status, Index = 2 }).ToPdu(), agent.Manager.Ask(request, version: 0).ToPdu());
        Assert.Equal(0, agent.Mib.Sum);
    }

    [Fact]
    public void TwoBadBindings_TheEarlierIsReportedThoughItIsFoundLater()
    {
        using var agent = new TestAgent();

        var reply = agent.Manager.Set(Binding.Int32Of(TestMib.Total, 13), Binding.Int32Of("1.3.6.1.7.0", 1));

        Assert.Equal((12, 1), (reply.Status, reply.Index));
    }

    [Fact]
    public void PaddedValue_IsTakenAndEchoedMinimally()
    {
        using var agent = new TestAgent();

        var reply = agent.Manager.Set(new Binding(TestMib.Total, [2, 0x82, 0, 4, 0, 0, 0, 7]));

        Assert.Equal([2, 1, 7], reply.Bindings[0].Value);
        Assert.Equal(7, agent.Mib.Sum);
    }

    [Fact]
    public void CommitThatFails_IsCommitFailedAndItsRetryIsTriedAnew()
    {
        using var agent = new TestAgent(new TestMib { Commit = () => false });
        var request = new Packet(Packet.Set, 1, [AddFive]);

        Assert.Equal(14, agent.Manager.Ask(request).Status);
        agent.Mib.Commit = () => true;
        Assert.Equal(0, agent.Manager.Ask(request).Status);
        Assert.Equal(5, agent.Mib.Sum);
    }

    [Fact]
    public void RepeatedSet_IsAppliedOnceForEachSourceAndFor30Seconds()
    {
        using var agent = new TestAgent();
        using var other = new UdpManager(agent.Address);
        var request = new Packet(Packet.Set, 7, [AddFive]);

        agent.Manager.Ask(request);
        agent.Time.Advance(TimeSpan.FromSeconds(29));
        Assert.Equal((0, 5L), (agent.Manager.Ask(request).Status, agent.Mib.Sum));
        Assert.Equal((0, 10L), (other.Ask(request).Status, agent.Mib.Sum));
        agent.Time.Advance(TimeSpan.FromSeconds(2));
        Assert.Equal((0, 15L), (agent.Manager.Ask(request).Status, agent.Mib.Sum));
    }

    [Fact]
    public void OneRequestIdForDifferentSets_AppliesEach()
    {
        using var agent = new TestAgent();

        foreach (var amount in (int[])[1, 2, 1])
        {
            agent.Manager.Ask(new Packet(Packet.Set, 7, [Binding.Int32Of(TestMib.Total, amount)]));
        }

        Assert.Equal(4, agent.Mib.Sum);
    }

    [Fact]
    public void SetWaitingForItsDisk_HoldsUpNoReadAndIsAnsweredOnlyAfterwards()
    {
        using var disk = new ManualResetEventSlim();
        using var agent = new TestAgent(new TestMib { Commit = () => disk.Wait(Wait.Deadline) });

        agent.Manager.Send(new Packet(Packet.Set, 7, [AddFive]).ToMessage());
        Assert.Equal(0, agent.Manager.Get(TestMib.Total).Number);
        disk.Set();

        Assert.Equal(7, Packet.FromMessage(agent.Manager.Receive()).RequestId);
        Assert.Equal(5, agent.Manager.Get(TestMib.Total).Number);
    }
}
