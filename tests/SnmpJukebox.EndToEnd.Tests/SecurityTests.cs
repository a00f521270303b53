using System.Net;

namespace SnmpJukebox.EndToEnd.Tests;

public class SecurityTests
{
    public const string Dj = "-v3 -u dj -l authPriv -a SHA-256 -A auth-s3cret -x AES -X priv-s3cret";

    public const string Credentials = """
        [[user]]
        name = "dj"
        auth = "SHA-256"
        auth_password = "auth-s3cret"
        priv = "AES"
        priv_password = "priv-s3cret"
        access = "write"

        [[community]]
        name = "private"
        access = "write"

        """;

    [Fact]
    public void EveryPairOfHashAndCipher_WorksWithNetSnmp()
    {
        string[] hashes = ["MD5", "SHA", "SHA-224", "SHA-256", "SHA-384", "SHA-512"];
        string[] ciphers = ["", "DES", "AES", "AES-192", "AES-256", "AES-192-C", "AES-256-C"];
        var users = hashes.SelectMany(_ => ciphers, (hash, cipher) => (Name: hash + cipher, Hash: hash, Cipher: cipher)).ToList();
        using var agent = Agent.WithLongSongs();
        agent.Start(agent.Settings(string.Concat(users.Select(user =>
            $"[[user]]\nname = '{user.Name}'\naccess = 'write'\nauth = '{user.Hash}'\nauth_password = 'pässword one'\n"
            + (user.Cipher == "" ? "" : $"priv = '{user.Cipher}'\npriv_password = 'password two'\n")))));

        Assert.All(users, (user, volume) =>
        {
            var snmp = agent.Snmp with { Credentials = $"-v3 -u {user.Name} -a {user.Hash} -A 'pässword one' " + (user.Cipher == "" ? "-l authNoPriv" : $"-l authPriv -x {user.Cipher} -X 'password two'") };
            snmp.Set($"auHwCtlVolume.0 = {volume}");
            Assert.Contains($"auHwCtlVolume.0 {volume}", snmp.Run("snmpbulkwalk", Oids.Draft, "-Oqs").Succeeded().Lines);
        });
        Assert.Contains("MD5 is weak", agent.Process.Errors);
        Assert.Contains("DES is weak", agent.Process.Errors);
    }

    [Fact]
    public void WrongCredentials_AreEachToldAndCountedAndNoSecretIsLogged()
    {
        using var agent = new Agent();
        agent.Start(agent.Settings(Credentials));

        Assert.Contains("Unknown user name", Refusal("-u dj", "-u auth-s3cret"));
        Assert.Contains("Authentication failure", Refusal("auth-s3cret", "wrong-s3cret"));
        Assert.Contains("Decryption error", Refusal("priv-s3cret", "wrong-s3cret"));
        Assert.Contains("authorizationError", Refusal("authPriv", "authNoPriv"));
        (agent.Snmp with { Credentials = Dj }).Set("auHwCtlVolume.0 = 30");

        Assert.Equal("1|1|1", agent.Snmp.Get("1.3.6.1.6.3.15.1.1.3.0 1.3.6.1.6.3.15.1.1.5.0 1.3.6.1.6.3.15.1.1.6.0"));
        agent.Process.WaitFor("dj at 127.0.0.1 set volume 30");
        Assert.DoesNotContain("s3cret", agent.Snmp.Run("snmpwalk", ".1").Output + agent.Process.Stop().All);

        string Refusal(string right, string wrong) => (agent.Snmp with { Credentials = Dj.Replace(right, wrong, StringComparison.Ordinal) }).Run("snmpget", "sysDescr.0").Errors;
    }

    [Fact]
    public void EngineId_IsRandomAndKeptWhileBootsRiseEvenAfterACrash()
    {
        const string Engine = "1.3.6.1.6.3.10.2.1";
        using var agent = new Agent().Start();
        using var other = new Agent().Start();
        var id = agent.Manager.Get(Engine + ".1.0").Content;

        agent.Process.Stop(Signal.Kill);
        agent.Start();

        Assert.Equal(id, agent.Manager.Get(Engine + ".1.0").Content);
        Assert.NotEqual(id, other.Manager.Get(Engine + ".1.0").Content);
        Assert.Equal(2, agent.Manager.Get(Engine + ".2.0").Number);
    }

    [Fact]
    public void Requester_MayAddAndRemoveItsOwnAndNothingElse()
    {
        using var agent = Agent.WithLongSongs();
        agent.Start(agent.Settings(Credentials + "[[community]]\nname = 'guests'\naccess = 'request'"));
        var guest = agent.Snmp with { Credentials = "-v2c -c guests --clientaddr=127.0.0.2" };
        agent.Request(1);
        guest.Set("auReqSongId.1 = 2 auReqEntryStatus.1 = createAndGo");

        Assert.All(
            ["auQueueEntryStatus.1 i 6", "auHwCtlVolume.0 u 999", "auQueueSongId.2 u 3", "auQueueEntryStatus.9 i 4 auQueueSongId.9 u 1", "sysName.0 s x"],
            bindings => Assert.StartsWith("noAccess", guest.TrySet(bindings)));
        Assert.StartsWith("noAccess", (guest with { Credentials = "-v2c -c guests --clientaddr=127.0.0.3" }).TrySet("auQueueEntryStatus.2 i 6"));
        Assert.Equal("1=1 2=2", agent.Queue);
        guest.Set("auQueueEntryStatus.2 = destroy");
        Assert.Equal("1=1", agent.Queue);
    }

    [Fact]
    public void OtherNetworkAndAFlood_GetNoReplyAndOneLineOfLog()
    {
        using var agent = new Agent();
        agent.Start(agent.Settings(Credentials + "from = ['127.0.0.0/31']"));
        using var outsider = new UdpManager(agent.Address, IPAddress.Parse("127.0.0.2"));

        for (var sent = 1; sent <= 2000; sent++)
        {
            outsider.Send(new Packet(Packet.Get, sent, []).ToMessage());
            Assert.Equal(sent, agent.Manager.Get(Oids.Snmp + ".4.0").Number);
        }

        Assert.Single(agent.Process.Stop().Errors.Split('\n'), line => line.Contains("Refused a message from 127.0.0.2", StringComparison.Ordinal));
    }

    [Fact]
    public void Tcp_CarriesV3AndLongReplies()
    {
        using var agent = Agent.WithLongSongs(20);
        agent.Start([.. agent.Settings(Credentials), "--listen", $"tcp:{agent.Address}"]);
        var snmp = agent.Snmp with { Target = $"tcp:{agent.Address}", Credentials = Dj };

        snmp.Set("auHwCtlVolume.0 = 3");

        Assert.Equal("3", snmp.Get("auHwCtlVolume.0"));
        Assert.Equal(200, snmp.Run("snmpbulkget", "auDbTable", "-Cr200").Succeeded().Lines.Length);
    }
}
