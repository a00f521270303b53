using Microsoft.Extensions.Logging.Abstractions;
using SnmpJukebox.Snmp.AgentX;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Tests;

/// <summary>What a real snmpd, in the end-to-end tests, cannot be made to send.</summary>
public sealed class AgentXTests : IDisposable
{
    private readonly TestMib _mib = new();
    private readonly AgentXResponder _responder;

    public AgentXTests() => _responder = new AgentXResponder(name => name == "" ? _mib.Context : null, NullLogger.Instance);

    private static AgentXWriter TestSet => Pdu(AgentXType.TestSet).VarBind(Oid.Parse(TestMib.Total).Arcs, 5);

    private static AgentXWriter GetBulk => Pdu(AgentXType.GetBulk).UInt32(3).Arcs([1, 3, 6, 1, 9, 2, 1, 2, 1]).Arcs([1, 3, 6, 1, 9, 2, 1, 3]);

    [Theory]
    [InlineData(true, 5)]
    [InlineData(false, 0)]
    public void MasterThatVanishesInASet_LeavesItWholeOrNotAtAll(bool isCommitted, int sum)
    {
        Answer(TestSet);
        if (isCommitted)
        {
            Answer(Pdu(AgentXType.CommitSet));
        }

        Assert.Equal(0, _mib.Sum);
        _responder.Dispose();
        Assert.Equal(sum, _mib.Sum);
    }

    [Fact]
    public void GetBulk_StopsAtTheEndOfItsRange()
    {
        var response = Answer(GetBulk);

        Assert.Equal((0u, 0u), (response.UInt32(), response.UInt32()));
        Assert.Equal(
            [(".2.2", SnmpType.OctetString), (".2.3", SnmpType.OctetString), (".2.3", SnmpType.EndOfMibView)],
            Enumerable.Range(0, 3).Select(_ => response.VarBind()).Select(found => (found.Name.ToString()[TestMib.Entry.Length..], found.Value.Type)));
        Assert.True(response.IsAtEnd);
    }

    [Fact]
    public void MutatedPdus_AreAnsweredOrRefusedAndNeverApplied()
    {
        var (random, answered) = (new Random(2741), 0);
        byte[][] seeds = [TestSet.ToPdu(), GetBulk.ToPdu()];
        for (var i = 0; i < 20_000; i++)
        {
            var pdu = Mutation.Of(seeds[i % 2], random);
            var failure = Record.Exception(() => answered += _responder.Answer(AgentXHeader.Read(pdu), pdu[AgentXHeader.Size..]) is null ? 0 : 1);
            Assert.True(failure is null or InvalidDataException, failure?.ToString());
            _responder.Dispose();
        }

        Assert.Equal(0, _mib.Sum);
        Assert.InRange(answered, 5000, 20_000);
    }

    public void Dispose() => _responder.Dispose();

    private static AgentXWriter Pdu(AgentXType type) => new(type, sessionId: 1, transactionId: 2);

    private AgentXReader Answer(AgentXWriter request)
    {
        var pdu = request.ToPdu();
        var response = _responder.Answer(AgentXHeader.Read(pdu), pdu[AgentXHeader.Size..])!;
        return new AgentXReader(AgentXHeader.Read(response), response[AgentXHeader.Size..]);
    }
}
