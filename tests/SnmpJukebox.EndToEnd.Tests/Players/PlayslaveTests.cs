namespace SnmpJukebox.EndToEnd.Tests.Players;

public sealed class PlayslaveTests : IDisposable
{
    private readonly PlayerFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Requests_AreValidOnlyInTheirStates()
    {
        _folder.WriteClock();
        _folder.WriteText("notes.mp3", "This is no music.");
        (string Request, string Responses)[] talk =
        [
            ("play", "WHAT"), ("stop", "WHAT"), ("ejct", "WHAT"), ("seek 0", "WHAT"),
            ("load clock.wav", "STAT Ejected Stopped|OKAY load clock.wav"), ("stop", "WHAT"),
            ("seek 1500000", "TIME 1500000|OKAY seek 1500000"), ("seek 2s", "TIME 2000000|OKAY seek 2s"),
            ("seek 2.5sec", "TIME 2500000|OKAY seek 2.5sec"), ("seek 61s", "FAIL"), ("seek -1", "WHAT"), ("seek", "WHAT"),
            ("load gone.wav", "FAIL"), ("load notes.mp3", "FAIL"), ("load album", "FAIL"), ("load -", "FAIL"), ("load fifo", "FAIL"),
            ("load \"clock.wav", "WHAT"), ("PLAY", "WHAT"), ("play now", "WHAT"), ("ejct" + new string(' ', 4093), "WHAT"),
            ("ejct" + new string(' ', 4092), "STAT Stopped Ejected|OKAY ejct"), ("quit", "STAT Ejected Quitting|OKAY quit|TTFN Goodbye."),
        ];

        var lines = _folder.Converse("mkfifo fifo; playslave 0", [.. talk.Select(step => step.Request)]).Succeeded().Lines;

        var told = lines.Select(line => line[..4] is "OHAI" or "WHAT" or "FAIL" && line[5] == '"' ? line[..4] : line);
        Assert.Equal(["OHAI", .. talk.SelectMany(step => step.Responses.Split('|'))], told);
        Assert.Empty(_folder.Played);
    }

    [Fact]
    public void StopAndPlay_LoseNoSample()
    {
        _folder.WriteClock();
        using var player = _folder.Start("playslave");
        player.Input.WriteLine("load clock.wav\nseek 10s\nplay");
        Wait.Until(() => _folder.Played.Length > 0 && player.Output.Split("\nTIME 1").Length > 2, () => player.All);

        player.Input.WriteLine("stop");
        player.WaitFor("STAT Playing Stopped\nOKAY stop");
        var before = _folder.Played.Length;
        player.Input.WriteLine("play");
        Wait.Until(() => _folder.Played.Length > before + 20_000);
        player.Input.WriteLine("quit");

        Assert.Contains("STAT Playing Quitting", player.WaitForExit().Succeeded().Lines);
        Sound.AssertSame(PlayerFolder.ClockFrom(10).AsSpan(0, _folder.Played.Length), _folder.Played);
    }

    [Fact]
    public void QuotedName_IsEchoedOnOneLineAndEjectedAtItsEnd()
    {
        _folder.Write("a \"b\" \\ \e.wav", PlayerFolder.Song(3));

        var result = _folder.Converse("AUDIODEV=null playslave pipe:out.pcm", "load \"a \\\"b\\\" \\\\ \e.wav\"", "play").Succeeded();

        Assert.Contains("""OKAY load "a \"b\" \\ \u001b.wav" """.TrimEnd(), result.Lines);
        Assert.Equal(["STAT Playing Ejected", "STAT Ejected Quitting", "TTFN Goodbye."], result.Lines[^3..]);
        Assert.Equal("3", _folder.Order);
    }
}
