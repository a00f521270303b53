namespace SnmpJukebox.EndToEnd.Tests.Scheduling;

/// <summary>The remote control with autoplay, and with a closed zone.</summary>
public sealed class UnattendedCommandTests : IDisposable
{
    private readonly Venue _venue = new();

    private NetSnmp Snmp => _venue.Snmp;

    public void Dispose() => _venue.Dispose();

    [Fact]
    public void Settings_AreSetAndShowInStatus()
    {
        _venue.Start();

        Assert.Equal("autoplay  genre\npool      Acid Jazz\n", Run("autoplay genre acid jazz").Succeeded().Output);
        Assert.Equal("genre|Hum", Snmp.Get("jbAutoplay.0 jbCurrentTitle.0"));
        Array.ForEach(["autoplay playlist:early", "crossfade 2.5", "replaygain album", "dead-air off"], line => Run(line).Succeeded());

        Assert.Equal("playlist|2500|album|0", Snmp.Get("jbAutoplay.0 jbCrossfade.0 jbReplayGain.0 jbDeadAirSeconds.0"));
        Assert.Matches("replaygain +album\nautoplay +playlist\npool +Early shift\ncrossfade +2.5 s\ndead_air +off\nlibrary", Run("status").Output);
        var status = _venue.Json("status");
        Assert.Equal((2.5, false, null), ((double)status["crossfade"]!, (bool)status["closed"]!, (string?)status["next_change"]));
        Assert.All(
            ["autoplay often", "autoplay genre", "autoplay off now", "crossfade 3000", "replaygain loud", "dead-air soon"],
            line => Assert.Equal(2, Run(line).ExitCode));
        ServeTests.AssertRefused(Run("autoplay playlist Late"), 1, "No playlist matches");
    }

    [Fact]
    public void UnderAutoplay_ClearSaysThatMusicStartsAgainAndStopWithClearStaysSilent()
    {
        _venue.Start().Agent.Request(1, 2, 1);
        Assert.Equal("", Run("clear").Succeeded().Errors);
        Run("autoplay library").Succeeded();
        Run("stop").Succeeded();

        Assert.Contains("Autoplay starts the music again", Run("clear").Succeeded().Errors);
        Assert.Equal("playing", Snmp.Get("jbPlayState.0"));

        _venue.Agent.Request(1, 2, 1);
        Assert.StartsWith("Stopped, and cleared the queue.", Run("stop --clear").Succeeded().Output);
        Assert.Equal("stopped|0", Snmp.Get("jbPlayState.0 jbQueueLength.0"));
        Assert.StartsWith("playing: ", Run("resume").Succeeded().Output);
    }

    [Fact]
    public void ClosedZone_RefusesAGuestWarnsAWriterAndRaisesNoAlarm()
    {
        const string Check = "check --silence-critical 0 --queue-critical 1:";
        var opening = DateTime.UtcNow.Date.AddDays(30);
        _venue.Start(FormattableString.Invariant($"[[slot]]\nname = 'Fair'\nzones = 'lobby'\ndates = {opening:yyyy-MM-dd}\nfrom = 9"));
        var nextChange = FormattableString.Invariant($"{opening:yyyy-MM-dd}T09:00:00+00:00");
        _venue.Agent.WaitUntil(() => !Snmp.Column("jbZoneSilenceSeconds").Split('|').Contains("0"));

        Assert.StartsWith($"JUKEBOX OK - closed until {nextChange} | silence=0s;;0;0 queue=0;", Run(Check).Succeeded().Output);
        Assert.Matches("^JUKEBOX CRITICAL - .* seconds of silence; 0 songs in the queue", Run(Check + " --zone cafe").Output);
        var status = _venue.Json("status");
        Assert.Equal((true, nextChange), ((bool)status["closed"]!, (string?)status["next_change"]));

        var sentence = FormattableString.Invariant($"It is closed now, and opens on {opening:dddd d MMMM} at 09:00.");
        ServeTests.AssertRefused(Run("add tone -c guest"), 1, sentence);
        ServeTests.AssertRefused(Run("add --genre drone -c guest"), 1, sentence);
        Assert.Contains($"closed until {nextChange}", Run("add tone").Succeeded().Errors);
        Assert.Equal("stopped|1", Snmp.Get("jbPlayState.0 jbQueueLength.0"));
        Assert.Equal("", Run("add --now hum").Succeeded().Errors);
    }

    [Fact]
    public void AgentFromBeforeTheSchedule_IsCheckedByAllItsSilence()
    {
        const string Root = ".1.3.6.1.4.1.8072.9999.9999.4648";
        var current = string.Concat(Enumerable.Range(2, 11).Select(arc => $"override {Root}.1.{arc}.0 uinteger 0\n"));
        using var older = new Snmpd($"override {Root}.1.1.0 integer 4\n{current}override {Root}.2.5.0 uinteger 500");

        var check = Run($"check --silence-critical 120 -c private --agent {older.Address}");

        Assert.StartsWith("JUKEBOX CRITICAL - 500 seconds of silence", check.Output);
        ServeTests.AssertRefused(Run($"schedule -c private --agent {older.Address}"), 1, "has no schedule");
    }

    private ToolResult Run(string line) => _venue.Run(line);
}
