namespace SnmpJukebox.EndToEnd.Tests;

public class ZoneTests
{
    public const string TwoZones = """
        [[zone]]
        name = "lobby"
        [[zone]]
        name = "cafe"
        output = "pipe:cafe.pcm"
        sample_rate = 48000

        """;

    [Fact]
    public void EachZone_PlaysItsOwnQueueWhileAThirdHasFailed()
    {
        using var agent = new Agent().With("a.wav", Media.Wav(Sound.Tones(0.5, 0.5, [440]))).With("b.wav", Media.Wav(Sound.Tones(0.5, 0.5, [1000])));
        agent.Start(agent.Settings(SecurityTests.Credentials + TwoZones + "[[zone]]\nname = 'cellar'\noutput = 'pipe:nowhere/out'"));
        var cafe = agent.Snmp with { Credentials = SecurityTests.Dj + " -n cafe" };

        (agent.Snmp with { Credentials = "-v1 -c private@cellar" }).Set(Agent.Asking(1));
        cafe.Set(Agent.Asking(2) + " auHwCtlVolume.0 = 100");
        var lobby = agent.Play(1);
        agent.WaitUntil(() => agent.Snmp.Column("jbZoneSongsPlayed") == "1|1|0");

        Assert.Equal(0.25, Sound.Level(lobby, 440), 0.002);
        Assert.Equal(0.5, Sound.Level(Sound.FromBytes(File.ReadAllBytes(agent.Folder["cafe.pcm"])), 1000, rate: 48_000), 0.002);
        Assert.Equal(("lobby|cafe|cellar", "ok|ok|failed", "0|0|1"), (cafe.Column("jbZoneName"), cafe.Column("jbZoneHealth"), cafe.Column("jbZoneQueueLength")));
    }

    [Fact]
    public void ConfinedCommunity_ReachesOnlyItsZone()
    {
        using var agent = Agent.WithLongSongs();
        agent.Start(agent.Settings(TwoZones + "[[community]]\nname = 'barista'\naccess = 'write'\nzones = ['cafe']"));

        var barista = agent.Snmp with { Credentials = "-v2c -c barista@cafe" };
        barista.Set("auHwCtlVolume.0 = 1");

        agent.Process.WaitFor("snmpset -v2c -c \"$COMMUNITY\"@cafe ");
        Assert.Equal("noAccess snmpEnableAuthenTraps.0", barista.TrySet("snmpEnableAuthenTraps.0 i 2"));
        Assert.All(["barista", "barista@lobby"], community =>
            Assert.Contains("authorizationError", (agent.Snmp with { Credentials = $"-v2c -c {community}" }).Run("snmpget", "auHwCtlVolume.0").Errors));
    }

    [Fact]
    public void CommunityThatIsListedTwice_HasItsOwnLevelInEachZone()
    {
        using var agent = new Agent();
        agent.Start(agent.Settings(TwoZones + "[[community]]\nname = 'staff'\nzones = ['lobby']\n[[community]]\nname = 'staff'\naccess = 'write'\nzones = ['cafe']"));

        Assert.Equal(("noAccess jbMute.0", "ok"), (Mute("lobby"), Mute("cafe")));

        string Mute(string zone) => (agent.Snmp with { Credentials = $"-v2c -c staff@{zone}" }).TrySet("jbMute.0 i 1");
    }

    [Fact]
    public void OnlyZoneWhenItIsFirstNamed_KeepsItsQueue()
    {
        using var agent = Agent.WithLongSongs().Start();
        agent.Request(2);
        agent.Process.Stop();

        Assert.Equal("1=2", agent.Start(agent.Settings(TwoZones)).Queue);
    }
}
