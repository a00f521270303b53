using System.Text.Json.Nodes;
using SnmpJukebox.EndToEnd.Tests.Released;

namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>`snmpjukebox report` and /api/report. Python's csv module judges the CSV.</summary>
public class ReportTests
{
    private const string Header = "when,zone,kind,title,artist,album,composer,isrc,seconds,requester,ending,reason";

    [Fact]
    public void PlayedSong_IsReportedWithItsCredits_RunningOrNot_AndOutlivesItsFile()
    {
        var tag = Id3.V23("TIT2==Café, \"noir\"", "TPE1=Björk", "TALB=Début", "TCOM=Dvořák", "TSRC=GBAYE0601498");
        using var agent = new Agent().With("a.mp3", [.. tag, .. Media.SilentMp3(50)]).Start();
        var before = DateTimeOffset.UtcNow.AddSeconds(-1);
        agent.Play(1);
        agent.WaitUntil(() => (string?)Json(agent)[0]!["isrc"] != "");
        var whileRunning = Csv(agent);
        Assert.Equal("1", agent.Snmp.Get("jbPlayLogRows.0"));

        File.Delete(Path.Join(agent.Music, "a.mp3"));
        agent.Process.Stop().Succeeded();
        agent.Start().Process.Stop().Succeeded();

        Assert.Equal(whileRunning, Csv(agent));
        Assert.Empty(Directory.GetFiles(agent.Folder["state"], "jukebox.db-*"));
        Assert.StartsWith($"\uFEFF{Header}\r\n", whileRunning, StringComparison.Ordinal);
        string[] expected = ["default", "song", "'=Café, \"noir\"", "Björk", "Début", "Dvořák", "GBAYE0601498", "2"];
        Assert.Equal(expected, ReadByPython(agent, whileRunning)[1][1..9]);
        var row = Assert.Single(Json(agent))!;
        Assert.Equal("=Café, \"noir\" 1.8 played", $"{row["title"]} {row["seconds"]} {row["ending"]}");
        Assert.InRange((DateTimeOffset)row["when"]!, before, DateTimeOffset.UtcNow);
    }

    [Fact]
    public void KilledAgainAndAgain_LogsEachSongOnce()
    {
        const int Songs = 30;
        using var agent = new Agent();
        for (var song = 1; song <= Songs; song++)
        {
            agent.With($"{song:00}.mp3", Media.SilentMp3(frames: 5, seed: song));
        }

        agent.Start().Request([.. Enumerable.Range(1, Songs)]);
        for (var kills = 1; kills <= 6; kills++)
        {
            agent.WaitUntil(() => agent.Manager.Walk(Oids.QueueSong).Count <= Songs - (4 * kills));
            agent.Process.Stop(Signal.Kill);
            agent.Start();
        }

        agent.WaitUntil(() => agent.Queue == "");

        var rows = Json(agent).Select(row => $"{row!["title"]} {row["ending"]}");
        Assert.Equal(Enumerable.Range(1, Songs).Select(song => $"{song:00} played"), rows);
        Assert.Equal($"{Songs}", agent.Snmp.Get("jbPlayLogRows.0"));
    }

    [Fact]
    public void HostileNames_StayTextInTheCsvAndOnATerminal()
    {
        string[] titles = ["=1+1", "+1", "-1", "@a", "\tx", "\rx", " =1", "a;=1", "two\nlines", "\u001b[2J\u202Ex", "日本 🎵"];
        using var agent = Stopped([.. titles.Select(title => Row("2027-03-01T09:00Z", "hall", title))]);

        var csv = Csv(agent);
        var table = Report(agent).Succeeded();

        Assert.Equal([.. titles[..7].Select(title => "'" + title), .. titles[7..]], ReadByPython(agent, csv)[1..].Select(row => row[3]));
        Assert.Contains(",\"a;=1\",", csv);
        Assert.Equal(titles, Json(agent).Select(row => (string?)row!["title"]));
        Assert.Equal(1 + titles.Length, table.Lines.Length);
        Assert.All([table.Output, Report(agent, "--json").Output], text => Assert.DoesNotMatch("[\u001b\u202E\r\t]", text));
    }

    [Fact]
    public void DatesAndTimes_AreInTheAgentsTimeZone()
    {
        string[] times = ["2027-11-07T03:59:59Z", "2027-11-07T04:00Z", "2027-11-08T04:59:59Z", "2027-11-08T05:00Z"];
        using var agent = Stopped([.. times.Select(time => Row(time, "hall", "a"))]);
        var config = agent.Settings("[system]\ntime_zone = 'America/New_York'");
        agent.Http = $"{Ports.Free()}";
        agent.Start(config);
        using var api = new ApiClient(agent);
        string[] day = ["--from", "2027-11-07", "--to", "2027-11-07"];

        string[] expected = ["2027-11-07T00:00:00-04:00", "2027-11-07T23:59:59-05:00"];
        Assert.Equal(expected, Json(agent, day).Select(row => (string?)row!["when"]));
        Assert.Equal(expected, ReadByPython(agent, Csv(agent, [.. day, .. config]))[1..].Select(row => row[0]));
        Assert.Equal(expected, api.Get("report?from=2027-11-07&to=2027-11-07").AsArray().Select(row => (string?)row!["when"]));
    }

    [Fact]
    public void BySong_AddsUpWhatSoundedInTheZone()
    {
        using var agent = Stopped(
            Row("2027-03-01T09:00Z", "hall", "once"),
            Row("2027-03-01T10:00Z", "hall", "twice"),
            Row("2027-03-01T11:00Z", "hall", "twice", seconds: 5, ending: 2),
            Row("2027-03-01T12:00Z", "hall", "unheard", seconds: 0, ending: 6),
            Row("2027-03-01T13:00Z", "cafe", "once"));

        var lines = Csv(agent, "--by", "song", "--zone", "HALL").Split("\r\n");

        string[] expected =
        [
            "\uFEFFkind,title,artist,album,composer,isrc,plays,completed,seconds,first,last",
            "song,twice,,,,,2,1,65,2027-03-01T10:00:00+00:00,2027-03-01T11:00:00+00:00",
            "song,once,,,,,1,1,60,2027-03-01T09:00:00+00:00,2027-03-01T09:00:00+00:00",
            "",
        ];
        Assert.Equal(expected, lines);
        Assert.Matches(@"^ +2 +2 +120 +song +once$", Report(agent, "--by", "song").Lines[1]);
    }

    [Fact]
    public void BadChoices_AreRefusedWithASentence_AndAnEmptyReportIsNoError()
    {
        using var agent = Stopped(Row("2027-03-01T09:00Z", "hall", "a"));

        ServeTests.AssertRefused(Report(agent, "--from", "03/04/2027"), 2, "is ambiguous");
        ServeTests.AssertRefused(Report(agent, "--zone", "hal"), 2, "It has: hall.");
        ServeTests.AssertRefused(Report(agent, "--by", "artist"), 2, "added up by \"song\"");
        ServeTests.AssertRefused(Report(agent, "--csv", "--json"), 2, "not both");
        ServeTests.AssertRefused(Tool.Run(Repository.Program, "report", "--state", agent.Music), 1, "does not exist");
        Assert.Empty(Directory.GetFileSystemEntries(agent.Music));
        Assert.Empty(Json(agent, "--from", "2028-01"));
        Assert.Equal(["Nothing has played."], Report(agent, "--from", "2028-01").Succeeded().Lines);

        Sqlite(agent, "PRAGMA user_version = 999");
        ServeTests.AssertRefused(Report(agent), 1, "written by a newer SnmpJukebox");
    }

    [Fact]
    public void ReleasedState_IsReportedUntouched_AndTheSameOnceItIsUpgraded()
    {
        using var agent = new Agent();
        var archive = Path.Join(RecordFile.Folder, "states", "0.1.0", "state.tar.gz");
        Tool.Run("tar", "--extract", "--no-same-owner", "--file", archive, "--directory", agent.Folder.Root).Succeeded();
        var untouched = Checksums();
        string[] arguments = ["report", "--config", agent.Folder["settings.toml"], "--state", agent.Folder["state"], "--csv"];

        var before = Tool.Run(Repository.Program, arguments).Succeeded().Lines;

        Assert.Equal(untouched, Checksums());
        var history = Sqlite(agent, "SELECT zone, title FROM history JOIN song ON song.id = history.song");
        Assert.NotEmpty(history);
        Assert.Equal(history.Order(), ReadByPython(agent, string.Join('\n', before))[1..].Select(row => $"{row[1]}|{row[3]}").Order());
        agent.StartWith("--config", "settings.toml");
        Assert.Equal(before, Tool.Run(Repository.Program, arguments).Succeeded().Lines[..before.Length]);

        // The journal's index is SQLite's scratch space, which every reader may rebuild.
        string Checksums() => Tool.Run("sha256sum", agent.Database, agent.Database + "-wal").Succeeded().Output;
    }

    [Theory]
    [InlineData(Signal.Terminate)]
    [InlineData(Signal.Kill)]
    public void ReadOnlyStateFolder_IsReported(Signal end)
    {
        Assert.SkipUnless(Tool.Run("unshare", "-rm", "true").ExitCode == 0, "This user may not make a mount namespace.");
        using var agent = new Agent().With("a.mp3", Media.SilentMp3(5)).Start();
        agent.Play(1);
        agent.Process.Stop(end);
        const string Script = "mount --bind -o ro \"$0\" \"$0\" && ! touch \"$0/x\" && exec \"$1\" report --state \"$0\" --by song --csv";

        var report = Tool.Run("unshare", "-rm", "sh", "-c", Script, agent.Folder["state"], Repository.Program).Succeeded();

        Assert.StartsWith("song,a,,,,,1,1,1,", report.Lines[1]);
    }

    [Fact]
    public async Task Api_GivesWritersTheSame_AndAConfinedOneOnlyItsZones()
    {
        using var shop = new WebShop().Start("guest = 'request'\n"
            + WebShop.Token("boss", "access = 'write'")
            + WebShop.Token("waiter", "access = 'write'\nzones = ['guests']")
            + WebShop.Token("monitor", "announce = true"));
        var boss = shop.Bearer("boss");
        var waiter = shop.Bearer("waiter");
        boss.WaitForOutcome(boss.Announce("""{"message":"beep","zones":"*"}"""), "heard: hall heard, cafe heard, patio heard");

        Assert.Equal(["cafe", "hall", "patio"], Zones(boss, "from=yesterday"));
        Assert.Equal(["cafe", "patio"], Zones(waiter, ""));
        Assert.Equal(["cafe"], Zones(waiter, "zone=Cafe"));
        Assert.Equal(2, (int)waiter.Get("report?by=song")[0]!["plays"]!);
        Assert.Empty(Zones(boss, "to=2020-01-01"));
        waiter.Send("GET report?zone=hall").AssertRefused(404, "no such zone");
        boss.Send("GET report?zone=attic").AssertRefused(404, "no such zone");
        boss.Send("GET report?from=03/04/2027").AssertRefused(400, "is ambiguous");
        boss.Send("GET report?format=xml").AssertRefused(400, "json or csv");
        shop.Bearer("monitor").Send("GET report").AssertRefused(403, "Only a writer");
        shop.Guest.Send("GET report").AssertRefused(403, "Only a writer");

        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        http.DefaultRequestHeaders.Authorization = new("Bearer", WebShop.TokenOf("boss"));
        using var response = await http.GetAsync($"http://{shop.Agent.Http}/api/report?format=csv");
        var printed = Tool.Run(Repository.Program, "report", "--state", shop.Agent.Folder["state"], "--csv").Output;
        Assert.Equal("text/csv", response.Content.Headers.ContentType?.MediaType);
        Assert.True(response.Headers.TransferEncodingChunked);
        Assert.Equal(System.Text.Encoding.UTF8.GetBytes(printed), await response.Content.ReadAsByteArrayAsync());

        static IEnumerable<string?> Zones(ApiClient client, string query) =>
            client.Get($"report?{query}").AsArray().Select(row => (string?)row!["zone"]).Order();
    }

    private static ToolResult Report(Agent agent, params string[] flags) =>
        Tool.Run(Repository.Program, ["report", "--state", agent.Folder["state"], .. flags], new Dictionary<string, string> { ["TZ"] = "UTC" });

    private static string Csv(Agent agent, params string[] flags) => Report(agent, ["--csv", .. flags]).Succeeded().Output;

    private static JsonArray Json(Agent agent, params string[] flags) =>
        JsonNode.Parse(Report(agent, ["--json", .. flags]).Succeeded().Output)!.AsArray();

    private static string[][] ReadByPython(Agent agent, string csv)
    {
        const string Script = """
            import csv, json, sys
            print(json.dumps(list(csv.reader(open(sys.argv[1], encoding='utf-8-sig', newline=''), strict=True))))
            """;
        var rows = JsonNode.Parse(Tool.Run("python3", "-c", Script, agent.Folder.WriteText("report.csv", csv)).Succeeded().Output)!;
        return [.. rows.AsArray().Select(row => row!.AsArray().Select(cell => (string)cell!).ToArray())];
    }

    private static string[] Sqlite(Agent agent, string sql) => Tool.Run("sqlite3", agent.Database, sql).Succeeded().Lines;

    private static string Row(string time, string zone, string title, int seconds = 60, int ending = 1) =>
        $"(NULL, {DateTimeOffset.Parse(time, formatProvider: null).UtcTicks}, '{zone}', 1, '{title}', '', '', '', '', "
        + $"{seconds * TimeSpan.TicksPerSecond}, '', {ending}, '', 0)";

    // An agent that has run, and has those rows in its log.
    private static Agent Stopped(params string[] rows)
    {
        var agent = new Agent();
        agent.Environment["TZ"] = "UTC";
        agent.Start().Process.Stop().Succeeded();
        Sqlite(agent, $"INSERT INTO play VALUES {string.Join(", ", rows)}");
        return agent;
    }
}
