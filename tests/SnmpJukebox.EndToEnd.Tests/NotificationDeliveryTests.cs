using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;

namespace SnmpJukebox.EndToEnd.Tests;

public sealed class NotificationDeliveryTests : IDisposable
{
    private const string CreateDj = "createUser dj SHA-256 auth-s3cret AES priv-s3cret\n";
    private const string CafeVolume = "jbZoneName.2 cafe;auHwCtlVolume.0 7";
    private const string LobbyVolume = "jbZoneName.1 lobby;auHwCtlVolume.0 8";

    private readonly Agent _agent = Agent.WithLongSongs();
    private readonly IPEndPoint _target = Ports.Free();

    private NetSnmp Cafe => _agent.Snmp with { Credentials = "-v2c -c private@cafe" };

    public void Dispose() => _agent.Dispose();

    [Fact]
    public void ReceiverThatReturnsAsAnotherEngine_GetsTheNextInform()
    {
        using (var first = new PysnmpReceiver(_target, "80004fb80501020304"))
        {
            Start(Notify("user = 'dj'\nkind = 'inform'"));
            first.Process.WaitFor("=1.3.6.1.6.3.1.1.5.1;");
        }

        using var second = new PysnmpReceiver(_target, "80004fb80505060708");
        Cafe.Set("auHwCtlVolume.0 = 7");

        second.Process.WaitFor($"{Oids.Volume}=7;");
    }

    [Fact]
    public void InformThatIsNotAcknowledged_HoldsUpNoOtherAndIsTriedSixTimes()
    {
        using var receiver = Listen();
        Start(Notify("community = 'traps'\nkind = 'inform'\nnotifications = ['coldStart', 'jbScanFinished']"));

        var ids = Enumerable.Range(0, 12).Select(_ => Packet.FromMessage(Receive(receiver, out var _)).RequestId).ToList();

        // Both were raised by the end of the start, so one after the other would be six of the first, then six of the second.
        Assert.Equal([6, 6], ids.CountBy(id => id).Select(each => each.Value));
        Assert.True(ids.FindIndex(id => id != ids[0]) < ids.LastIndexOf(ids[0]), string.Join(' ', ids));
        _agent.Process.WaitFor($"not delivered to udp:{_target}: it does not answer");
    }

    [Fact]
    public void AcknowledgementFromAnotherAddress_EndsTheRetries()
    {
        using var receiver = Listen();
        using var otherAddress = new UdpClient(new IPEndPoint(IPAddress.Parse("127.0.0.2"), 0));
        _agent.Launch([_agent.Music, "--output", "null", .. Settings(Notify("community = 'traps'\nkind = 'inform'"))]);
        var inform = Packet.FromMessage(Receive(receiver, out var sender));

        otherAddress.Send((inform with { Type = Packet.Response }).ToMessage("traps"), sender);

        // The next is left to run out of tries, by which time the first would have too.
        _agent.Process.WaitFor("not delivered");
        List<int> ids = [inform.RequestId];
        while (receiver.Available > 0)
        {
            ids.Add(Packet.FromMessage(Receive(receiver, out _)).RequestId);
        }

        Assert.InRange(ids.Count(id => id == inform.RequestId), 1, 5);
    }

    [Fact]
    public void DesInform_HasTheSendersBootsInItsSalt()
    {
        const byte Report = 0xA8;
        using var receiver = Listen();
        Start("[[user]]\nname = 'old'\nauth = 'SHA'\nauth_password = 'auth-s3cret'\npriv = 'DES'\npriv_password = 'priv-s3cret'\n"
            + Notify("user = 'old'\nkind = 'inform'"));
        byte[] salt = [];
        while (salt.Length == 0)
        {
            var message = Receive(receiver, out var sender);
            salt = Packet.ContentOf(Packet.Children(Packet.ContentOf(Packet.Children(message)[2]))[5]);
            if (salt.Length == 0)
            {
                var report = new V3Message(new Packet(Report, 0, [])) { Flags = 0, EngineId = [128, 0, 0, 0, 5, 1], Boots = 77 };
                receiver.Send((report with { Id = V3Message.Read(message, null).Id }).ToMessage(), sender);
            }
        }

        Assert.Equal(_agent.Manager.Get("1.3.6.1.6.3.10.2.1.2.0").Number, BinaryPrimitives.ReadInt32BigEndian(salt));
    }

    [Theory]
    [InlineData("authUser log dj priv", "kind = 'inform'", "context cafe|")]
    [InlineData("authUser log dj priv", "name_context = true", "context cafe|")]
    [InlineData("authUser log dj priv", "kind = 'inform'\nname_context = false", "context |")]
    [InlineData("view all included .1\ngroup djs usm dj\nauthAccess log djs all priv", "kind = 'inform'", "context |")]
    [InlineData("view all included .1\ngroup djs usm dj\nauthAccess log djs all priv", "", "context |")]
    public void SecondZonesNotification_NamesItsContextUnlessThatCouldLoseIt(string access, string more, string expected)
    {
        Start("");
        var engineId = Convert.ToHexString(_agent.Manager.Get("1.3.6.1.6.3.10.2.1.1.0").Content);
        var trapUser = CreateDj.Replace(" dj", $" -e 0x{engineId} dj", StringComparison.Ordinal);
        using var receiver = new Snmptrapd(_target, $"{trapUser}{CreateDj}{access}\nauthCommunity log traps");
        Settings(Notify("user = 'dj'\n" + more) + Notify("community = 'traps'\nname_context = true"));
        _agent.Process.Send(Signal.Hangup);
        _agent.Process.WaitFor("Reloaded");

        Cafe.Set("auHwCtlVolume.0 = 7");
        _agent.Snmp.Set("auHwCtlVolume.0 = 8");

        receiver.WaitFor("SNMP v3", expected, CafeVolume);
        receiver.WaitFor("SNMP v3", "context |", LobbyVolume);
        receiver.WaitFor("community traps|", CafeVolume);
    }

    [Fact]
    public void TargetWithZones_HearsOfThoseAndOfTheWholeAgent()
    {
        using var receiver = new Snmptrapd(_target);
        Start(Notify("community = 'traps'\nzones = ['Cafe']"));

        _agent.Snmp.Set("auHwCtlVolume.0 = 8");
        Cafe.Set("auHwCtlVolume.0 = 7");

        receiver.WaitFor(CafeVolume);
        receiver.WaitFor("coldStart");
        receiver.WaitFor("jbScanFinished");
        Assert.DoesNotContain(LobbyVolume, receiver.Process.Output);
    }

    [Fact]
    public void InformOverTcp_ReachesSnmptrapd()
    {
        using var receiver = new Snmptrapd(_target, $"{CreateDj}authUser log dj priv", transport: "tcp");

        Start($"[[notify]]\ntarget = 'tcp:{_target}'\nuser = 'dj'\nkind = 'inform'");

        receiver.WaitFor("INFORM", "coldStart", "TCP");
        receiver.WaitFor("INFORM", "jbScanFinished", "TCP");
    }

    [Theory]
    [InlineData("", "context |")]
    [InlineData("agentx_name_context = true", "context cafe|")]
    public void Subagent_PassesAZonesNotificationOnButNoColdStart(string more, string expected)
    {
        var socket = "unix:" + _agent.Folder["agentx"];
        using var receiver = new Snmptrapd(_target, $"{CreateDj}authUser log dj priv\nauthCommunity log traps");
        using var master = AgentXTests.StartMaster(socket, $"trap2sink {_target} traps\ntrapsess -Ci {SecurityTests.Dj} {_target}");
        Start($"[snmp]\nagentx = '{socket}'\n{more}");
        AgentXTests.WaitForSession(_agent, master);

        Cafe.Set("auHwCtlVolume.0 = 7");

        receiver.WaitFor("SNMP v2c", CafeVolume);
        receiver.WaitFor("SNMP v3", expected, CafeVolume);

        // The one is snmpd's own.
        Assert.Single(receiver.Process.Output.Split('\n'), line => line.Contains("SNMP v2c") && line.Contains("coldStart"));
    }

    private static byte[] Receive(UdpClient receiver, out IPEndPoint sender)
    {
        sender = new IPEndPoint(IPAddress.Any, 0);
        return receiver.Receive(ref sender);
    }

    private UdpClient Listen()
    {
        var receiver = new UdpClient(_target);
        receiver.Client.ReceiveTimeout = (int)Wait.Deadline.TotalMilliseconds;
        return receiver;
    }

    private string Notify(string more) => $"[[notify]]\ntarget = '{_target}'\n{more}\n";

    private string[] Settings(string more) => _agent.Settings($"{SecurityTests.Credentials}\n{ZoneTests.TwoZones}\n{more}");

    private void Start(string more) => _agent.Start(Settings(more));
}
