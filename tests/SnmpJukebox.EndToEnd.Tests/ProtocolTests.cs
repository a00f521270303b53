namespace SnmpJukebox.EndToEnd.Tests;

public class ProtocolTests
{
    [Fact]
    public void EveryWayOfWalking_GivesTheSameObjects()
    {
        using var agent = Agent.WithLongSongs().Start();
        agent.Request(2);
        var byNumber = agent.Snmp with { MibOptions = "-m ''" };

        var walked = byNumber.Run("snmpwalk", Oids.Draft, "-On").Succeeded().Lines;

        Assert.Equal(5 + (3 * 10) + 2, walked.Length);
        Assert.Equal([$".{Oids.Draft}.1.1.0 = Hex-STRING: F0 ", $".{Oids.Volume} = Gauge32: 50", $".{Oids.Bass} = INTEGER: 0"], walked[..3]);
        Assert.Equal(walked, (byNumber with { Credentials = "-v1 -c public" }).Run("snmpwalk", Oids.Draft, "-On").Succeeded().Lines);
        Assert.Equal(walked, byNumber.Run("snmpbulkwalk", Oids.Draft, "-On -Cr7").Succeeded().Lines);
        Assert.Equal(["1 2 active"], agent.Snmp.Run("snmptable", "auQueueTable", "-CH -Ci -Cf ' '").Succeeded().Lines);
    }

    [Fact]
    public void MissingThings_AreToldApart()
    {
        using var agent = Agent.WithLongSongs().Start();

        Assert.Equal(
            "No Such Instance currently exists at this OID|No Such Object available on this agent at this OID",
            agent.Snmp.Get("auDbSongTitle.4294967295 auDbIndex.1"));
        Assert.Contains("No more variables left", agent.Snmp.Run("snmpgetnext", ".2.999").Succeeded().Output);
        Assert.Contains("noSuchName", (agent.Snmp with { Credentials = "-v1 -c public" }).Run("snmpget", "auDbSongTitle.9").Errors);
    }

    [Fact]
    public void SystemGroup_DescribesTheAgent()
    {
        using var agent = new Agent().Start();

        Assert.Matches(@"^SnmpJukebox \d.*\|.*audioPlaybackMIB\|72$", agent.Snmp.Get("sysDescr.0 sysObjectID.0 sysServices.0"));
        Assert.Contains("audioPlaybackMIB", agent.Snmp.Column("sysORID").Split('|'));
        var upTime = agent.Manager.Get("1.3.6.1.2.1.1.3.0");
        agent.WaitUntil(() => agent.Manager.Get(upTime.Oid).Number > upTime.Number);
        Assert.Equal(0x43, upTime.Tag);
    }

    [Fact]
    public void SerialNumber_TakesOnlyItsOwnValueAndThenRises()
    {
        using var agent = new Agent().Start();
        var serial = agent.Snmp.Get("snmpSetSerialNo.0");

        Assert.Equal("ok", agent.Snmp.TrySet($"snmpSetSerialNo.0 i {serial}"));
        Assert.Equal("inconsistentValue snmpSetSerialNo.0", agent.Snmp.TrySet($"snmpSetSerialNo.0 i {serial}"));
    }

    [Fact]
    public void BadMessages_GetNoReplyAndAreCounted()
    {
        using var agent = new Agent().Start();
        var get = new Packet(Packet.Get, 1, [Binding.Null(Oids.SysDescr)]);

        agent.Manager.Send([0x30, 0x84, 0xFF]);
        agent.Manager.Send(get.ToMessage()[..^2]);
        agent.Manager.Send(get.ToMessage("guess"));
        agent.Manager.Send(get.ToMessage(version: 7));

        Assert.Equal(5, agent.Manager.Get(Oids.Snmp + ".1.0").Number);
        Assert.Equal("2|1|1", agent.Snmp.Get("snmpInASNParseErrs.0 snmpInBadCommunityNames.0 snmpInBadVersions.0"));
    }

    [Fact]
    public void SecondListener_AnswersOverIPv6()
    {
        using var agent = new Agent().Start("--listen", "udp6:[::1]:0");
        var target = agent.Process.Output.Split('\n', ' ').Single(word => word.StartsWith("udp6:", StringComparison.Ordinal));

        (agent.Snmp with { Target = target }).Set("auHwCtlVolume.0 = 9");

        Assert.Equal("9", agent.Snmp.Get("auHwCtlVolume.0"));
    }
}
