namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>A PulseAudio server of the test's own, with one null sink, and a recording of that sink.</summary>
internal sealed class PulseAudio : IDisposable
{
    public const string CardName = "Test-Speakers";

    private readonly TempFolder _folder;
    private readonly Dictionary<string, string> _environment;
    private readonly ChildProcess _server;
    private readonly ChildProcess _recorder;
    private int _forgotten;

    public PulseAudio(Agent agent)
    {
        _folder = agent.Folder;
        var socket = _folder["pulse/socket"];
        File.Delete(socket);
        File.WriteAllBytes(_folder["monitor.pcm"], []);
        agent.Environment["PULSE_SERVER"] = "unix:" + socket;
        _environment = new Dictionary<string, string>(agent.Environment)
        {
            ["HOME"] = _folder["pulse"],
            ["XDG_RUNTIME_DIR"] = _folder["pulse"],
            ["XDG_CONFIG_HOME"] = _folder["pulse"],
            ["DBUS_SESSION_BUS_ADDRESS"] = "unix:path=/nonexistent",
        };
        Tool.Find("pactl");
        _server = new ChildProcess(
            "pulseaudio",
            [
                "-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no", "--disable-shm=yes", "--realtime=no",
                "-L", $"module-null-sink sink_name=test rate=44100 format=s16le norewinds=1 sink_properties=device.description={CardName}",
                "-L", $"module-native-protocol-unix auth-anonymous=1 socket={socket}",
            ],
            _environment);
        Wait.Until(() => Tool.Run("pactl", ["info"], _environment).ExitCode == 0, () => _server.All);
        _recorder = new ChildProcess(
            "parec", ["--device=test.monitor", "--format=s16le", "--rate=44100", "--channels=2", "--latency-msec=50", "--raw", _folder["monitor.pcm"]], _environment);
        Wait.Until(() => Recorded.Length > 0, () => _recorder.All);
    }

    public short[] Recorded => Sound.FromBytes(File.ReadAllBytes(_folder["monitor.pcm"]))[_forgotten..];

    /// <summary>Waits for a second of a tone, and gives its level. A dropout on a busy machine only lowers a block's level, so a high one counts.</summary>
    public double LevelOf(double hertz)
    {
        List<double> levels = [];
        Wait.Until(() => (levels = [.. Recorded.Chunk(440).SkipLast(1).Select(block => Sound.Level(block, hertz)).Where(level => level > 0.01).Order()]).Count >= 200);
        return levels[levels.Count * 9 / 10];
    }

    /// <summary>Drops what has been recorded, so that only new sound counts.</summary>
    public void Forget() => _forgotten += Recorded.Length;

    public void Control(params string[] arguments) => Tool.Run("pactl", arguments, _environment).Succeeded();

    public void Send(Signal signal) => _server.Send(signal);

    public void Dispose()
    {
        _recorder.Dispose();
        _server.Dispose();
    }
}
