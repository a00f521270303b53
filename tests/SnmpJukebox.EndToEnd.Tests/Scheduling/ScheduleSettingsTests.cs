using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace SnmpJukebox.EndToEnd.Tests.Scheduling;

/// <summary>`config check` and `config agenda`, with no agent.</summary>
public sealed class ScheduleSettingsTests : IDisposable
{
    private const string Clean = """
        [system]
        time_zone = "America/New_York"
        [[slot]]
        name = "Café"
        days = "sat,sun"
        dates = "2027-03-13,2027-03-14"
        from = "09:00"
        until = "17:30"
        volume = "40"
        [[timer]]
        name = "Bell"
        at = "02:30,12:00"
        message = "bell"
        when_closed = "true"
        """;

    private static readonly string[] CleanAgenda =
    [
        "2027-03-14T03:00:00-04:00 default timer Bell",
        "2027-03-14T09:00:00-04:00 default slot Café",
        "2027-03-14T12:00:00-04:00 default timer Bell",
        "2027-03-14T17:30:00-04:00 default closed",
    ];

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void BareValuesAndListsAsNotepadSavesThem_ReadLikeText()
    {
        const string Typed = """
            [System]
            Time_Zone = " america/new york"
            [[Slot]]
            name = "Café "
            zones = ["DEFAULT", "*"]
            days = ["Sat", "Sunday"]
            dates = [2027-03-13, 2027-03-14]
            except = []
            from = 09:00:00
            until = 17.30
            volume = 40
            [[timer]]
            name = ["Bell"]
            at = [12, 02:30:00]
            message = "bell"
            when_closed = true
            """;
        var typed = _folder.Write("typed.toml", [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(Typed.Replace("\n", "\r\n"))]);

        Assert.Equal(CleanAgenda, AgendaLines.Of(Write(Clean), "2027-03-14", 1));
        Assert.Equal(CleanAgenda, AgendaLines.Of(typed, "2027-03-14", 1));
    }

    [Fact]
    public void BadRows_AreAllListedWithTheirLinesAndMends()
    {
        var file = Write("""
            [[slots]]
            [[slot]]
            name = "Day"
            zones = ["defualt"]
            dates = [2027-01-01,
                     "03/04/2027",
                     "13-45"]
            play = ["library", "closed"]
            days = []
            form = "9:00"
            [[timer]]
            name = "Bell"
            at = "25:00"
            [[slot]]
            name = "Holidays"
            dates = ""
            """);
        string[] expected =
        [
            "line 1: there is no key \"slots\" here; did you mean \"slot\"?",
            "line 4: there is no zone \"defualt\"; did you mean \"default\"?",
            "line 6: \"03/04/2027\" is ambiguous",
            "line 7: \"13-45\" is no date; write it like 2027-03-26",
            "line 8: \"play\" takes one value",
            "line 9: \"days\" lists nothing",
            "line 10: there is no key \"form\" here; did you mean \"from\"?",
            "line 11: a timer needs either a \"message\" or a \"text\"",
            "line 13: \"25:00\" is no time of day; write it like 09:00",
            "line 16: \"dates\" lists nothing",
        ];

        var result = Config("check", file);

        var errors = result.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal((2, expected.Length), (result.ExitCode, errors.Length));
        Assert.All(expected.Zip(errors), pair => Assert.Contains(pair.First, pair.Second));
        Assert.Equal(result, Config("agenda", file));
    }

    [Theory]
    [InlineData("europe/BERLIN", 0, "in Europe/Berlin")]
    [InlineData("Europe/Berln", 2, "line 2: there is no time zone \"Europe/Berln\"; did you mean \"Europe/Berlin\"?")]
    [InlineData("Lisbon", 2, "did you mean \"Europe/Lisbon\"?")]
    [InlineData("GMT+1", 2, "name a place")]
    public void TimeZone_IsFoundInAnyCaseOrGetsTheNearestName(string name, int status, string expected)
    {
        var result = Config("check", Write($"[system]\ntime_zone = '{name}'"));

        Assert.Contains(expected, result.All);
        Assert.Equal(status, result.ExitCode);
    }

    [Fact]
    public void MoreThanAThousandRows_AreRefusedAtTheFirstThatIsTooMany()
    {
        const string Row = "[[slot]]\nname = 'A'\n[[timer]]\nname = 'B'\nat = 9\nmessage = 'bell'\n";
        var full = string.Concat(Enumerable.Repeat(Row, 1000));

        Assert.Contains("1000 slots, 1000 timers", Config("check", Write(full)).Succeeded().Output);
        Assert.Matches("^.*line 6001: .* at most 1000 slots.*\n.*line 6003: .* at most 1000 timers.*\n$", Config("check", Write(full + Row)).Errors);
    }

    [Fact]
    public void WhatMayStillArrive_IsOnlyAWarning()
    {
        _folder.WriteText("music/Lists/Morning.m3u", "");
        _folder.WriteText("messages/Offer.mp3", "");
        var file = Write("""
            music = "music"
            announcements = { folder = "messages", speech = [] }
            zone = [{ name = "floor" }, { name = "yard" }]
            slot = [{ name = "A", zones = "floor", play = "playlist:morning" },
                    { name = "B", zones = "floor", play = "playlist:Evening" },
                    { name = "C", dates = "12-25", play = "closed" }]
            timer = [{ name = "D", at = 9, message = "offer" }, { name = "E", at = 9, message = "bell" },
                     { name = "F", at = 9, message = "closing" },
                     { name = "G", at = 9, text = "Hello" }]
            """);

        var result = Config("check", file).Succeeded();

        Assert.Matches(
            "^.*line 5: .*playlist \"Evening\".*\n.*line 6: .*yard.*never opens.*\n.*line 8: .*message \"closing\".*\n.*line 9: .*no speech.*\n$",
            result.Errors);
        Assert.Contains("3 slots, 4 timers", result.Output);
    }

    [Fact]
    public void TheTemplatesExample_WorksOnceItsCommentMarksAreGone()
    {
        Config("init", _folder["new.toml"]).Succeeded();
        var text = File.ReadAllText(_folder["new.toml"]);
        var example = Regex.Matches(text, @"^# \[\[(slot|timer)\]\]\n(# .*\n)+", RegexOptions.Multiline);
        var file = Write("system.time_zone = 'UTC'\n" + string.Concat(example.Select(match => match.Value.Replace("\n# ", "\n")[2..])));

        Assert.Equal(
            ["2027-03-01T09:00:00+00:00 default slot Open", "2027-03-01T17:50:00+00:00 default timer Closing", "2027-03-01T18:00:00+00:00 default closed"],
            AgendaLines.Of(file, "2027-02-28", 2));
    }

    [Fact]
    public void AgendaAsText_SaysHowEachZoneStandsAtTheStart()
    {
        var file = Write("""
            system.time_zone = "Asia/Kolkata"
            zone = [{ name = "bar" }, { name = "shop" }, { name = "office" }]
            slot = [{ name = "Night", zones = "bar", days = "sat", from = "10pm", until = 2, play = "genre:Jazz" },
                    { name = "Week", zones = "shop", days = "weekdays" }]
            """);

        Assert.Equal(
            [
                "1 day from Sunday 2027-03-07, in Asia/Kolkata. At the start:",
                "  bar is in the slot Night (genre:Jazz)",
                "  shop is closed",
                "  office has no slots, and is never closed",
                "Sun 2027-03-07 02:00:00 +05:30  bar     closed",
            ],
            Config("agenda", file, "--from", "2027-03-07", "--days", "1").Succeeded().Lines);
    }

    [Fact]
    public void AgendaWithoutFlags_IsAWeekFromTodayInTheMachinesTimeZone()
    {
        var file = Write("""timer = [{ name = 'A "b" \ é', at = 12, text = "\u001b[2J hello" }]""");
        var before = TodayAtPlus14();

        var output = Tool.Run(Repository.Program, ["config", "agenda", file, "--json"], new Dictionary<string, string> { ["TZ"] = "Pacific/Kiritimati" });

        var entries = JsonNode.Parse(output.Succeeded().Output)!.AsArray();
        Assert.Equal(7, entries.Count);
        Assert.Equal(["time", "zone", "kind", "name"], entries[0]!.AsObject().Select(field => field.Key));
        Assert.Contains((string)entries[0]!["time"]!, new[] { before, TodayAtPlus14() }.Select(day => $"{day}T12:00:00+14:00"));
        Assert.Equal("A \"b\" \\ é", (string?)entries[0]!["name"]);
        Assert.DoesNotContain('\e', Config("agenda", file).Succeeded().Output);

        static string TodayAtPlus14() => DateTime.UtcNow.AddHours(14).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
    }

    [Fact]
    public void AgendaOfNothing_IsAnEmptyList() => Assert.Empty(AgendaLines.Of(Write(""), "02-29", 7));

    [Fact]
    public void EndlessAgenda_IsStreamedAndEndsWithItsReader()
    {
        var file = Write(string.Concat(Enumerable.Repeat("[[timer]]\nname = 'Tick'\nevery = '1s'\nmessage = 'bell'\n", 5)));

        var result = Tool.Run("sh", "-c", "\"$0\" config agenda \"$1\" --days 3660 --json | head -2", Repository.Program, file).Succeeded();

        Assert.EndsWith("\"name\": \"Tick\"},", result.Lines[1]);
    }

    [Theory]
    [InlineData("--from", "03/04/2027", "ambiguous")]
    [InlineData("--from", "2027-01-01..2027-01-05", "one date")]
    [InlineData("--from", "9999-12-31", "one date")]
    [InlineData("--days", "0", "from 1 to")]
    public void BadDays_AreWrongUsage(string flag, string value, string expected) =>
        ServeTests.AssertRefused(Config("agenda", Write(Clean), flag, value), 2, expected);

    private static ToolResult Config(params string[] arguments) => Tool.Run(Repository.Program, ["config", .. arguments]);

    private string Write(string toml) => _folder.WriteText("settings.toml", toml);
}
