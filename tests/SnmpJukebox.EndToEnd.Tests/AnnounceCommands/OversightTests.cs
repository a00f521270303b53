namespace SnmpJukebox.EndToEnd.Tests.AnnounceCommands;

/// <summary>The commands that show, tune and end announcements and interruptions.</summary>
public sealed class OversightTests : IDisposable
{
    private readonly Shop _shop = new();

    private string States => _shop.Snmp.Column("jbAnnounceState");

    public void Dispose() => _shop.Dispose();

    [Fact]
    public void Cancel_EndsWhatIsUnfinishedAndKeepsWhatIsFinished()
    {
        _shop.Run("say first --wait").Succeeded();
        _shop.BeepForEver("-c voice");
        _shop.Run("say third --repeat 0").Succeeded();
        _shop.Run("say fourth --repeat 0 --zones cafe -c voice").Succeeded();

        Assert.Equal("Announcement 1 had ended already: heard.\n", _shop.Run("announcements cancel 1").Succeeded().Output);
        Assert.Contains("no announcement 9", _shop.Run("announcements cancel 9").Errors);
        var own = _shop.Run("announcements cancel --all -c voice");
        Assert.Equal(["Cancelled announcement 4: fourth", "Cancelled announcement 2: beep"], own.Lines);
        Assert.Equal(1, own.ExitCode);
        Assert.Contains("may not cancel announcement 3", own.Errors);

        _shop.Agent.WaitUntil(() => States == "heard|cancelled|playing|cancelled");
        Assert.Equal("No announcement sounds in this zone.\n", _shop.Run("announcements cancel --zone bar").Succeeded().Output);
        Assert.Equal("Cancelled announcement 3: third\n", _shop.Run("announcements cancel").Succeeded().Output);
        Assert.Empty(_shop.Json("announcements cancel --all").AsArray());
        Assert.Equal("heard|cancelled|cancelled|cancelled", States);
    }

    [Fact]
    public void CancelInOneZone_SaysWhereItGoesOn()
    {
        _shop.BeepForEver("--zones lobby,cafe");

        var result = _shop.Run("announcements cancel 1 --zone cafe -c cafe-writer");

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("goes on in lobby", result.Errors);
        Assert.Matches(@"1 +\S+ +playing +normal +lobby, cafe \(cancelled\) .* beep$", _shop.Run("announcements").Succeeded().Lines[1]);
    }

    [Fact]
    public void CancelDuringAWait_FailsTheWait()
    {
        using var sender = _shop.Launch("announce --message beep --repeat 0 --wait");
        _shop.Agent.WaitUntil(() => _shop.Snmp.Get("jbCurrentAnnouncement.0") == "beep");

        _shop.Snmp.Set("jbAnnounceStatus.1 = destroy");

        var result = sender.WaitForExit();
        Assert.Equal((1, "lobby: cancelled\n"), (result.ExitCode, result.Output));
    }

    [Fact]
    public void Announcement_ShowsInStatusWatchAndStop()
    {
        Assert.Null(_shop.Json("status")["announcement"]);
        using var piped = _shop.Launch("watch");
        using var terminal = PseudoTerminal.Run($"watch --agent {_shop.Address}");

        _shop.BeepForEver();

        piped.WaitFor("idle; announcing: beep");
        terminal.WaitFor("announcing: beep");
        Assert.Contains("announcement beep", _shop.Run("status").Lines);
        Assert.Contains("\"beep\" goes on; `snmpjukebox announcements cancel` ends it", _shop.Run("stop").Succeeded().Errors);
    }

    [Fact]
    public void Listings_ShowMessagesGroupsAndLevels()
    {
        _shop.Run("levels --announcement 55 --emergency 95 --duck 20 --zone cafe").Succeeded();

        Assert.Equal("55|95|20", _shop.In("cafe").Get("jbAnnouncementVolume.0 jbEmergencyVolume.0 jbDuckLevel.0"));
        Assert.Equal("""{"announcement":70,"emergency":100,"duck":0}""", _shop.Json("levels").ToJsonString());
        Assert.Equal("""{"name":"beep","length":0.1,"source":"folder"}""", _shop.Json("messages")[0]!.ToJsonString());
        Assert.EndsWith("upstairs,late", _shop.Run("zones").Lines[^1]);
    }

    [Fact]
    public void Check_CountsWhatItsZoneHasNotHeard()
    {
        _shop.In("cafe").Set("jbMute.0 = true");
        _shop.Run("say hi --zones * --wait");

        var cafe = _shop.Run("check --zone cafe --unheard-critical 0");

        Assert.Equal(2, cafe.ExitCode);
        Assert.Matches(@"^JUKEBOX CRITICAL - 1 announcements not heard in the last hour; .* unheard=1;;0;0 ", cafe.Output);
        Assert.Contains("unheard=0;", _shop.Run("check --unheard-critical 0").Succeeded().Output);
        Assert.DoesNotContain("unheard", _shop.Run("check --zone cafe").Succeeded().Output);
    }

    [Fact]
    public void InterruptionThatNobodyHears_IsWarnedOf()
    {
        Assert.Equal("`snmpjukebox next` ends it.\n", _shop.Run("announce 1").Succeeded().Errors);
        _shop.Snmp.Set("jbMute.0 = true auHwCtlVolume.0 = 0");

        var result = _shop.Run("announce 2").Succeeded();

        Assert.StartsWith("Announcing ", result.Output);
        Assert.Matches("zone is muted.*\n.*volume is 0", result.Errors);
    }

    [Fact]
    public void Stop_TellsAnInterruptionFromASong()
    {
        _shop.Agent.Request(1);
        _shop.Agent.WaitUntil(() => _shop.Snmp.Get("jbPosition.0") != "0");
        Assert.Equal("", _shop.Run("stop").Succeeded().Errors);
        _shop.Run("announce 2").Succeeded();
        _shop.Agent.WaitUntil(() => _shop.Snmp.Get("jbPosition.0") != "0");

        Assert.Contains("goes on; `snmpjukebox next` ends it", _shop.Run("stop").Succeeded().Errors);
        _shop.Run("next").Succeeded();
        Assert.Equal("1|stopped", _shop.Snmp.Get("jbCurrentSongId.0 jbPlayState.0"));
        Assert.Equal("", _shop.Run("stop").Succeeded().Errors);
    }

    [Fact]
    public void InterruptionOfAFullQueue_IsListedAndCanBeEditedAround()
    {
        _shop.Agent.Folder.WriteText("music/many.m3u", string.Concat(Enumerable.Repeat("1.mp3\n", 10_000)));
        _shop.Snmp.Set("jbRescan.0 = start");
        _shop.Agent.WaitUntil(() => _shop.Run("playlist").Output.Contains("10000", StringComparison.Ordinal));
        _shop.Run("playlist load many").Succeeded();

        _shop.Run("announce 2").Succeeded();

        var queue = _shop.Json("queue").AsArray();
        Assert.Equal((2, 10_001), ((int)queue[0]!["id"]!, (int)queue[^1]!["position"]!));
        Assert.Equal("10000 in the queue.\n", _shop.Run("remove 10001").Succeeded().Output);
    }
}
