using System.Net;

namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>Each has a network of its own, so fixed ports are free.</summary>
public sealed class LateNetworkTests : IDisposable
{
    private const string Community = "[[community]]\nname = 'private'\naccess = 'write'\n";
    private const string Token = "0123456789abcdefghijklmnop";
    private const string AllIsWell = "All is well.";

    private static readonly string MibFolders = Repository.PathOf("mibs") + ":" + Repository.PathOf("mibs/base");

    private readonly PrivateNetwork _network = new();
    private readonly Agent _agent = new Agent().With("noise.wav", Media.Wav(Sound.Noise(1, seed: 1)));

    public LateNetworkTests() => _agent.Command = _network.Command(Repository.Program);

    public void Dispose()
    {
        _agent.Dispose();
        _network.Dispose();
    }

    [Fact]
    public void NoNetworkAtAll_MusicPlaysAndTheNotificationsComeLater()
    {
        Start(Notify("nms.test:1162") + Notify("192.0.2.10:1162", "kind = 'inform'") + "[[slot]]\nname = 'always'\nplay = 'library'");
        _agent.WaitUntil(() => _agent.Played.Any(sample => Math.Abs((int)sample) > 100));

        _network.BringUp();
        WaitForHealth("Notifications to udp:nms.test:1162 are waiting: the name nms.test does not resolve.");
        using var receiver = Receiver("0.0.0.0:1162");
        _network.SetHosts("127.0.0.1 nms.test");
        receiver.WaitFor("TRAP2", "coldStart");
        WaitForHealth("Notifications to udp:192.0.2.10:1162 are waiting: there is no route to it.");
        _network.BringUp("192.0.2.10");

        receiver.WaitFor("INFORM", "coldStart");
        WaitForHealth(AllIsWell);
    }

    [Fact]
    public void TargetWhoseNameMoves_IsFollowedAfterATimeOut()
    {
        _network.BringUp();
        _network.SetHosts("127.0.0.2 nms.test");
        using var first = Receiver("127.0.0.2:1162");
        using var second = Receiver("127.0.0.3:1162");
        Start(Notify("nms.test:1162", "kind = 'inform'"));
        first.WaitFor("coldStart");

        first.Process.Stop();
        _network.SetHosts("127.0.0.3 nms.test");
        Snmp("snmpset", $"{Oids.Volume} u 7").Succeeded();

        second.WaitFor("auHwCtlVolume.0 7");
    }

    [Fact]
    public void ReloadWithANameThatDoesNotResolve_IsTakenAndKeepsWhatWaits()
    {
        _network.BringUp();
        using var receiver = Receiver("127.0.0.1:1162");
        Start(Notify("nms.test:1162"));

        _agent.Settings(Community + Notify("other.test:1162") + Notify("nms.test:1162"));
        _agent.Process.Send(Signal.Hangup);
        _agent.Process.WaitFor("Reloaded");
        _network.SetHosts("127.0.0.1 nms.test");

        receiver.WaitFor("coldStart");
        WaitForHealth("the name other.test does not resolve");
    }

    [Fact]
    public void SourceThatIsNotUp_IsWaitedFor()
    {
        _network.BringUp();
        using var receiver = Receiver("127.0.0.1:1162");
        Start(Notify("127.0.0.1:1162", "source = '192.0.2.20'\nversion = '1'"));
        WaitForHealth("the source 192.0.2.20 is not an address of this machine");

        _network.BringUp("192.0.2.20");

        receiver.WaitFor("snmpTraps 0 0", "UDP: [192.0.2.20]", "agent-addr 192.0.2.20");
        WaitForHealth(AllIsWell);
    }

    [Fact]
    public void ListenerOnOneAddress_IsTheSourceOfEachKindOfNotification()
    {
        _network.BringUp("192.0.2.10", "192.0.2.20");
        using var receiver = Receiver("192.0.2.10:1162");
        string[] kinds = ["version = '1'", "", "kind = 'inform'"];

        Start(string.Concat(kinds.Select(kind => Notify("192.0.2.10:1162", kind))), "--listen", "192.0.2.20:1161");

        receiver.WaitFor("SNMP v1", "UDP: [192.0.2.20]", "agent-addr 192.0.2.20");
        receiver.WaitFor("TRAP2", "UDP: [192.0.2.20]");
        receiver.WaitFor("INFORM", "UDP: [192.0.2.20]");
    }

    [Theory]
    [InlineData("udp:192.0.2.20:1161", "192.0.2.20 is not an address of this machine")]
    [InlineData("tcp:shop.test:1161", "the name shop.test does not resolve")]
    public void ListenerThatTheNetworkLacks_AnswersOnceItIsThere(string listener, string obstacle)
    {
        _network.BringUp();
        Start("", "--listen", listener);
        WaitForHealth($"The listener on {listener} is waiting: {obstacle}.");

        _network.SetHosts("192.0.2.20 shop.test");
        _network.BringUp("192.0.2.20");

        WaitForHealth(AllIsWell);
        Assert.Contains("SnmpJukebox", Snmp("snmpget", Oids.SysDescr, listener).Succeeded().Output);
        Assert.Equal(0, _agent.Process.Stop().ExitCode);
    }

    [Fact]
    public void WebPageThatTheNetworkLacks_ComesWithTheCredentialsOfTheLastReload()
    {
        _network.BringUp();
        _agent.Http = "shop.test:8161";
        Start($"[[web.token]]\nname = 'old'\ntoken = 'old{Token}'");
        WaitForHealth("The web page on shop.test:8161 is waiting: the name shop.test does not resolve.");
        _agent.Settings($"{Community}[[web.token]]\nname = 'new'\ntoken = 'new{Token}'");
        _agent.Process.Send(Signal.Hangup);
        _agent.Process.WaitFor("Reloaded");

        _network.SetHosts("192.0.2.20 shop.test");
        WaitForHealth("192.0.2.20 is not an address of this machine");
        _network.BringUp("192.0.2.20");

        WaitForHealth(AllIsWell);
        Assert.Equal("200", HttpStatus("new" + Token));
        Assert.Equal("401", HttpStatus("old" + Token));
    }

    [Fact]
    public void MasterWhoseNameResolvesLater_IsRegisteredWith()
    {
        _network.BringUp();
        var settings = _agent.Folder.WriteText("master.conf", "master agentx\nagentXSocket tcp:127.0.0.1:1705\n");
        using var master = new ChildProcess(
            "nsenter",
            [.. _network.Command("snmpd")[1..], "-f", "-C", "-c", settings, "-m", "", "-Le", "-I", "-smux", "udp:127.0.0.1:1161"],
            _agent.Snmp.Environment);
        Start("[snmp]\nagentx = 'tcp:master.test:1705'");
        WaitForHealth("The AgentX master at master.test:1705 cannot be reached: the name master.test does not resolve.");

        _network.SetHosts("127.0.0.1 master.test");

        _agent.Process.WaitFor("Registered with the AgentX master");
        WaitForHealth(AllIsWell);
    }

    [Fact]
    public void ConfigCheck_WarnsOfWhatTheNetworkLacks()
    {
        _network.BringUp();
        _network.SetHosts("127.0.0.1 known.test");

        var result = Check("[snmp]\nlisten = ['shop.test:1161', '192.0.2.20:1161']\nagentx = 'tcp:master.test:705'\n"
            + Notify("nms.test:162", "source = '192.0.2.21'") + Notify("known.test:162")).Succeeded();

        string[] missing = ["shop.test does not", "master.test does not", "nms.test does not", "192.0.2.20 is not", "192.0.2.21 is not"];
        Assert.All(missing, each => Assert.Contains(each, result.Errors));
        Assert.DoesNotContain("known.test", result.Errors);
        Assert.Contains("  Notifies    udp:nms.test:162, udp:known.test:162", result.Lines);
    }

    [Theory]
    [InlineData("192.0.2.300:162", "", "is no endpoint")]
    [InlineData("nms.test", "", "is no endpoint")]
    [InlineData("n m s:162", "", "is no endpoint")]
    [InlineData("192.0.2.10:162", "source = '192.0.2.20:162'", "with no port")]
    [InlineData("[::1]:162", "source = '[::1]:162'", "with no port")]
    [InlineData("192.0.2.10:162", "source = '0.0.0.0'", "one address")]
    [InlineData("192.0.2.10:162", "source = '::1'", "both IPv4")]
    [InlineData("192.0.2.10:162", "source = '127.0.0.1'", "on loopback")]
    [InlineData("192.0.2.10:162", "zones = ['patio']", "there is no zone")]
    public void TargetThatNoWaitingMends_IsAnError(string target, string more, string expected)
    {
        var result = Check(Notify(target, more));

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(expected, result.Errors);
    }

    [Fact]
    public void ListenerWhoseNameDoesNotResolve_GetsNoDefaultCommunities()
    {
        var result = _agent.Launch(_agent.Music, "--listen", "shop.test:1161").WaitForExit();

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("no default communities", result.Errors);
    }

    private static string Notify(string target, string more = "") => $"[[notify]]\ntarget = '{target}'\ncommunity = 'traps'\n{more}\n";

    private void Start(string settings, params string[] flags) => _agent.Start([.. _agent.Settings(Community + settings), .. flags]);

    private ToolResult Check(string settings) => _network.Run(Repository.Program, $"config check '{_agent.Settings(Community + settings)[1]}'");

    private Snmptrapd Receiver(string address) => new(IPEndPoint.Parse(address), network: _network);

    private ToolResult Snmp(string tool, string arguments, string? target = null) =>
        _network.Run(tool, $"-v2c -c private -M '{MibFolders}' -m ALL -Oqv -t 2 -r 10 {target ?? $"{_agent.Address}"} {arguments}");

    private void WaitForHealth(string text)
    {
        var health = "";
        Wait.Until(HasText, () => $"\"{text}\" in {health}\n{_agent.Process.All}");

        bool HasText()
        {
            health = Snmp("snmpget", "jbHealthText.0").All;
            return health.Contains(text, StringComparison.Ordinal);
        }
    }

    private string HttpStatus(string token)
    {
        var script = _agent.Folder.WriteText("get.py", $$"""
            import http.client
            connection = http.client.HTTPConnection("192.0.2.20", 8161)
            connection.request("GET", "/api/zones", headers={"Authorization": "Bearer {{token}}"})
            print(connection.getresponse().status)
            """);
        return _network.Run("/usr/bin/python3", $"'{script}'").Succeeded().Output.Trim();
    }
}
