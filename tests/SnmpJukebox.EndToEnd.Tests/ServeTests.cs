namespace SnmpJukebox.EndToEnd.Tests;

public class ServeTests
{
    [Theory]
    [InlineData("nowhere", 2, "\"nowhere\" does not exist")]
    [InlineData("--lisen x", 2, "no option --lisen")]
    [InlineData("--listen", 2, "--listen")]
    [InlineData("--listen udp:1161", 2, "is no endpoint")]
    [InlineData("--listen udp:0.0.0.0:0", 2, "no default communities")]
    [InlineData("--output speaker", 2, "is no output")]
    [InlineData("music --output wav:music/1.mp3", 2, "only ever read")]
    [InlineData("--output pipe:nowhere/out", 1, "cannot be written")]
    public void BadCommandLine_EndsInOneSentence(string arguments, int status, string expected)
    {
        using var agent = Agent.WithLongSongs(1);

        AssertRefused(agent.Launch(arguments.Split(' ')).WaitForExit(), status, expected);
    }

    [Fact]
    public void PortOrStateInUse_IsRefusedAndTheFirstAgentsOutputIsKept()
    {
        using var agent = new Agent().With("a.wav", Media.Wav(Sound.Noise(0.1, seed: 1))).Start();
        var played = agent.Play(1);

        AssertRefused(Second(agent.Folder["other"], agent.Address.ToString()), 1, "is in use by another program");
        AssertRefused(Second(agent.Folder["state"], "127.0.0.1:0"), 1, "Another agent is using");
        AssertRefused(Second(agent.Folder["out.pcm"] + "/state", "127.0.0.1:0"), 1, "cannot be written");
        Sound.AssertSame(played, agent.Played);

        ToolResult Second(string state, string listen) =>
            Tool.Run(Repository.Program, "serve", agent.Music, "--state", state, "--listen", listen, "--http", "off", "--output", "pipe:" + agent.Folder["out.pcm"]);
    }

    [Theory]
    [InlineData("PRAGMA user_version = 999", "newer SnmpJukebox")]
    [InlineData("PRAGMA application_id = 1", "some other program's")]
    public void DatabaseThatIsNotOurs_IsRefusedUntouched(string change, string expected)
    {
        using var agent = new Agent().Start();
        agent.Process.Stop(Signal.Interrupt).Succeeded();
        Tool.Run("sqlite3", agent.Database, change).Succeeded();
        var before = File.ReadAllBytes(agent.Database);

        AssertRefused(agent.Launch(agent.Music).WaitForExit(), 1, expected);
        Assert.Equal(before, File.ReadAllBytes(agent.Database));
    }

    [Fact]
    public void Database_IsReadableByItsOwnerAlone()
    {
        using var agent = new Agent().Start();

        Assert.Equal(["600", "600"], Tool.Run("stat", "-c", "%a", agent.Database, agent.Database + "-wal").Lines);
    }

    [Fact]
    public void OneCommunityGiven_EndsBothDefaultsAndIsNotPrinted()
    {
        using var agent = new Agent().Start("--read-community", "s3cret");
        agent.Manager.Send(new Packet(Packet.Get, 1, []).ToMessage("public"));
        agent.Manager.Send(new Packet(Packet.Get, 1, []).ToMessage("private"));

        Assert.Equal("2", (agent.Snmp with { Credentials = "-v2c -c s3cret" }).Get("snmpInBadCommunityNames.0"));
        Assert.DoesNotContain("s3cret", agent.Process.All);
    }

    internal static void AssertRefused(ToolResult result, int status, string expected)
    {
        Assert.Contains(expected, Assert.Single(result.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        Assert.Equal(status, result.ExitCode);
    }
}
