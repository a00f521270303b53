namespace SnmpJukebox.EndToEnd.Tests;

public sealed class PlayTests : IDisposable
{
    private const int Frames = 8000;

    private readonly TempFolder _folder = new();
    private readonly Dictionary<string, string> _environment = new() { ["AUDIODEV"] = "pipe:out.pcm", ["SDL_AUDIO_DRIVER"] = "pulseaudio", ["PULSE_SERVER"] = "unix:/nonexistent" };

    // Every sample of a file is its number times 1000, so the output tells what has played.
    public PlayTests()
    {
        for (var number = 1; number <= 3; number++)
        {
            _folder.Write($"album/{number}.wav", Media.Wav(Level(number, Frames)));
        }

        _folder.Write("long.wav", Media.Wav(Level(9, 60 * 44_100)));
    }

    private short[] Played => File.Exists(_folder["out.pcm"]) ? Sound.FromBytes(File.ReadAllBytes(_folder["out.pcm"])) : [];

    private string Order => string.Concat(Played.Chunk(2 * Frames).Select(file => file.Distinct().ToArray() is [var level] && file.Length == 2 * Frames ? $"{level / 1000.0}" : "?"));

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("play album/2.wav album", "2123")]
    [InlineData("play album/list.m3u", "31")]
    [InlineData("play list.pls", "213")]
    [InlineData("play --list names.txt", "231")]
    [InlineData("play --list album/list.m3u", "31")]
    [InlineData("play < album/3.wav", "3")]
    [InlineData("cat album/2.wav | play - <(cat album/1.wav)", "21")]
    [InlineData("AUDIOPATH=nowhere:album play 3.wav", "3")]
    [InlineData("play -v 50 album/2.wav", "1")]
    public void Play_GivesEverySampleWithoutAGap(string line, string order)
    {
        _folder.WriteText("album/list.m3u", "\uFEFF#EXTM3U\r\n3.wav\r\n..\\album\\1.wav\r\n");
        _folder.WriteText("list.pls", "[playlist]\nFile1=ALBUM/2.wav\nFile2=D:\\Music\\album\\1.wav\nFile3=album/%33.wav");
        _folder.WriteText("names.txt", "album/2.wav\r\n\r\nalbum/list.m3u");

        Assert.Equal(("", order), (Shell(line).Succeeded().All, Order));
    }

    [Fact]
    public void BadFiles_AreReportedAndSkipped()
    {
        _folder.WriteText("bad.mp3", "This is no music.");

        var result = Shell("play album/1.wav bad.mp3 gone.wav album/3.wav");

        Assert.Equal((1, "13"), (result.ExitCode, Order));
        Assert.Matches("^snmpjukebox: Skipped gone.wav: .*\nsnmpjukebox: Skipped bad.mp3: .*\n$", result.Errors);
        Assert.Equal(1, Shell("play --loop bad.mp3").ExitCode);
        Assert.Contains("is a folder", Shell("play --list album").Errors);
        Assert.Equal((2, 44 + (4 * Frames)), (Shell("play -d wav:album/1.wav album").ExitCode, (int)new FileInfo(_folder["album/1.wav"]).Length));
    }

    [Fact]
    public void ShuffleWithLoop_PlaysEachOnceInARound()
    {
        using var player = Start("--shuffle", "--loop", "album");
        Wait.Until(() => Played.Length > 6 * 2 * Frames, () => player.All);

        Assert.Equal(130, player.Stop().ExitCode);
        Assert.All(Order[..6].Chunk(3), round => Assert.Equal("123", string.Concat(round.Order())));
    }

    [Fact]
    public void ADeviceThatDoesNotOpen_IsWaitedForUnlessImmediate()
    {
        Assert.Equal(1, Shell("play -i -d device album").ExitCode);

        using var player = Start("-V", "-d", "device", "album");
        player.WaitFor("Waiting for device");
        Assert.False(player.HasExited);
        Assert.Equal("snmpjukebox: Resampling album/1.wav from 44100 Hz to 48000 Hz.\n", Shell("play -V --rate 48000 album/1.wav").Errors);
    }

    [Fact]
    public void Remote_TakesCommandsAndTellsEvents()
    {
        using var player = Start("--remote");

        foreach (var (command, answer) in ((string, string)[])
            [("load long.wav", "track 1 long.wav"), ("pause", "state paused"), ("seek 30", "position 30.000 60.000"), ("dance", "error The commands are"),
            ("load gone.wav", "error Skipped gone.wav"), ("append album\nremove 2\nremove 1\nplay", "track 2 album/3.wav"), ("eject\nplay", "error The list is empty")])
        {
            player.Input.WriteLine(command);
            player.WaitFor(answer);
        }

        player.Input.WriteLine("quit");
        Assert.Equal("", player.WaitForExit().Errors);
        Assert.Equal("923", string.Concat(Played.Distinct().Select(level => level / 1000)));
    }

    [Theory]
    [InlineData("load long.wav\npause\nseek 59.5\nplay", "1")]
    [InlineData("append album\nappend long.wav\nplay 3\npause\nnext\nseek 59.5\nplay", "4")]
    public void Remote_TellsATrackThatStartsInItsMiddle(string commands, string last)
    {
        using var player = Start("--remote");

        player.Input.WriteLine(commands);
        player.Input.Close();

        Assert.Single(player.WaitForExit().Lines, $"track {last} long.wav");
    }

    [Fact]
    public void Remote_TellsNoNewTrackForASeekToTheStart()
    {
        using var player = Start("--remote", "long.wav");
        player.WaitFor("track 1");
        var before = Played.Length;

        player.Input.WriteLine("seek 0");
        Wait.Until(() => Played.Length > before + 88_200);
        player.Input.WriteLine("quit");

        Assert.Single(player.WaitForExit().Lines, line => line.StartsWith("track", StringComparison.Ordinal));
    }

    [Fact]
    public void Remote_PlaysWhatIsAppendedToALoopInThisRound()
    {
        using var player = Start("--remote", "--loop");

        player.Input.WriteLine("append album/1.wav\nappend album/2.wav\nappend album/3.wav\nplay");

        Wait.Until(() => Played.Length > 6 * 2 * Frames, () => player.All);
        Assert.StartsWith("123123", Order);
    }

    [Fact]
    public void Remote_PlaysAWholeNewRoundOfAShuffledList()
    {
        using var player = Start("--remote", "--shuffle", "album");
        player.WaitFor("state stopped");

        player.Input.WriteLine("play");
        player.Input.Close();

        player.WaitForExit().Succeeded();
        Assert.Equal("112233", string.Concat(Order.Order()));
    }

    [Fact]
    public void Remote_EndsWithItsReader() => Assert.Equal(["state playing"], Shell("play --remote --loop album < /dev/null | head -1").Succeeded().Lines);

    [Fact]
    public void InterruptedReadOfAPipe_LeavesNoFile()
    {
        var spool = _environment["TMPDIR"] = _folder.Subfolder("spool");
        using var player = Start();
        Wait.Until(() => Directory.EnumerateDirectories(spool).SelectMany(Directory.EnumerateFiles).Any());

        Assert.Equal(130, player.Stop().ExitCode);
        Assert.Empty(Directory.GetDirectories(spool));
    }

    [Fact]
    public void InTheBackgroundOfATerminal_ItPlaysToTheEnd()
    {
        using var terminal = PseudoTerminal.RunScript($"set -m; '{Repository.Program}' play -d pipe:out.pcm album & wait $!", _folder.Root);

        terminal.WaitForExit().Succeeded();
        Assert.Equal("123", Order);
    }

    [Fact]
    public void OnATerminal_ANamedFileIsFoundByItsTags()
    {
        _folder.Write("x.mp3", [.. Id3.V23("TPE1=Oriole"), .. Media.SilentMp3(100, 1)]);
        using var terminal = PseudoTerminal.Run("play -d null --loop long.wav x.mp3", _folder.Root);
        terminal.WaitFor("playing");

        terminal.Input.Write("/oriole");

        terminal.WaitFor("/oriole_   enter plays the first");
    }

    [Fact]
    public void OnATerminal_KeysPauseSeekAndSearch()
    {
        using (var alone = PseudoTerminal.Run("play -d null"))
        {
            Assert.Equal(2, alone.WaitForExit().ExitCode);
        }

        using var terminal = PseudoTerminal.Run("play -d pipe:out.pcm long.wav album", _folder.Root);
        foreach (var (keys, shown) in ((string, string)[])[("", "playing"), (" ", "paused"), ("\eOC", " 0:1"), ("n", "2/4  1.wav"), ("/3", "  3.wav")])
        {
            terminal.Input.Write(keys);
            terminal.WaitFor(shown);
        }

        terminal.Input.Write('\r');
        terminal.WaitForExit().Succeeded();
        Assert.Equal([3000], Played.Distinct().Where(level => level != 9000));
    }

    private static short[] Level(int number, int frames) => [.. Enumerable.Repeat((short)(1000 * number), 2 * frames)];

    private ChildProcess Start(params string[] arguments) => new(Repository.Program, ["play", .. arguments], _environment, _folder.Root);

    private ToolResult Shell(string line) => Tool.Run("bash", ["-c", $"play() {{ '{Repository.Program}' play \"$@\"; }}; {line}"], _environment, _folder.Root);
}
