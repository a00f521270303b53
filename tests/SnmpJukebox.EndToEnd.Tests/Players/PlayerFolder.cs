namespace SnmpJukebox.EndToEnd.Tests.Players;

/// <summary>Songs whose samples tell what has played, and the players that run among them.</summary>
internal sealed class PlayerFolder : IDisposable
{
    public const int Frames = 4410;

    private readonly TempFolder _folder = new();

    // Every sample of album/N.wav is N times 1000.
    public PlayerFolder()
    {
        for (var number = 1; number <= 5; number++)
        {
            Write($"album/{number}.wav", Song(number));
        }
    }

    /// <summary>A minute whose left channel is the time in hundredths of a second, and whose right counts the frames within one.</summary>
    public static short[] Clock { get; } =
        [.. Enumerable.Range(0, 60 * Sound.Rate).SelectMany(frame => new[] { (short)(frame / 441), (short)(frame % 441) })];

    public Dictionary<string, string> Environment { get; } = new()
    {
        ["AUDIODEV"] = "pipe:out.pcm",
        ["SDL_AUDIO_DRIVER"] = "pulseaudio",
        ["PULSE_SERVER"] = "unix:/nonexistent",
    };

    public string Root => _folder.Root;

    public short[] Played => File.Exists(this["out.pcm"]) ? Sound.FromBytes(File.ReadAllBytes(this["out.pcm"])) : [];

    /// <summary>The numbers of the album's songs that have played, with ? for anything else.</summary>
    public string Order => string.Concat(Played.Chunk(2 * Frames).Select(NumberOf));

    public string this[string name] => _folder[name];

    public static byte[] Song(int number) => Media.Wav([.. Enumerable.Repeat((short)(1000 * number), 2 * Frames)]);

    public static short[] ClockFrom(double seconds) => Clock[(2 * (int)Math.Round(seconds * Sound.Rate))..];

    public void Write(string name, byte[] content) => _folder.Write(name, content);

    public void WriteText(string name, string text) => _folder.WriteText(name, text);

    public void WriteClock() => Write("clock.wav", Media.Wav(Clock));

    public ChildProcess Start(params string[] arguments) => new(Repository.Program, ["as", .. arguments], Environment, Root);

    /// <summary>Runs a line of bash, in which each player's name is a link to the program.</summary>
    public ToolResult Shell(string line)
    {
        foreach (var name in (string[])["audioplay", "auplayer", "playslave", "pm123"])
        {
            File.Delete(this[$"bin/{name}"]);
            File.CreateSymbolicLink(this[$"bin/{name}"], Repository.Program);
        }

        return Tool.Run("bash", ["-c", $"exec < /dev/null; PATH=$PWD/bin:$PATH; {line}"], Environment, Root);
    }

    /// <summary>Sends all of the commands, and waits for the end.</summary>
    public ToolResult Converse(string player, params string[] commands)
    {
        WriteText("commands.txt", string.Join('\n', commands));
        return Shell($"{player} < commands.txt");
    }

    public void Dispose() => _folder.Dispose();

    private static string NumberOf(short[] song) =>
        song.Length == 2 * Frames && song.Distinct().ToArray() is [var level] ? $"{level / 1000.0}" : "?";
}
