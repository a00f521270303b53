using System.Net.Sockets;

namespace SnmpJukebox.EndToEnd.Tests.Qsonix;

/// <summary>Bad input, the guards, reloads, and listeners that come and go.</summary>
public sealed partial class QsonixTests
{
    [Theory]
    [MemberData(nameof(Wires))]
    public void WrongCommands_HaveNoReplyAndChangeNothing(string wire)
    {
        _panel = house.Panel(wire);
        string[] wrong =
        [
            "Dance 1", "Play", "Play 3", "Play -1", "Play 1 1", "Volume 1 101", "Volume 1 ten", "VolumeUp 1 99999999999", "MuteSet 1 maybe",
            "Next 1 5", "PlaySeq 1 4", "Cue 1 361", "Preview 1 99", "QueueItem 1 Clear Album 999", "QueueItem 1 Soon Track 1",
            "QueueItem 1 End Song 1", "RemoveItemPlaylist NP1 4", "RemoveItemPlaylist NP3 0", "MoveItemPlaylist NP1 1 4",
            "QueueItemPlaylist {Long} Clear Track 1", "QueueItemPlaylist 9 End Track 1", "Queue 1 End", "SelectPlaylist 1",
            "Get_Albums 1 0", "Get ZoneName 3", "Feedback Weather On", "\"", "   ",
        ];

        Assert.Equal("", _panel.Ask([.. wrong.Select(house.WithIds)]));

        Assert.Equal("paused|0|50|false", house.Patio.Get("jbPlayState.0 jbPosition.0 auHwCtlVolume.0 jbMute.0"));
        Assert.Equal("1|2|3|4", house.Queue);
        house.Agent.Process.WaitFor("There is no such command.");
    }

    [Theory]
    [MemberData(nameof(Wires))]
    public void DelimitersInATitleOrInUserData_StayInTheirField(string wire)
    {
        var reply = house.Panel(wire).Ask(house.WithIds("GetFor_TracksForAlbum {Zinc} 1 9 a\x1Fz\x1D\x03y"));

        Assert.Matches(@"^GETFOR_TRACKSFORALBUM\|\d+\|1\|1\|1\|a z  y > 5\|Say ""é"" ?<b> *now *Stop 1\|1\|360\|6:00\|$", reply);
    }

    [Fact]
    public void PanelThatDoesNotRead_IsDroppedWhileOthersAreServedAndTheirUnfinishedLinesExpire()
    {
        _panel = house.Panel("tcp");
        using var deaf = QsonixPanel.Connect(house.Writer);
        using var halting = QsonixPanel.Connect(house.Writer);
        halting.Send("Get ZoneName 1\rVolume 1 1");
        halting.Next();
        Sets("Volume 1 29", "auHwCtlVolume.0", "29");

        deaf.Send(string.Concat(Enumerable.Repeat(house.WithIds("GetFor_TracksForPlaylist {Long} 1 1000\r"), 200)));
        Sets("Volume 1 30", "auHwCtlVolume.0", "30");

        // That takes as long as a line may, and began later.
        house.Agent.Process.WaitFor("it does not read its replies");
        halting.Ask("7");
        Assert.Equal("30", house.Patio.Get("auHwCtlVolume.0"));
    }

    [Theory]
    [InlineData("POST / HTTP/1.1\r\nContent-Type: text/plain\r\n\r\n", 0)]
    [InlineData("GET /", 5000)]
    public void HttpRequestOrLongLine_IsHungUpOn(string start, int padding)
    {
        _panel = house.Panel("tcp");

        _panel.Send(start + new string('a', padding) + "\rVolume 1 3\r");

        Assert.Null(_panel.TryNext());
        Assert.Equal("50", house.Patio.Get("auHwCtlVolume.0"));
    }

    [Fact]
    public void LongLineOnASerialPort_IsPassedOver()
    {
        _panel = house.Panel("serial");

        Sets(new string(' ', 5000) + "Volume 1 3", "auHwCtlVolume.0", "50");
        Sets("Volume 1 4", "auHwCtlVolume.0", "4");
    }

    [Fact]
    public void ConnectionsBeyondTheLimit_AreClosedAndTheFirstAreKept()
    {
        _panel = house.Panel("tcp");

        var flood = Enumerable.Range(0, 70).Select(_ => QsonixPanel.Connect(house.Writer)).ToList();

        Assert.Null(flood[^1].TryNext());
        Sets("Volume 1 8", "auHwCtlVolume.0", "8");
        flood.ForEach(panel => panel.Dispose());
        house.Agent.WaitUntil(IsServed);

        bool IsServed()
        {
            using var later = QsonixPanel.Connect(house.Writer);
            later.Send("Get ZoneName 1\r");
            return later.TryNext() is not null;
        }
    }

    [Fact]
    public void Reloads_ChangeAccessZonesAndFromForAnOpenConnection()
    {
        var staff = house.Panel("serial");
        var address = Ports.Free();
        var section = $"[[controller]]\nprotocol = 'qsonix'\nlisten = 'tcp:{address}'\n";
        house.Reload(section, () => staff.Ask("Restart"));
        house.Agent.Process.WaitFor("asked for the settings to be read again");
        using var panel = QsonixPanel.Connect(address);
        _panel = panel;

        Says("Get ZoneName 3", "ZONENAME| > 3|patio");
        Queues("QueueItem 3 End Track 5", "1|2|3|4");
        Says("Restart", "");
        house.Agent.Process.WaitFor("Ignored \"Restart\"");
        house.Reload(section + "access = 'request'\nzones = ['patio']\nrequest_limit = 1");
        Queues("QueueItem 1 Next Track 5", "1|2|3|4");
        Queues("QueueItem 1 End Track 5", "1|2|3|4|5");
        Queues("QueueItem 1 End Track 5", "1|2|3|4|5");
        Sets("Volume 1 2", "auHwCtlVolume.0", "50");

        house.Reload(section + "access = 'write'\nfrom = ['192.0.2.0/24']");
        using var stranger = QsonixPanel.Connect(address);
        panel.Send("Volume 3 2\r");
        Assert.Equal((null, null, "50"), (panel.TryNext(), stranger.TryNext(), house.Patio.Get("auHwCtlVolume.0")));
        house.Reload("");
        Assert.Throws<SocketException>(() => QsonixPanel.Connect(address));
    }

    [Fact]
    public void SerialPortThatGoesAndPortInUse_ShowInHealthUntilTheyOpen()
    {
        var address = Ports.Free();
        using var squatter = new TcpListener(address);
        squatter.Start();
        house.Reload($"[[controller]]\nprotocol = 'qsonix'\nlisten = 'tcp:{address}'");
        house.WaitForHealth($"The qsonix controller on tcp:{address} is waiting: Address already in use");

        squatter.Stop();
        house.Unplug();
        house.WaitForHealth("tty:38400 is waiting: the port");
        house.PlugIn();
        house.WaitForHealth("All is well");

        _panel = house.Panel("serial");
        Sets("Volume 1 21", "auHwCtlVolume.0", "21");
        using var late = QsonixPanel.Connect(address);
        Assert.Equal("ZONENAME| > 1|hall", late.Ask("Get ZoneName 1"));
        house.Reload("");
    }

    [Fact]
    public void WrongControllerSections_AreEachNamedByConfigCheck()
    {
        var result = Check("""
            controller = [
                { protocol = "qsonics", listen = "tcp:127.0.0.1:5031" },
                { protocol = "qsonix", listen = "tcp:127.0.0.1:5031" },
                { protocol = "qsonix", listen = "tcp:0.0.0.0:5032" },
                { protocol = "qsonix", listen = "udp:127.0.0.1:5033" },
                { protocol = "bemix", listen = "serial:/dev/ttyS0:9600" },
                { protocol = "qsonix", listen = "serial:/dev/ttyS1:1234" },
                { protocol = "qsonix", listen = "serial:/dev/ttyS2:9600", from = ["::1"], zones = ["attic"] },
                { protocol = "qsonix" },
            ]
            """);

        Assert.NotEqual(0, result.ExitCode);
        Assert.All(
            [
                "qsonix, bemix", "listens there already", "beyond loopback it needs \"from\"", "write \"listen\" like", "only qsonix",
                "speed is one of", "takes no \"from\"", "no zone \"attic\"", "needs \"listen\"",
            ],
            clause => Assert.Contains(clause, result.All));
    }

    [Fact]
    public void Controllers_AreInTheSummary() => Assert.Contains(
        "  Controllers qsonix on serial:/dev/a:0:9600 (read)",
        Check("[[controller]]\nprotocol = 'Qsonix'\nlisten = 'serial:/dev/a:0:9600'").Succeeded().Lines);

    [Fact]
    public void AgentWithNoController_DoesNotLoadTheirCode()
    {
        using var plain = Agent.WithLongSongs(1);

        plain.Start(plain.Settings("[system]\nname = 'plain'"));
        plain.Process.Send(Signal.Hangup);
        plain.Process.WaitFor("Reloaded");

        Assert.DoesNotContain("SnmpJukebox.Controllers", File.ReadAllText($"/proc/{plain.Process.Id}/maps"));
    }

    private ToolResult Check(string toml) =>
        Tool.Run(Repository.Program, "config", "check", "--config", house.Agent.Folder.WriteText("checked.toml", toml));
}
