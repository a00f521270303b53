using System.Text.Json.Nodes;

namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>A zone's week and its next change. In Berlin the clocks change on 28 March and 31 October 2027.</summary>
public sealed class WebWeekTests(WebWeekTests.Site site) : IClassFixture<WebWeekTests.Site>
{
    private ApiClient Api => site.Shop.Guest;

    [Fact]
    public void Rows_ListTheirWeekdays()
    {
        Assert.Equal("""["mon","tue","wed","thu","fri"]""", Api.Get("slots/1000001")["weekdays"]!.ToJsonString());
        Assert.Equal("""["mon","sat","sun"]""", Api.Get("timers/1000001")["weekdays"]!.ToJsonString());
        Assert.Equal(7, Api.Get("timers/1000002")["weekdays"]!.AsArray().Count);
    }

    [Fact]
    public void HolidayAndNight_AreBlocksAsTheyHold()
    {
        const string Day = "Day 540-720, Lunch 720-780, Day 780-1020";
        string[] expected = [Day, Day, Day, Day, "Holiday 0-1440", "Night 1320-1440", "Night 0-180"];

        var days = Days("cafe", "2027-03-22");

        Assert.Equal(expected, days.Select(Blocks));
        var holiday = days[4]!["slots"]![0]!;
        Assert.Equal("2027-03-26 1000004 closed true", $"{days[4]!["date"]} {holiday["id"]} {holiday["play"]} {holiday["isLocked"]}");
    }

    [Fact]
    public void DayOfTwentyFiveHours_GoesByTheWallClock()
    {
        var day = Days("cafe", "2027-10-31")[0];

        Assert.Equal("Night 0-150", Blocks(day));
        Assert.Equal([60], Minutes(day, "Bell"));
        Assert.Equal([1380], Minutes(day, "Guard"));
    }

    [Fact]
    public void Timers_AreMarkedOnlyWhereTheySound()
    {
        var days = Days("cafe", "2027-03-22");

        Assert.Equal(["600 605", "", "", "", "", "", "60"], days.Select(day => string.Join(' ', Minutes(day, "Bell"))));
        Assert.All(days, day => Assert.Equal([1380], Minutes(day, "Guard")));
        Assert.All(days, day => Assert.Empty(Minutes(day, "Tick")));
    }

    [Fact]
    public void TimerOfEverySecond_IsThinnedOverTheWholeDay() =>
        Assert.Equal(Enumerable.Range(0, 96).Select(mark => mark * 15), Minutes(Days("hall", "2040-01-02")[0], "Tick"));

    [Fact]
    public void NoDate_GivesThisWeekFromMonday()
    {
        var before = DateTime.UtcNow.AddMinutes(-1);

        var week = Api.Get("zones/hall/week");

        var today = DateTime.Parse((string)week["today"]!, provider: null);
        var monday = DateTime.Parse((string)week["days"]![0]!["date"]!, provider: null);
        Assert.Equal(DayOfWeek.Monday, monday.DayOfWeek);
        Assert.InRange((today - monday).Days, 0, 6);
        Assert.InRange(today.AddMinutes((int)week["minute"]!), InBerlin(before), InBerlin(DateTime.UtcNow));

        static DateTime InBerlin(DateTime time) => TimeZoneInfo.ConvertTimeBySystemTimeZoneId(time, "Europe/Berlin");
    }

    [Fact]
    public void BadDateOrZone_GetsASentence()
    {
        Api.Send("GET zones/hall/week?from=12-25").AssertRefused(400, "with its year");
        Api.Send("GET zones/attic/week").AssertRefused(404, "no such zone");
    }

    [Fact]
    public void Standing_NamesTheNextSlotAndWhenAClosedZoneOpens()
    {
        var date = $"{DateTime.UtcNow.AddDays(10):yyyy-MM-dd}";
        Api.Send("POST slots", $$"""{"name":"Fair","zones":"patio","dates":"{{date}}","from":"10:00"}""").Succeeded();
        site.Shop.Agent.WaitUntil(() => Standing("nextSlot") == "Fair");
        Assert.Matches($@"^{date}T10:00:00\+0[12]:00$", Standing("opens"));

        Api.Send("POST slots", """{"name":"Always","zones":"patio"}""").Succeeded();
        site.Shop.Agent.WaitUntil(() => Standing("slot") == "Always");
        Assert.Equal("Fair", Standing("nextSlot"));
        Assert.Null(Standing("opens"));

        string? Standing(string field) => (string?)Api.Get("zones/patio")["schedule"]?[field];
    }

    private static string Blocks(JsonNode? day) =>
        string.Join(", ", day!["slots"]!.AsArray().Select(slot => $"{slot!["name"]} {slot["from"]}-{slot["until"]}"));

    private static IEnumerable<int> Minutes(JsonNode? day, string timer) =>
        day!["timers"]!.AsArray().Where(mark => (string?)mark!["name"] == timer).Select(mark => (int)mark!["minute"]!);

    private JsonArray Days(string zone, string from) => Api.Get($"zones/{zone}/week?from={from}")["days"]!.AsArray();

    public sealed class Site : IDisposable
    {
        public Site()
        {
            Shop.Agent.Environment["TZ"] = "Europe/Berlin";
            Shop.Start(string.Concat(
                Row("slot", "Day", "cafe", "days = 'weekdays'", "from = '9:00'", "until = '17:00'"),
                Row("slot", "Lunch", "cafe", "days = 'weekdays'", "from = '12:00'", "until = '13:00'"),
                Row("slot", "Night", "cafe", "days = 'sat'", "from = '22:00'", "until = '2:30'"),
                Row("slot", "Holiday", "cafe", "dates = ['2027-03-26']", "play = 'closed'"),
                Row("timer", "Bell", "cafe", "days = 'sat-mon'", "at = ['1:00', '10:00', '10:05']", "message = 'beep'"),
                Row("timer", "Guard", "cafe", "at = '23:00'", "when_closed = true", "message = 'beep'"),
                Row("timer", "Tick", "hall", "dates = ['2040-01-02']", "every = '1s'", "message = 'beep'")));
        }

        internal WebShop Shop { get; } = new();

        public void Dispose() => Shop.Dispose();

        private static string Row(string kind, string name, string zone, params string[] lines) =>
            $"[[{kind}]]\nname = '{name}'\nzones = ['{zone}']\n{string.Join('\n', lines)}\n";
    }
}
