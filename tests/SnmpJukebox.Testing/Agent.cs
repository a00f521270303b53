using System.Net;

namespace SnmpJukebox.Testing;

/// <summary>The real program as a process, with a folder for its music, its state and its sound.</summary>
public sealed class Agent : IDisposable
{
    private ChildProcess? _process;
    private UdpManager? _manager;

    public TempFolder Folder { get; } = new();

    public string Music => Folder.Subfolder("music");

    public string Database => Folder["state/jukebox.db"];

    /// <summary>Whatever the machine has, the agent finds no sound card unless a test gives it one.</summary>
    public Dictionary<string, string> Environment { get; } = new() { ["SDL_AUDIO_DRIVER"] = "pulseaudio", ["PULSE_SERVER"] = "unix:/nonexistent" };

    /// <summary>The program, after whatever is to run it.</summary>
    public string[] Command { get; set; } = [Repository.Program];

    /// <summary>The value of --http.</summary>
    public string Http { get; set; } = "off";

    public ChildProcess Process => _process!;

    public IPEndPoint Address { get; } = Ports.Free();

    /// <summary>One source port for the life of this object.</summary>
    public UdpManager Manager => _manager ??= new UdpManager(Address);

    public NetSnmp Snmp => new(Address.ToString(), Folder);

    /// <summary>All that has come out of pipe: since the last start.</summary>
    public short[] Played => Sound.FromBytes(File.ReadAllBytes(Folder["out.pcm"]));

    /// <summary>Rows of auQueueTable as "index=song".</summary>
    public string Queue => string.Join(' ', Manager.Walk(Oids.QueueSong).Select(row => $"{Oids.LastArc(row.Oid)}={row.Number}"));

    /// <summary>An agent whose songs are long enough that the queue stands still.</summary>
    public static Agent WithLongSongs(int count = 3)
    {
        var agent = new Agent();
        for (var song = 1; song <= count; song++)
        {
            agent.Folder.Write($"music/{song}.mp3", Media.SilentMp3(frames: 10_000, seed: song));
        }

        return agent;
    }

    /// <summary>Writes the settings file, and gives the flags that name it.</summary>
    public string[] Settings(string toml) => ["--config", Folder.WriteText("settings.toml", toml)];

    public Agent With(string path, byte[] content)
    {
        Folder.Write("music/" + path, content);
        return this;
    }

    /// <summary>Starts it with its music and with pipe: into a file, and waits for the scan. It keeps its port over restarts.</summary>
    public Agent Start(params string[] flags) =>
        StartWith([Music, .. flags.Contains("--output") ? [] : (string[])["--output", "pipe:" + Folder["out.pcm"]], .. flags]);

    public Agent StartWith(params string[] arguments)
    {
        Launch(arguments).WaitFor(arguments.Contains("--config") ? "Engine id" : "snmpwalk");
        Process.WaitFor("Scan finished");
        return this;
    }

    public ChildProcess Launch(params string[] arguments)
    {
        _process?.Dispose();

        // Under nohup or in a script's background it would inherit these signals as ignored.
        string[] program = ["--default-signal=HUP,INT", Tool.Find(Command[0]), .. Command[1..]];
        return _process = new ChildProcess("env", [.. program, "serve", "--state", Folder["state"], "--listen", Address.ToString(), "--http", Http, .. arguments], Environment, Folder.Root);
    }

    public void Request(params int[] songs) => Snmp.Set(string.Join(' ', songs.Select((song, i) => $"auReqSongId.{i + 1} = {song} auReqEntryStatus.{i + 1} = createAndGo")));

    /// <summary>Creates a row of jbRequestTable.</summary>
    public static string Asking(int id, string place = "end", string kind = "song", int seconds = 0) =>
        $"jbRequestId.1 = {id} jbRequestPlace.1 = {place} jbRequestKind.1 = {kind} jbRequestSeconds.1 = {seconds} jbRequestStatus.1 = createAndGo";

    public short[] Play(params int[] songs)
    {
        var before = Played.Length;
        Request(songs);
        WaitUntil(() => Queue == "");
        return Played[before..];
    }

    public void WaitUntil(Func<bool> condition, [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(condition))] string what = "") =>
        Wait.Until(condition, () => Process.All, what);

    public void Dispose()
    {
        _manager?.Dispose();
        _process?.Dispose();
        Folder.Dispose();
    }
}
