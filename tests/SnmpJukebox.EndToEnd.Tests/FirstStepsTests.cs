namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>What a new user meets between `config init` and the first song.</summary>
public class FirstStepsTests
{
    [Fact]
    public void FreshSettings_LetTheRemoteReadAndChange()
    {
        using var agent = Agent.WithLongSongs(1);
        var file = StartOnFreshSettings(agent);

        var changed = Run(["volume", "33", "--config", file]);
        var read = Run(["status", "--zone", "DEFAULT"], new() { ["SNMPJUKEBOX_CONFIG"] = file });

        Assert.Contains("33", changed.Succeeded().Output);
        Assert.Contains("33", read.Succeeded().Output);
        agent.Process.WaitFor("admin at 127.0.0.1 set volume 33");
    }

    [Fact]
    public void SettingsInTheEnvironment_GoToNoAgentThatIsNamed()
    {
        using var agent = Agent.WithLongSongs(1);
        var file = StartOnFreshSettings(agent);
        string[] status = ["status", "--agent", $"{agent.Address}"];

        Assert.Contains("No answer", Run([.. status, "-t", "0.3"], new() { ["SNMPJUKEBOX_CONFIG"] = file }).Errors);
        Run([.. status, "--config", file]).Succeeded();
    }

    [Fact]
    public void SettingsInTheEnvironment_NameTheStateFolderToo()
    {
        using var agent = Agent.WithLongSongs(1).Start();
        Dictionary<string, string> environment = new() { ["SNMPJUKEBOX_CONFIG"] = agent.Folder.WriteText("a.toml", "state = 'state'") };

        Run(["backup", agent.Folder["backup"]], environment).Succeeded();

        Assert.Contains(agent.Folder["state"], Run(["restore", agent.Folder["backup"]], environment).Errors);
    }

    [Fact]
    public void RestoreOverUploadsThatAreAMount_IsRefusedBeforeAnythingChanges()
    {
        Assert.SkipUnless(Tool.Run("unshare", "-rm", "true").ExitCode == 0, "This user may not make a mount namespace.");
        using var agent = Agent.WithLongSongs(1).Start();
        string[] onState = [agent.Folder["backup"], "--state", agent.Folder["state"]];
        Run(["backup", .. onState]).Succeeded();
        agent.Snmp.Set("auHwCtlVolume.0 = 7");
        agent.Process.Stop().Succeeded();

        const string Mount = "mount -t tmpfs none \"$0\" && exec \"$@\"";
        var result = Tool.Run("unshare", ["-rm", "sh", "-c", Mount, agent.Folder.Subfolder("state/messages"), Repository.Program, "restore", .. onState]);

        Assert.Contains("Nothing has been restored", result.Errors);
        Assert.Equal("7", agent.Start().Snmp.Get("auHwCtlVolume.0"));
    }

    [Fact]
    public void InstalledSettings_AreFoundButGoToNoOtherAgent()
    {
        Assert.SkipUnless(Tool.Run("unshare", "-rm", "true").ExitCode == 0, "This user may not make a mount namespace.");
        using var agent = Agent.WithLongSongs(1);
        var file = StartOnFreshSettings(agent);

        Assert.Contains("idle", RunInstalled("status").Succeeded().Output);
        Assert.Contains("No answer", RunInstalled("status", "--agent", $"{agent.Address}", "-t", "0.3").Errors);

        // The /etc that it sees is its own.
        ToolResult RunInstalled(params string[] arguments)
        {
            const string Install = "mount -t tmpfs none /etc && mkdir /etc/snmpjukebox && cp \"$0\" /etc/snmpjukebox/ && exec \"$@\"";
            return Tool.Run("unshare", ["-rm", "sh", "-c", Install, file, Repository.Program, .. arguments]);
        }
    }

    [Theory]
    [InlineData("-c private")]
    [InlineData(SecurityTests.Dj)]
    public void WrongZone_IsAnsweredWithThoseThatExist(string credentials)
    {
        using var agent = new Agent();
        agent.Start(agent.Settings(SecurityTests.Credentials + ZoneTests.TwoZones));
        string[] arguments = ["status", "--agent", $"{agent.Address}", "--zone", "attic", .. NetSnmp.Words(credentials)];

        // On a busy machine the short wait for the list may run out, and the command then goes the long way.
        agent.WaitUntil(() => Run(arguments) is { ExitCode: 1 } result && result.Errors.Contains("There are: lobby, cafe.", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("state = \"D:\\temp\\new\"", "line 1: this path has a control character in it; put a path with backslashes in 'single quotes'")]
    [InlineData("[system]\nmusic = ['x']", "line 2: there is no key \"music\" here; move it up, above the first section.")]
    [InlineData("[snmp]\nguest = 'read'", "it belongs under [web].")]
    [InlineData("[library]\nexclude = ['Podcasts\\old']", "write / between the folders")]
    [InlineData("[library]\nexclude = ['../old']", "names nothing within a music folder")]
    [InlineData("[library]\ncolour = 'red'", "the keys here are legacy_encoding")]
    [InlineData("[[community]]\nname = 'a'\nzone = 'default'", "did you mean \"zones\"?")]
    [InlineData("[[zone]]\nname = 'Café'", "no accents or spaces")]
    [InlineData("[web]\nguest = true", "\"guest\" is one of read, request, write")]
    [InlineData("[[zone]]\nname = 'a'\nsample_rate = 44.1", "is a number from 11025 to 192000")]
    [InlineData("state\u00a0= 'x'", "Column 6 has a no-break space (U+00A0)")]
    public void Slip_GetsAHintThatFits(string settings, string hint)
    {
        using var folder = new TempFolder();

        var result = Run(["config", "check", folder.WriteText("a.toml", settings)]);

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(hint, result.Errors);
    }

    [Fact]
    public void Check_ShowsTheFoldersThatItResolved()
    {
        using var folder = new TempFolder();
        string[] names = ["tunes", "db", "spoken"];
        var paths = Array.ConvertAll(names, folder.Subfolder);

        var result = Run(["config", "check", folder.WriteText("a.toml", "music = 'tunes'\nstate = 'db'\nannouncements.folder = 'spoken'")]);

        Assert.All(paths, path => Assert.Contains(path, result.Succeeded().Output));
    }

    [Fact]
    public void PlayWithNoCardAndNoTerminal_SaysWhatItWaitsFor()
    {
        using var agent = new Agent();
        var song = agent.Folder.Write("a.wav", Media.Wav(Sound.Noise(0.1, seed: 1)));

        using var player = new ChildProcess(Repository.Program, ["play", song], agent.Environment);

        Wait.Until(() => player.All.Contains("Waiting for device: ", StringComparison.Ordinal), () => player.All);
    }

    private static string StartOnFreshSettings(Agent agent)
    {
        var file = agent.Folder["snmpjukebox.toml"];
        Run(["config", "init", file]).Succeeded();
        File.WriteAllText(file, File.ReadAllText(file).Replace("127.0.0.1:1161", $"{agent.Address}", StringComparison.Ordinal));
        agent.Start("--config", file);
        return file;
    }

    private static ToolResult Run(string[] arguments, Dictionary<string, string>? environment = null) =>
        Tool.Run(Repository.Program, arguments, environment);
}
