using SnmpJukebox.EndToEnd.Tests.Scheduling;

namespace SnmpJukebox.EndToEnd.Tests.Stations;

/// <summary>Stations over SNMP, the command line and the API. Most are on a closed port of loopback.</summary>
public sealed class StationFrontEndTests : IDisposable
{
    private const string Secret = "hunter2";

    private readonly Venue _venue = new();
    private readonly string _url = $"http://shop:{Secret}@{Ports.Free()}/live?token={Secret}";

    private NetSnmp Snmp => _venue.Snmp;

    public void Dispose() => _venue.Dispose();

    [Fact]
    public void Reload_ChangesTheTableAndKeepsTheIds()
    {
        _venue.Start(Station("Head office", "playlist:Early shift") + Station("Jazz", "Silence"));
        Assert.Equal(["jbStationName.1 Head office", "jbStationName.2 Jazz"], Snmp.Walk("jbStationName"));
        Assert.Equal("playlist:Early shift|silence", Snmp.Column("jbStationFallback"));
        Assert.Equal("idle|0|0|0", Snmp.Get("jbStationState.1 jbStationBufferedSeconds.1 jbStationReconnections.1 jbStationListeners.1"));
        Assert.Contains("inconsistentValue", Snmp.TrySet("jbAutoplayStation.0 = 3"));
        Assert.Contains("noAccess", _venue.As("guest").TrySet("jbAutoplayStation.0 = 1"));

        _venue.Reload(Station("Rock") + Station("JAZZ"), "eloaded");
        Assert.Equal(["jbStationName.2 JAZZ", "jbStationName.3 Rock"], Snmp.Walk("jbStationName"));

        var log = _venue.Reload(Station("Pop", fallback: _url), "\"fallback\" is library");
        Assert.DoesNotContain(Secret, log);
        Assert.Equal("JAZZ|Rock", Snmp.Column("jbStationName"));
    }

    [Fact]
    public void StationThatIsDown_PutsTheZoneOnItsFallbackAndLeaksNoSecret()
    {
        _venue.Start(Station("Head office", "genre:Acid Jazz"));
        Snmp.Set("jbPlayState.0 = paused");

        Assert.Equal("Tuned to Head office.\n", _venue.Run("station head").Succeeded().Output);

        _venue.WaitFor("jbOnFallback.0 jbCurrentTitle.0 jbPlayState.0 jbHealth.0", "true|Hum|playing|degraded");
        Assert.Equal("true|false", Snmp.Column("jbZoneOnFallback"));
        Assert.Matches("autoplay +station\nstation +Head office\non_fallback +yes\n", _venue.Run("status").Output);
        var listed = _venue.Json("station")[0]!;
        Assert.Equal("1 Head office down 1", $"{listed["id"]} {listed["name"]} {listed["state"]} {listed["zones"]}");
        Assert.NotEmpty((string)listed["last_error"]!);
        Assert.DoesNotContain(Secret, string.Concat(Snmp.Walk("snmpJukeboxMIB")) + _venue.Agent.Process.All);

        _venue.Run("pause").Succeeded();
        _venue.WaitFor("jbOnFallback.0 jbStationListeners.1", "false|0");
    }

    [Fact]
    public void LiveStation_IsWhatPlaysInTheMibTheStatusAndTheReport()
    {
        using var stream = new TitledStream("Björk - Jóga");
        _venue.Start($"[[station]]\nname = 'Jazz'\nurl = '{stream.Url}'");

        _venue.Run("station Jazz").Succeeded();

        _venue.WaitFor("jbStationState.1 jbCurrentTitle.0 jbStationTitle.1", "live|Björk - Jóga|Björk - Jóga");
        Assert.Equal("playing|Jazz|0|0|false", Snmp.Get("jbPlayState.0 jbCurrentAlbum.0 jbCurrentSongId.0 jbQueueLength.0 jbOnFallback.0"));
        Assert.Equal("", _venue.Agent.Queue);
        Assert.All(["jbSkip.0 = 1", "jbPosition.0 = 5"], change => Assert.Contains("inconsistentValue", Snmp.TrySet(change)));
        var status = _venue.Json("status");
        Assert.Equal("Björk - Jóga|Jazz|||", $"{status["title"]}|{status["station"]}|{status["id"]}|{status["position"]}|{status["length"]}");
        Assert.Equal("paused: Jazz\n", _venue.Run("pause").Succeeded().Output);

        string[] report = ["report", "--state", _venue.Agent.Folder["state"], "--by", "song", "--csv"];
        Wait.Until(() => Tool.Run(Repository.Program, report).Output.Contains("station,Björk - Jóga,,Jazz,", StringComparison.Ordinal));
    }

    [Fact]
    public void Commands_FindAStationByItsNameOrSayWhyNot()
    {
        _venue.Start(Station("Jazz") + Station("Jazz at night"));
        _venue.Run("stop").Succeeded();

        Assert.Equal("autoplay  station\nstation   Jazz\n", _venue.Run("autoplay station jazz").Succeeded().Output);
        Assert.Equal("stopped|1", Snmp.Get("jbPlayState.0 jbAutoplayStation.0"));
        ServeTests.AssertRefused(_venue.Run("station Rock"), 1, "No station matches");
        ServeTests.AssertRefused(_venue.Run($"station {_url}"), 2, "chosen by its name");
        Assert.Contains("2 stations match", _venue.Run("station jaz").Errors);
        Assert.Contains("There is no station \"Rock\" yet", _venue.Run("schedule add-slot A --play station:Rock").Succeeded().Errors);
        Assert.DoesNotContain("no station", _venue.Run("schedule add-slot B --play station:jazz").Succeeded().Errors);
    }

    [Fact]
    public void Api_TunesAZoneAndKeepsTheLastErrorFromGuests()
    {
        _venue.Agent.Http = $"{Ports.Free()}";
        _venue.Start(Station("Head office") + "[web]\nguest = 'request'\n" + WebShop.Token("boss", "access = 'write'"));
        using var boss = new ApiClient(_venue.Agent, $"Bearer {WebShop.TokenOf("boss")}");
        using var guest = new ApiClient(_venue.Agent, null);
        using var events = boss.Events("cafe").Where(name => name == "stations").GetEnumerator();
        Assert.True(events.MoveNext());
        Assert.Null(boss.Get("zones/lobby")["station"]);

        boss.Send("PATCH zones/lobby", """{"autoplayStation":2}""").AssertRefused(404, "no such station");
        boss.Send("GET stations/2").AssertRefused(404, "station");
        boss.Send("PATCH zones/lobby", """{"autoplayStation":1,"autoplay":"station"}""").Succeeded();

        Assert.True(events.MoveNext());
        _venue.WaitFor("jbOnFallback.0 jbStationState.1", "true|down");
        Assert.Equal(
            """{"id":1,"name":"Head office","title":"","isLive":false,"isOnFallback":true}""",
            guest.Get("zones/lobby")["station"]!.ToJsonString());
        Assert.Equal("down", guest.Column("stations", "state"));
        Assert.NotEmpty((string)boss.Get("stations/1")["lastError"]!);
        Assert.Null(guest.Get("stations/1")["lastError"]);
        Assert.DoesNotContain(Secret, $"{boss.Get("stations")}{boss.Get("zones")}");
    }

    private string Station(string name, string fallback = "library") =>
        $"[[station]]\nname = '{name}'\nurl = '{_url}'\nfallback = '{fallback}'\n";
}
