using System.Text;

namespace SnmpJukebox.EndToEnd.Tests;

public sealed class SettingsTests : IDisposable
{
    private const string Clean = """
        music = ["müsik"]
        [snmp]
        listen = ["udp:127.0.0.1:1161"]
        [[user]]
        name = "dj"
        auth = "SHA-256"
        auth_password_file = "password"
        access = "write"
        [[notify]]
        target = "udp:127.0.0.1:1162"
        kind = "inform"
        user = "dj"
        [[zone]]
        name = "lobby"
        output = "pipe:out"
        """;

    private readonly Agent _agent = new();

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    public void FileAsNotepadSavesItAndInOtherCase_ReadsLikeACleanOne(string encodingName, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        _agent.Folder.Subfolder("müsik");
        _agent.Folder.Write("password", [.. encoding.GetPreamble(), .. encoding.GetBytes("a long password\r\n")]);
        var expected = Check(Encoding.UTF8.GetBytes(Clean)).Succeeded();
        var typed = new StringBuilder(Clean).Replace("\n", "\r\n").Replace("[[user]]", "[[User]]").Replace("access = \"write\"", "ACCESS = \"Write\"")
            .Replace("SHA-256", "sha256").Replace("udp:", "UDP:").Replace("inform", "INFORM").Replace("pipe:", "Pipe:");

        Assert.Equal(expected, Check([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(typed.ToString())]));
        Assert.Contains($"lobby (pipe:{_agent.Folder["out"]})", expected.Output);
    }

    [Fact]
    public void EveryError_IsListedAtOnceWithItsLineAndWithoutSecrets()
    {
        var result = Check("""
            musik = ["music"]
            [snmp]
            listen = ["udp:127.0.0.1:1161",
                      "nowhere"]
            [[community]]
            name = unquoted-s3cret
            access = "s3cret"
            from = ["192.0.2.0/33"]
            [[user]]
            name = "dj"
            auth = "SHA"
            auth_password = "s3cret"
            priv = "AES"
            [[notify]]
            target = "udp:127.0.0.1:1162"
            """u8.ToArray());

        Assert.Equal(2, result.ExitCode);
        Assert.Equal(["1", "4", "6", "7", "8", "12", "13", "14"], result.Errors.Split(", line ").Skip(1).Select(rest => rest.Split(':')[0]));
        Assert.Contains("did you mean \"music\"?", result.Errors);
        Assert.DoesNotContain("s3cret", result.All);
    }

    [Fact]
    public void Init_WritesAPrivateFileThatServesWithFreshCredentialsAndOverwritesNothing()
    {
        var (path, other) = (_agent.Folder["a.toml"], _agent.Folder["b.toml"]);
        Tool.Run(Repository.Program, "config", "init", path).Succeeded();
        Tool.Run(Repository.Program, "config", "init", other).Succeeded();
        var text = File.ReadAllText(path);

        ServeTests.AssertRefused(Tool.Run(Repository.Program, "config", "init", path), 1, "exists");
        Assert.Equal((text, "600"), (File.ReadAllText(path), Tool.Run("stat", "-c", "%a", path).Lines[0]));
        Assert.NotEqual(text, File.ReadAllText(other));
        _agent.Start("--config", path);
        (_agent.Snmp with { Credentials = $"-v3 -u admin -l authPriv -a SHA-256 -A {Value("auth_password")} -x AES -X {Value("priv_password")}" }).Set("auHwCtlVolume.0 = 1");

        string Value(string key) => text.Split($"{key} = \"")[1].Split('"')[0];
    }

    [Fact]
    public void Hangup_ReloadsCredentialsWithoutStoppingTheMusicAndABadFileChangesNothing()
    {
        var song = Sound.Noise(100, seed: 1);
        _agent.With("a.wav", Media.Wav(song)).Start(_agent.Settings(SecurityTests.Credentials + "[system]\nname = 'lobby'")).Snmp.Set("auHwCtlVolume.0 = 100");
        _agent.Request(1);

        Reload("[[community]]\nname = 'new'\nacess = 'write'", "not reloaded");
        Assert.Equal("notWritable sysName.0", _agent.Snmp.TrySet("sysName.0 s x"));
        Reload("[[community]]\nname = 'new'", "Reloaded");

        Assert.Contains("Unknown user name", (_agent.Snmp with { Credentials = SecurityTests.Dj }).Run("snmpget", "sysName.0").Errors);
        Assert.Equal("lobby", (_agent.Snmp with { Credentials = "-v2c -c new" }).Get("sysName.0"));
        var before = _agent.Played.Length;
        _agent.WaitUntil(() => _agent.Played.Length > before);
        var played = _agent.Played;
        Sound.AssertSame(song.AsSpan(0, played.Length), played);
    }

    [Fact]
    public void DefaultCommunities_StayGoneOnceAReloadHasReplacedThem()
    {
        _agent.Start(_agent.Settings(""));

        Reload("[[community]]\nname = 'new'", "Reloaded");
        Reload("", "not reloaded");

        Assert.Equal("50", (_agent.Snmp with { Credentials = "-v2c -c new" }).Get("auHwCtlVolume.0"));
    }

    [Fact]
    public void InformsThatWait_FollowTheirTargetToItsNewCommunity()
    {
        var address = Ports.Free();
        var target = $"[[notify]]\ntarget = '{address}'\nkind = 'inform'\n";
        using var receiver = new Snmptrapd(address);
        _agent.Start(_agent.Settings(target + "community = 'stale'"));

        // It is never acknowledged under this community.
        _agent.Snmp.Set("auHwCtlVolume.0 = 7");
        Reload(target + "community = 'traps'", "Reloaded");
        _agent.Snmp.Set("jbPlayState.0 = paused");

        receiver.WaitFor("community traps", "jbPlayStateChanged");
        Assert.Contains("auHwCtlVolume.0 7", receiver.Process.Output);
    }

    public void Dispose() => _agent.Dispose();

    private void Reload(string toml, string outcome)
    {
        _agent.Settings(toml);
        _agent.Process.Send(Signal.Hangup);
        _agent.Process.WaitFor(outcome);
    }

    private ToolResult Check(byte[] file) => Tool.Run(Repository.Program, "config", "check", _agent.Folder.Write("settings.toml", file));
}
