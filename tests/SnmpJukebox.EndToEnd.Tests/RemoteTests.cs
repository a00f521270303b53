using System.Text.Json.Nodes;

namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>The remote control against our agent. net-snmp tells what it has done.</summary>
public sealed class RemoteTests : IDisposable
{
    private readonly Agent _agent = new Agent()
        .With("Daft Punk/Homework/01 Da Funk.mp3", Media.SilentMp3(10_000, 1))
        .With("Daft Punk/Homework/02 Around the World.mp3", Media.SilentMp3(10_000, 2))
        .With("Zed/Evil/01 a|b \e[2J\u202Ec.mp3", Media.SilentMp3(10_000, 3));

    private string Songs => string.Join(' ', _agent.Manager.Walk(Oids.QueueSong).Select(row => row.Number));

    public void Dispose() => _agent.Dispose();

    [Fact]
    public void Add_QueuesTheOneMatchOrListsTheCandidates()
    {
        _agent.Start();

        Assert.Equal("Queued Daft Punk - Around the World.\n", Run("add around world").Succeeded().Output);
        var several = Run("add daft punk");
        Assert.Equal((1, 3, "snmpjukebox: 2 songs match \"daft punk\"; give an id, or more words.\n"), (several.ExitCode, several.Lines.Length, several.Errors));
        Assert.Equal((1, 1, "2"), (Run("add nothing").ExitCode, Run("add 1 99").ExitCode, Songs));
        AssertQueue("add --all --next daft", "2 1 2");
        AssertQueue("add --now 3 3", "3 3 1 2");
        AssertQueue("add --replace --album homework", "1 2");
        AssertQueue("announce evil", "3 1 2");
    }

    [Fact]
    public void Add_TellsAlbumsOfOneNameApartByTheirArtists()
    {
        _agent.With("Zed/Homework/01 Sums.mp3", Media.SilentMp3(10_000, 4)).Start();

        Assert.Matches("Homework +Daft Punk\n.*Homework +Zed\n", Run("add --album homework").Output);
        AssertQueue("add --album zed homework", "4");
    }

    [Fact]
    public void AddAll_SaysWhenMatchesAreLeftOut()
    {
        Array.ForEach([.. Enumerable.Range(10, 1001)], number => _agent.With($"Many/Hums/hum {number}.mp3", Media.SilentMp3(10, number)));
        _agent.Start().Snmp.Set("jbPlayState.0 = paused");

        Assert.Contains("At least 1000 songs match", Run("add hum").Errors);
        Assert.Contains("further matches are left out", Run("add --all hum").Succeeded().Errors);
    }

    [Fact]
    public void Refusals_GiveTheTrueReason()
    {
        _agent.Start().Request(1, 2);

        Assert.Contains("fewer than 3 songs", Run("next 3").Errors);
        Assert.Contains("on one line", Run("playlist save a\nb").Errors);
        Assert.Contains("\"attic\"", Run("status --zone attic -t 0.3").Errors);
    }

    [Fact]
    public void Watch_EndsWithItsReader() =>
        Assert.Equal(["idle"], Tool.Run("sh", "-c", $"'{Repository.Program}' watch --agent {_agent.Start().Address} | head -1").Succeeded().Lines);

    [Fact]
    public void QueueCommands_WorkByPosition()
    {
        _agent.Start().Request(1, 2, 3, 1);

        AssertQueue("move 3 2", "1 3 2 1");
        AssertQueue("remove 4", "1 3 2");
        AssertQueue("playlist save Early shift", "1 3 2");
        AssertQueue("next", "3 2");
        Assert.Equal("skipped", (string?)Json("history")[0]!["ending"]);
        AssertQueue("previous", "1 3 2");
        Assert.Equal(["POSITION  ID  TITLE", "       1   1  Da Fu"], Run("queue").Lines[..2].Select(line => line[..19]));
        Assert.Contains("no position 4", Run("remove 4").Errors);
        AssertQueue("clear --waiting", "1");
        AssertQueue("playlist append early funk", "1");
        AssertQueue("playlist load early", "1 1 3 2 1");
        Assert.Equal((1, 4), (Run("playlist delete early").ExitCode, Json("playlist show 1").AsArray().Count));
        Run("playlist delete Early shift").Succeeded();
        Assert.Empty(Json("playlist").AsArray());
        AssertQueue("clear", "");
    }

    [Fact]
    public void Controls_SetWhatTheyName()
    {
        _agent.Start().Request(1);

        Array.ForEach(["pause", "seek 1:30", "seek -10", "volume 30", "volume -5", "tone --bass -20 --balance 7", "mute", "repeat all", "rescan", "shuffle"], line => Run(line).Succeeded());

        Assert.Equal("paused|80000|25|-20|7|true|all", _agent.Snmp.Get("jbPlayState.0 jbPosition.0 auHwCtlVolume.0 auHwCtlBass.0 auHwCtlBalance.0 jbMute.0 jbRepeat.0"));
        Assert.Equal(("Da Funk", 80, true), Json("status") is var status ? ((string?)status["title"], (int)status["position"]!, (bool)status["mute"]!) : default);
        Assert.Equal("paused", (string?)Json("zones")[0]!["state"]);
        Assert.All(["volume 101", "volume loud", "seek soon", "repeat twice", "remove 0", "add --next --now 1", "status --timeout 0"], line => Assert.Equal(2, Run(line).ExitCode));
    }

    [Fact]
    public void Tags_SendNoControlsToTheTerminal()
    {
        _agent.Start().Request(3);

        Assert.All(["status", "queue", "search evil", "add 3", "check", "status --json"], line =>
        {
            var output = Run(line).Succeeded().All;
            Assert.Contains("[2J", output);
            Assert.DoesNotContain(output, character => character is '\e' or '\u202E');
        });
    }

    [Fact]
    public void Credentials_ComeFromFlagsOrTheEnvironmentAndRefusalsAreExplained()
    {
        _agent.Start(_agent.Settings("""
            community = [{ name = "looker", access = "read" }]
            user = [{ name = "dj", auth = "SHA-256", auth_password = "password1", priv = "AES", priv_password = "password2", access = "write" }]
            zone = [{ name = "lobby" }, { name = "cafe", output = "null" }]
            """));

        Run("volume 9 --zone cafe -v3 -l authPriv -u dj -a SHA-256 -A password1 -x AES -X password2").Succeeded();
        Dictionary<string, string> environment = new() { ["SNMPJUKEBOX_AGENT"] = $"{_agent.Address}", ["SNMPJUKEBOX_COMMUNITY"] = "looker", ["SNMPJUKEBOX_ZONE"] = "cafe" };
        Assert.Equal("volume    9\n", Tool.Run(Repository.Program, ["volume"], environment).Output);
        Assert.Equal(3, Run("search daft -v2c -c looker").Lines.Length);
        Assert.All(
            [("add 1 -c looker", "may not"), ("status -u dj -A wrong-one -X password2", "authentication password"), ("status -u nobody", "does not know the user"), ("status -c wrong -t 0.3", "No answer")],
            each => Assert.Matches($"^snmpjukebox: .*{each.Item2}.*\n$", Run(each.Item1) is { ExitCode: 1 } failed ? failed.All : ""));
    }

    [Fact]
    public void Check_SpeaksNagios()
    {
        _agent.Start().Request(3);

        Assert.Matches(@"^JUKEBOX OK - playing Zed - a/b [^|]* \| silence=\d+s;;9999;0 queue=1;1:;;0 library=3;;;0 underruns=\d+c\n$", Run("check --queue-warning 1: --silence-critical 9999").Succeeded().Output);
        Assert.All(
            [("3", 0), ("2", 1), ("4:", 1), ("~:3", 0), ("~:2", 1), ("3:3", 0), ("@3:5", 1), ("@4:5", 0), ("5:1", 3), ("many", 3), ("2 --queue-critical 2:", 2), ("3 --bogus", 3)],
            each => Assert.Equal((each.Item2, 1), Run("check --library-warning " + each.Item1) is var result ? (result.ExitCode, result.Lines.Length) : default));
        _agent.Process.Stop();
        Assert.StartsWith("2 JUKEBOX CRITICAL - No answer", Run("check -t 0.3") is var gone ? $"{gone.ExitCode} {gone.Output}" : "");
    }

    [Fact]
    public void Watch_ShowsChangesAndTakesKeys()
    {
        _agent.Start().Request(1, 2);
        using var terminal = PseudoTerminal.Run($"watch --agent {_agent.Address}");

        terminal.WaitFor("2  Daft Punk - Around the World");
        terminal.Input.Write("n ");
        _agent.WaitUntil(() => _agent.Snmp.Get("jbCurrentSongId.0 jbPlayState.0") == "2|paused");
        _agent.Snmp.Set("auHwCtlVolume.0 = 77");
        terminal.WaitFor("volume 77");
        terminal.Input.Write('q');
        terminal.WaitForExit().Succeeded();
    }

    [Fact]
    public void EveryCommand_HasHelpWithAnExample()
    {
        string[] commands = [.. Tool.Run(Repository.Program, "--help").Lines.SkipWhile(line => line != "Commands:").Skip(1).TakeWhile(line => line != "Example:").Select(line => line.Split(' ')[2]).Where(name => name != "")];

        Assert.Contains("watch", commands);
        Assert.All(commands, command => Assert.StartsWith($"  snmpjukebox {command}", Tool.Run(Repository.Program, command, "--help").Succeeded().Lines[^1]));
    }

    private ToolResult Run(string line) => Tool.Run(Repository.Program, [.. line.Split(' '), "--agent", $"{_agent.Address}"]);

    private JsonNode Json(string line) => JsonNode.Parse(Run(line + " --json").Succeeded().Output)!;

    private void AssertQueue(string line, string songs)
    {
        Run(line).Succeeded();
        Assert.Equal(songs, Songs);
    }
}
