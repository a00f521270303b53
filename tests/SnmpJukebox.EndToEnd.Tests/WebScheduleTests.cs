namespace SnmpJukebox.EndToEnd.Tests;

public sealed class WebScheduleTests : IDisposable
{
    private readonly WebShop _shop = new();

    public WebScheduleTests() => _shop.Agent.Environment["TZ"] = "Europe/Berlin";

    private ApiClient Api => _shop.Guest;

    public void Dispose() => _shop.Dispose();

    [Fact]
    public void Rows_AreAddedReplacedAndRemovedAndMakeTheAgenda()
    {
        _shop.Start();
        Api.Send("POST slots", """{"name":"Day","zones":["cafe"],"days":["sat","Sunday"],"from":"9:00","until":"5pm"}""").Succeeded();
        Api.Send("POST timers", """{"name":"Bell","zones":"hall","at":"1:00","message":"beep","volume":5}""").Succeeded();

        Api.Send("PUT timers/1", """{"name":"Gong","zones":"hall","days":"sun","at":["2:30"],"message":"beep"}""").Succeeded();

        Assert.Equal(
            ["2027-03-28T03:00:00+02:00 hall timer Gong", "2027-03-28T09:00:00+02:00 cafe slot Day", "2027-03-28T17:00:00+02:00 cafe closed "],
            Agenda("from=2027-03-28&days=2"));
        Assert.Equal("sat,Sunday|-1", _shop.Agent.Snmp.Get("jbSlotDays.1 jbTimerVolume.1"));
        Api.Send("DELETE slots/1").Succeeded();
        Assert.Equal("", Api.Column("slots", "name"));
        Assert.Empty(Agenda("zone=cafe"));
    }

    [Fact]
    public void SnmpsetLine_MakesTheSameRow()
    {
        _shop.Start();
        const string Timer = """{"name":"It's time","every":"20m","text":"Mind the step","priority":"routine","whenClosed":true}""";
        var line = (string)Api.Send("POST timers", Timer).Succeeded()["snmpset"]!;
        var made = Api.Get("timers/1").ToJsonString();
        Api.Send("DELETE timers/1").Succeeded();

        var environment = new Dictionary<string, string>(_shop.Agent.Snmp.Environment) { ["COMMUNITY"] = "private", ["MIBDIRS"] = "mibs:mibs/base" };
        Tool.Run("sh", ["-c", line], environment).Succeeded();

        Assert.Equal(made, Api.Get("timers/1").ToJsonString());
    }

    [Fact]
    public void BadRowOrQuery_GetsASentenceAndChangesNothing()
    {
        _shop.Start();

        Api.Send("POST slots", """{"name":"a","dates":"03/04/2027"}""").AssertRefused(400, "ambiguous");
        Api.Send("POST slots", """{"name":"a","zones":"attic"}""").AssertRefused(404, "There are: hall, cafe, patio, guests");
        Api.Send("POST timers", """{"name":"a","message":"beep"}""").AssertRefused(400, "needs either");
        Api.Send("PUT slots/7", """{"name":"a"}""").AssertRefused(404, "no such slot");
        Api.Send("GET agenda?from=12-25").AssertRefused(400, "with its year");
        Api.Send("GET agenda?days=0").AssertRefused(400, "from 1 to 366");

        Assert.Equal("", Api.Column("slots", "name") + Api.Column("timers", "name"));
    }

    [Fact]
    public void ClosedZone_TellsAGuestWhenItOpensAndAWriterMayOpenIt()
    {
        _shop.Start("guest = 'request'\n" + WebShop.Token("boss", "access = 'write'"));
        var boss = _shop.Bearer("boss");
        var opening = DateTime.UtcNow.AddDays(10);
        boss.Send("POST slots", $$"""{"name":"Fair","dates":"{{opening:yyyy-MM-dd}}","from":"10:00"}""").Succeeded();
        _shop.Agent.WaitUntil(() => (bool?)Api.Get("zones/hall")["schedule"]?["isClosed"] == true);

        Api.Send("POST zones/hall/requests", """{"id":1}""").AssertRefused(409, FormattableString.Invariant($"{opening:d MMMM} at 10:00"));
        Api.Send("POST slots", """{"name":"Mine"}""").AssertRefused(403, "Only a writer");

        boss.Send("PATCH zones/hall", """{"state":"playing"}""").Succeeded();
        Api.Send("POST zones/hall/requests", """{"id":1}""").Succeeded();
        Assert.False((bool)Api.Get("zones/hall")["schedule"]!["isFollowed"]!);

        boss.Send("PATCH zones/hall", """{"followSchedule":true}""").Succeeded();
        Assert.Equal("stopped|true|0", _shop.Agent.Snmp.Get("jbPlayState.0 jbFollowSchedule.0 jbQueueLength.0"));
    }

    [Fact]
    public void ConfinedWriter_SeesAndChangesOnlyTheRowsOfItsZones()
    {
        _shop.Start(WebShop.Token("boss", "access = 'write'") + WebShop.Token("barista", "access = 'write'\nzones = ['cafe']"));
        var barista = _shop.Bearer("barista");
        _shop.Bearer("boss").Send("POST slots", """{"name":"Hall","zones":"hall"}""").Succeeded();
        _shop.Bearer("boss").Send("POST slots", """{"name":"All"}""").Succeeded();

        barista.Send("POST slots", """{"name":"Cafe","zones":"cafe"}""").Succeeded();

        Assert.Equal("All|Cafe", barista.Column("slots", "name"));
        barista.Send("DELETE slots/1").AssertRefused(404, "no such slot");
        barista.Send("PUT slots/2", """{"name":"All","zones":"cafe"}""").AssertRefused(403, "outside the zones");
    }

    [Fact]
    public void AutoplayAndItsKin_AreSetAndShown()
    {
        _shop.Start();

        Api.Send("PATCH zones/hall", """{"autoplay":"library","crossfade":2.5,"deadAir":30,"replayGain":"auto"}""").Succeeded();

        var zone = Api.Get("zones/hall");
        Assert.Equal("library 2.5 30 playing", $"{zone["autoplay"]} {zone["crossfade"]} {zone["deadAir"]} {zone["state"]}");
        Assert.Equal("2500|auto", _shop.Agent.Snmp.Get("jbCrossfade.0 jbReplayGain.0"));
        Api.Send("PATCH zones/hall", """{"crossfade":31}""").AssertRefused(400, "from 0 to 30");
        Api.Send("PATCH zones/hall", """{"autoplay":"genre","autoplayGenre":99}""").AssertRefused(404, "not in the library");
    }

    private IEnumerable<string> Agenda(string query) =>
        Api.Get($"agenda?{query}").AsArray().Select(entry => $"{entry!["time"]} {entry["zone"]} {entry["kind"]} {entry["name"]}");
}
