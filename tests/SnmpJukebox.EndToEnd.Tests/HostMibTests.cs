using System.Globalization;

namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>What an NMS learns of the machine: IF-MIB, IP-MIB and HOST-RESOURCES-MIB.</summary>
public class HostMibTests
{
    private const string V1 = "-v1 -c public";

    [Theory]
    [InlineData(V1)]
    [InlineData("-v2c -c public")]
    public void Snmpstatus_CountsInterfacesAndPacketsWithNoError(string credentials)
    {
        using var agent = StartSampled(new Agent());

        var status = (agent.Snmp with { Credentials = credentials }).Run("snmpstatus", "").Succeeded();

        Assert.Equal("", status.Errors);
        Assert.Matches(@"=>\[SnmpJukebox .*\] Up: \d", status.Lines[0]);

        // It prints the counters with a sign.
        Assert.Matches(@"^Interfaces: [1-9]\d*, Recv/Trans packets: -?\d+/-?\d+ \| IP: -?\d+/-?\d+$", status.Lines[1]);
    }

    [Fact]
    public void StableValues_AreThoseOfSnmpd()
    {
        using var agent = StartSampled(new Agent());
        using var snmpd = new Snmpd("");
        string[] objects = ["ifNumber", "ifIndex", "ifName", "ifType", "ifMtu", "ifAdminStatus", "ifOperStatus", "hrMemorySize"];

        // Both keep a sample for some seconds, in which an interface may come or go.
        Wait.Until(() => Describe(agent.Snmp) == Describe(snmpd.Snmp), () => $"{Describe(agent.Snmp)}\n\n{Describe(snmpd.Snmp)}");

        Assert.Contains($"ifType.{LoopbackOf(agent)} softwareLoopback", Describe(agent.Snmp));

        string Describe(NetSnmp snmp)
        {
            var ethernets = RowsWith(snmp, "ifType", "ethernetCsmacd");
            var addresses = ethernets.Select(row => snmp.Get($"ifPhysAddress.{row}"));
            return string.Join('\n', objects.SelectMany(snmp.Walk).Concat(addresses));
        }
    }

    [Fact]
    public void RisingValues_LieBetweenTwoReadingsOfSnmpd()
    {
        using var agent = StartSampled(new Agent());
        using var snmpd = new Snmpd("");
        var loopback = LoopbackOf(agent);
        string[] names =
        [
            $"ifHCInOctets.{loopback}", $"ifHCOutOctets.{loopback}", $"ifHCInUcastPkts.{loopback}", $"ifHCOutUcastPkts.{loopback}",
        ];

        var before = Numbers(snmpd.Snmp, names);
        agent.WaitUntil(() => HasPassed(Numbers(agent.Snmp, names), before));
        var ours = Numbers(agent.Snmp, names);
        agent.WaitUntil(() => HasPassed(Numbers(snmpd.Snmp, names), ours));

        static bool HasPassed(long[] later, long[] earlier) => later.Zip(earlier).All(pair => pair.First > pair.Second);
    }

    [Fact]
    public void Clocks_AreTheMachines()
    {
        const long Slack = 200;
        using var agent = new Agent();
        agent.Environment["TZ"] = "UTC";
        StartSampled(agent);
        using var snmpd = new Snmpd("");
        var timeBefore = DateTime.UtcNow;
        var upBefore = Numbers(snmpd.Snmp, "hrSystemUptime.0")[0];

        var upTime = Numbers(agent.Snmp, "hrSystemUptime.0")[0];
        var date = agent.Snmp.Get("hrSystemDate.0");

        Assert.InRange(upTime, upBefore - Slack, Numbers(snmpd.Snmp, "hrSystemUptime.0")[0] + Slack);
        var time = DateTime.ParseExact(date, "yyyy-M-d,H:m:s.f,+0:0", CultureInfo.InvariantCulture);
        Assert.InRange(time, timeBefore.AddSeconds(-1), DateTime.UtcNow);
    }

    [Fact]
    public void Version1_StepsOverCounter64()
    {
        using var agent = StartSampled(new Agent());
        var old = agent.Snmp with { Credentials = V1 };
        var loopback = LoopbackOf(agent);

        Assert.Equal(["ifName", "ifHighSpeed", "ifAlias"], old.Walk("ifXTable").Select(line => line.Split('.')[0]).Distinct());
        Assert.Matches("(?s)noSuchName.*ifHCInOctets", old.Run("snmpget", $"sysDescr.0 ifHCInOctets.{loopback}", "-Cf").Errors);
        Assert.Contains("Counter64: ", agent.Snmp.Run("snmpget", $"ifHCInOctets.{loopback}").Output);
    }

    [Fact]
    public void DiskOf100Terabytes_FitsHrStorage()
    {
        Assert.SkipUnless(Tool.Run("unshare", "-rm", "true").ExitCode == 0, "This user may not make a mount namespace.");
        const string OnLargeDisk = "mount -t tmpfs -o size=100t none \"$0\" && head -c 1048576 /dev/zero > \"$0/.fill\" && exec \"$@\"";
        using var agent = new Agent();
        agent.Command = ["unshare", "-rm", "sh", "-c", OnLargeDisk, agent.Music, Repository.Program];

        StartSampled(agent);

        Assert.Equal($"Physical memory|{agent.Folder["state"]}|{agent.Music}", agent.Snmp.Column("hrStorageDescr"));
        Assert.Equal("hrStorageRam|hrStorageFixedDisk|hrStorageFixedDisk", agent.Snmp.Column("hrStorageType"));
        var disk = Numbers(agent.Snmp, "hrStorageAllocationUnits.3", "hrStorageSize.3", "hrStorageUsed.3");
        Assert.Equal([65536, (100L << 40) / 65536, 16], disk);
    }

    [Fact]
    public void WhatTheModulesLetBeSet_IsNotWritable()
    {
        using var agent = StartSampled(new Agent());
        var loopback = LoopbackOf(agent);

        Assert.Equal($"notWritable ifAdminStatus.{loopback}", agent.Snmp.TrySet($"ifAdminStatus.{loopback} i 1"));
        Assert.Equal($"notWritable ifAlias.{loopback}", agent.Snmp.TrySet($"ifAlias.{loopback} s a"));
        Assert.Equal("notWritable hrStorageSize.2", agent.Snmp.TrySet("hrStorageSize.2 i 1"));
    }

    [Fact]
    public void EveryDeclaredObject_IsServedWithItsTypeAndItsModuleListed()
    {
        using var agent = StartSampled(new Agent());
        string[] modules = ["IF-MIB", "IP-MIB", "HOST-RESOURCES-MIB"];
        var declared = modules.SelectMany(module => File.ReadAllText(Repository.PathOf($"mibs/base/{module}.txt")).Split("\n\n"))
            .Where(definition => definition.Contains("MAX-ACCESS read-", StringComparison.Ordinal))
            .Select(definition => definition.Split(' ')[0]);

        var walk = agent.Snmp.Run("snmpbulkwalk", "mib-2", "-Os").Succeeded();

        Assert.Equal("", walk.Errors);
        Assert.DoesNotContain("Wrong Type", walk.Output);
        Assert.Equal(declared.Order(), walk.Lines.Where(IsOfHost).Select(line => line.Split('.')[0]).Distinct().Order());
        Assert.EndsWith("|ifMIB|ipMIB|hostResourcesMibModule", agent.Snmp.Column("sysORID"));
    }

    [Theory]
    [InlineData("host_mibs = false")]
    [InlineData("agentx = 'unix:no-master'")]
    public void SwitchedOffOrAsASubagent_ItSaysNothingOfTheHost(string setting)
    {
        using var agent = new Agent();
        agent.Start(agent.Settings($"[snmp]\n{setting}"));

        Assert.DoesNotContain(agent.Snmp.Walk("mib-2"), IsOfHost);
        Assert.EndsWith("|snmpJukeboxMIB", agent.Snmp.Column("sysORID"));
    }

    // The start does not wait for the first sample.
    private static Agent StartSampled(Agent agent)
    {
        agent.Start();
        agent.WaitUntil(() => agent.Snmp.Walk("hrStorageIndex").Length == 3);
        return agent;
    }

    private static bool IsOfHost(string line) => line[..2] is "if" or "ip" or "hr";

    private static string LoopbackOf(Agent agent) => RowsWith(agent.Snmp, "ifName", "lo").Single();

    private static IEnumerable<string> RowsWith(NetSnmp snmp, string column, string value) =>
        snmp.Walk(column).Where(line => line.EndsWith($" {value}", StringComparison.Ordinal)).Select(line => line.Split('.', ' ')[1]);

    private static long[] Numbers(NetSnmp snmp, params string[] names) =>
        Array.ConvertAll(snmp.Run("snmpget", string.Join(' ', names), "-OqvUt").Succeeded().Lines, long.Parse);
}
