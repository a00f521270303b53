namespace SnmpJukebox.EndToEnd.Tests;

public class AgentXTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void MasterThatStartsLaterAndRestarts_ServesTheJukebox(bool isUnix)
    {
        using var agent = Agent.WithLongSongs();
        var (socket, traps) = (isUnix ? "unix:" + agent.Folder["agentx"] : $"tcp:{Ports.Free()}", Ports.Free());
        agent.Start(agent.Settings($"[snmp]\nagentx = '{socket}'")).Process.WaitFor("No session with the AgentX master");
        using var receiver = new Snmptrapd(traps);

        using var master = StartMaster(socket, $"trap2sink {traps} traps\nauthtrapenable 1");

        WaitForSession(agent, master);
        master.Snmp.Set("auReqSongId.5 = 2 auReqEntryStatus.5 = createAndGo auHwCtlBass.0 = -5");
        Assert.Equal(agent.Snmp.Walk(Oids.Draft), master.Snmp.Walk(Oids.Draft));
        Assert.Equal(agent.Snmp.Run("snmpbulkwalk", Oids.Draft).Lines, master.Snmp.Run("snmpbulkwalk", Oids.Draft).Lines);
        Assert.Equal("wrongValue auHwCtlVolume.0", master.Snmp.TrySet("auHwCtlBass.0 i 1 auHwCtlVolume.0 u 101"));

        agent.Manager.Send(new Packet(Packet.Get, 1, []).ToMessage("guess"));
        receiver.WaitFor("snmpTrapOID.0 authenticationFailure");

        master.Restart();
        WaitForSession(agent, master);
        Assert.Equal("-5|2", master.Snmp.Get("auHwCtlBass.0 auQueueSongId.1"));
    }

    [Theory]
    [InlineData("sysLocation.0 i 1")]
    [InlineData("1.3.6.1.9.0 i 1")]
    public void SetThatFailsInTheMastersOwnObjects_IsTakenBackOnDiskToo(string failing)
    {
        using var agent = Agent.WithLongSongs();
        var socket = "unix:" + agent.Folder["agentx"];

        // snmpd runs a pass script only once every part of the SET has passed its test, so this one makes it undo.
        using var master = StartMaster(socket, $"pass 1.3.6.1.9 /bin/sh {agent.Folder.WriteText("refuse", "echo not-writable")}");
        var flags = agent.Settings($"[snmp]\nagentx = '{socket}'");
        WaitForSession(agent.Start(flags), master);

        Assert.NotEqual("ok", master.Snmp.TrySet($"auHwCtlVolume.0 u 7 auReqSongId.1 u 1 auReqEntryStatus.1 i 4 {failing}"));

        Assert.Equal(("50", ""), (master.Snmp.Get("auHwCtlVolume.0"), agent.Queue));
        agent.Process.Stop(Signal.Kill);
        WaitForSession(agent.Start(flags), master);
        Assert.Equal(("50", ""), (master.Snmp.Get("auHwCtlVolume.0"), agent.Queue));
        master.Snmp.Set("auReqSongId.1 u 1 auReqEntryStatus.1 i 4");
        agent.WaitUntil(() => agent.Queue == "1=1");
    }

    [Fact]
    public void Zones_AreContextsOfTheMasterAndASetOverBothModulesIsAllOrNothing()
    {
        using var agent = Agent.WithLongSongs();
        var socket = "unix:" + agent.Folder["agentx"];
        using var master = StartMaster(socket, "createUser dj SHA-256 auth-s3cret AES priv-s3cret\nrwuser dj priv .1 *");
        WaitForSession(agent.Start(agent.Settings($"[snmp]\nagentx = '{socket}'\n{ZoneTests.TwoZones}")), master);
        var cafe = master.Snmp with { Credentials = SecurityTests.Dj + " -n cafe" };

        cafe.Set("auHwCtlVolume.0 = 7 jbMute.0 = true");

        Assert.Equal("inconsistentValue jbSkip.0", cafe.TrySet("auHwCtlVolume.0 u 9 jbSkip.0 i 1"));
        Assert.Equal(("7|true", "50|false"), (cafe.Get("auHwCtlVolume.0 jbMute.0"), master.Snmp.Get("auHwCtlVolume.0 jbMute.0")));
    }

    internal static Snmpd StartMaster(string socket, string settings) => new($"master agentx\nagentXSocket {socket}\n{settings}");

    internal static void WaitForSession(Agent agent, Snmpd master) =>
        agent.WaitUntil(() => agent.Process.Errors.Contains("Registered", StringComparison.Ordinal) && !master.Snmp.Get("auHwCtlVolume.0").Contains("No Such", StringComparison.Ordinal));
}
