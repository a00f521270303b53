namespace SnmpJukebox.EndToEnd.Tests;

public class NotificationTests
{
    [Fact]
    public void EachKindOfNotification_ReachesSnmptrapdPastADeadTarget()
    {
        using var agent = new Agent().Start();
        var (engineId, address) = (Convert.ToHexString(agent.Manager.Get("1.3.6.1.6.3.10.2.1.1.0").Content), Ports.Free());
        agent.Process.Stop();
        using var receiver = new Snmptrapd(address, $"""
            createUser -e 0x{engineId} dj SHA-256 auth-s3cret AES priv-s3cret
            createUser dj SHA-256 auth-s3cret AES priv-s3cret
            authUser log dj priv
            authCommunity log traps
            """);
        string[] targets = ["community = 'traps'\nversion = '1'", "community = 'traps'", "community = 'traps'\nkind = 'inform'", "user = 'dj'", "user = 'dj'\nkind = 'inform'"];

        agent.Start(agent.Settings(
            $"{SecurityTests.Credentials}[[notify]]\ntarget = '{Ports.Free()}'\nkind = 'inform'\nuser = 'dj'\n"
            + string.Concat(targets.Select(target => $"[[notify]]\ntarget = '{address}'\n{target}\n"))));
        agent.Manager.Send(new Packet(Packet.Get, 1, []).ToMessage("guess"));

        foreach (var (name, generic) in new[] { ("coldStart", 0), ("authenticationFailure", 4) })
        {
            receiver.WaitFor("TRAP, SNMP v1, community traps", $"|snmpTraps {generic} 0|");
            Array.ForEach(["TRAP2, SNMP v2c", "INFORM, SNMP v2c", "TRAP2, SNMP v3, user dj", "INFORM, SNMP v3, user dj"], kind => receiver.WaitFor(kind, "snmpTrapOID.0 " + name));
        }
    }

    [Fact]
    public void Inform_IsSentAgainUntilTheReceiverIsUp()
    {
        var address = Ports.Free();
        using var agent = new Agent();
        using (var deaf = new System.Net.Sockets.UdpClient(address))
        {
            agent.Launch([agent.Music, "--output", "null", .. agent.Settings($"[[notify]]\ntarget = '{address}'\nkind = 'inform'\ncommunity = 'traps'")]);
            Assert.True(deaf.Client.Poll(Wait.Deadline, System.Net.Sockets.SelectMode.SelectRead));
        }

        using var receiver = new Snmptrapd(address);

        receiver.WaitFor("INFORM", "coldStart");
    }
}
