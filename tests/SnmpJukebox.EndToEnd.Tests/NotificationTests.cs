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
    public void EachOfTheJukeboxsNotifications_NamesItsZoneAndABurstIsMerged()
    {
        var (address, choosyAddress) = (Ports.Free(), Ports.Free());
        using var receiver = new Snmptrapd(address);
        using var choosy = new Snmptrapd(choosyAddress);
        using var agent = new Agent().With("a.wav", Media.Wav(Sound.Noise(0.5, seed: 1), info: "INAM=Noise")).With("b.shn", ShortenWriter.Encode(Sound.Noise(1, seed: 2))[..3000]);
        agent.Start(agent.Settings($"""
            {ZoneTests.TwoZones}
            [[notify]]
            target = '{address}'
            community = 'traps'
            [[notify]]
            target = '{choosyAddress}'
            community = 'traps'
            version = '1'
            notifications = ['jbDeadAir']
            """));
        agent.Manager.Community = "private@cafe";
        var cafe = agent.Snmp with { Credentials = "-v2c -c private@cafe" };

        Enumerable.Range(51, 40).ToList().ForEach(volume => agent.Manager.Set(Binding.UInt32Of(Oids.Volume, volume)));
        agent.Manager.Set([.. Oids.Request(1, song: 1), .. Oids.Request(2, song: 2)]);
        receiver.WaitFor("jbSongStarted;jbZoneName.2 cafe;jbCurrentSongId.0 1;jbCurrentTitle.0 Noise");
        receiver.WaitFor("jbQueueEmpty;jbZoneName.2 cafe");
        cafe.Set("jbDeadAirSeconds.0 = 1 jbStageEnabled.11 = false");

        receiver.WaitFor("jbScanFinished;jbZoneName.1 lobby;jbSongCount.0 2;jbScanSkipped.0 0");
        receiver.WaitFor("jbControlChanged;jbZoneName.2 cafe;auHwCtlVolume.0 90;auHwCtlBass.0 0;auHwCtlTreble.0 0;auHwCtlBalance.0 0;jbMute.0 false");
        receiver.WaitFor("jbPlayStateChanged;jbZoneName.2 cafe;jbPlayState.0 playing");
        receiver.WaitFor("jbPlaybackFailed;jbZoneName.2 cafe;jbLastError.0 b.shn could not be played: the file is cut short.;jbPlaybackFailures.0 1");
        receiver.WaitFor("jbHealthChanged;jbZoneName.2 cafe;jbHealth.0 degraded;jbHealthText.0 The output is switched off.");
        receiver.WaitFor("jbDeadAir;jbZoneName.2 cafe;jbSilenceSeconds.0 ");
        choosy.WaitFor("SNMP v1", "|snmpJukeboxMIB 6 jbDeadAir|jbZoneName.2 cafe");
        Assert.InRange(receiver.Process.Output.Split("jbControlChanged").Length - 1, 1, 39);
        Assert.DoesNotContain("jbCurrentSongId", choosy.Process.Output);
    }

    [Fact]
    public void MergedNotification_IsLeftOutIfItIsNoLongerTrue()
    {
        var address = Ports.Free();
        using var receiver = new Snmptrapd(address);
        using var agent = Agent.WithLongSongs();
        var manager = agent.Start(agent.Settings($"[[notify]]\ntarget = '{address}'\ncommunity = 'traps'")).Manager;

        for (var round = 1; round <= 2; round++)
        {
            manager.Set(Oids.Request(round, song: 1));
            manager.Set(Binding.Int32Of(Oids.Companion + ".1.17.0", 1));
        }

        manager.Set([.. Oids.Request(3, song: 2), Binding.UInt32Of(Oids.Volume, 1)]);
        receiver.WaitFor("auHwCtlVolume.0 1");
        manager.Set(Binding.UInt32Of(Oids.Volume, 2));

        // This one's second began later than that of the others.
        receiver.WaitFor("auHwCtlVolume.0 2");
        Assert.DoesNotContain("jbQueueEmpty", receiver.Process.Output.Split("auHwCtlVolume.0 1")[1]);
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
