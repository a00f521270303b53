using System.Net.Sockets;
using System.Runtime.Versioning;

namespace SnmpJukebox.EndToEnd.Tests;

public sealed class DoctorTests : IDisposable
{
    private const double ChimeHertz = 784;

    private readonly Agent _agent = Agent.WithLongSongs(1);

    [Fact]
    public void SoundMachine_PassesAndPlaysAChimeAndLeavesNoFile()
    {
        using var pulse = new PulseAudio(_agent);

        var result = Doctor("--sound").Succeeded();

        string[] subjects =
            ["libssl", "settings", "agent", "music", "state", "port", "zone", "sound", "mixer", "speech", "clock", "database", "disk"];
        Assert.All(subjects, subject => Assert.Contains(result.Lines, line => line[6..].StartsWith(subject, StringComparison.Ordinal)));
        Wait.Until(() => HasChimed(pulse));
        Assert.False(Directory.Exists(_agent.Folder["state"]));
    }

    [Fact]
    public void BesideARunningAgent_ItsPortIsNoFaultAndTheChimeHasAReceipt()
    {
        using var pulse = new PulseAudio(_agent);
        _agent.StartWith(Settings());

        var result = Doctor("--sound").Succeeded();

        Assert.Contains("is in use, as it is while the agent runs", result.Output);
        Assert.Contains("through the agent: default: heard", result.Output);
        Assert.Contains("jukebox.db is whole", result.Output);
        Wait.Until(() => HasChimed(pulse));
    }

    [Fact]
    public void SeveralFaults_EachHasItsLineAndTheStatusIsOne()
    {
        using var squatter = new UdpClient(_agent.Address);
        _agent.Folder.WriteText("state/jukebox.db", new string('x', 5000));
        var settings = Settings("announcements.speech = ['false']");
        Directory.Delete(_agent.Music, recursive: true);

        var result = Tool.Run(Repository.Program, ["doctor", .. settings], _agent.Environment);

        Assert.Equal(1, result.ExitCode);
        Assert.Equal(["settings", "port", "zone", "speech", "database"], Faults(result).Select(line => line[6..14].Trim()));
        Assert.Equal([_agent.Database], Directory.GetFiles(_agent.Folder["state"]));
    }

    [Fact]
    public void ControllersPorts_TakenRepeatedOrMissingOnesMustBeMended()
    {
        var (free, taken) = (Ports.Free(), Ports.Free());
        using var squatter = new TcpListener(taken);
        squatter.Start();
        var settings = _agent.Settings($$"""
            music = ['music']
            state = 'state'
            snmp.listen = ['{{_agent.Address}}', 'tcp:{{_agent.Address}}']
            web.listen = 'off'
            zone = [{ name = 'default', output = 'null' }]
            controller = [
              { protocol = 'bemix', listen = 'tcp:{{free}}' },
              { protocol = 'acoustics', listen = 'tcp:{{taken}}' },
              { protocol = 'bemix', listen = 'tcp:{{_agent.Address}}' },
              { protocol = 'qsonix', listen = 'serial:{{_agent.Folder["ttyUSB0"]}}:9600' },
            ]
            """);

        var result = Tool.Run(Repository.Program, ["doctor", .. settings], _agent.Environment);

        Assert.Contains($"controller's tcp:{free} is free", result.Output);
        Assert.Collection(
            Faults(result),
            line => Assert.Contains($"controller's tcp:{taken} is in use by another program", line),
            line => Assert.Contains($"controller's tcp:{_agent.Address} is named twice", line),
            line => Assert.Contains("ttyUSB0 does not exist", line));
    }

    [Fact]
    public void DamagedDatabase_IsMendedByTheLineThatIsShown()
    {
        _agent.Start().Process.Stop();
        File.Copy(_agent.Database, Path.Join(_agent.Folder.Subfolder("state/backups"), "jukebox-2026-03-01.db"));
        using (var database = File.OpenHandle(_agent.Database, access: FileAccess.Write))
        {
            RandomAccess.Write(database, new byte[8192], fileOffset: 4096);
        }

        var fault = Assert.Single(Faults(Doctor()), line => line.StartsWith("MEND  database", StringComparison.Ordinal));

        var mend = fault.Split('`')[^2].Split(' ');
        Assert.Equal(["snmpjukebox", "restore", mend[2], "--state", _agent.Folder["state"]], mend);
        Tool.Run(Repository.Program, mend[1..]).Succeeded();
        Assert.Contains("jukebox.db is whole", Doctor().Output);
    }

    [Fact]
    public void AsRoot_MusicInTheStateFolderNeedNotBeWritableButTheAgentsFilesMust()
    {
        Assert.SkipUnless(Environment.IsPrivilegedProcess, "Only root can ask in another user's name.");
        Directory.Move(_agent.Music, Path.Join(_agent.Folder.Subfolder("state"), "music"));
        Directory.CreateSymbolicLink(_agent.Folder["music"], "state/music");
        Tool.Run("chmod", "-R", "a+rX", _agent.Folder.Root).Succeeded();
        Tool.Run("chown", "nobody", _agent.Folder["state"]).Succeeded();
        Assert.Contains("The user nobody can write", Doctor().Output);

        var rootsFile = _agent.Folder.WriteText("state/jukebox.engine", "");

        Assert.Contains($"The user nobody cannot write {rootsFile}", Doctor().Output);
    }

    [Fact]
    public void MutedMixerAtZero_IsMendedByTheLineThatIsShown()
    {
        using var pulse = new PulseAudio(_agent);
        _agent.Environment["SDL_AUDIO_DRIVER"] = "alsa";
        const string alsa = "pcm.default { type pulse } ctl.default { type pulse }";
        _agent.Environment["ALSA_CONFIG_PATH"] = _agent.Folder.WriteText("alsa.conf", alsa);
        Tool.Run("amixer", ["sset", "Master", "0", "mute"], _agent.Environment).Succeeded();

        var mend = Assert.Single(Faults(Doctor())).Split('`')[1];

        Assert.Equal("amixer -M sset Master 80% unmute", mend);
        Tool.Run("sh", ["-c", mend], _agent.Environment).Succeeded();
        Assert.Contains("No main control is muted", Doctor().Succeeded().Output);
    }

    [Fact]
    [UnsupportedOSPlatform("windows")]
    public void AsRoot_MusicThatTheServiceUserCannotReadIsNamed()
    {
        Assert.SkipUnless(Environment.IsPrivilegedProcess, "Only root can ask in another user's name.");
        Tool.Run("chmod", "-R", "a+rX", _agent.Folder.Root).Succeeded();
        Tool.Run("chown", "nobody", _agent.Folder.Subfolder("state")).Succeeded();
        File.SetUnixFileMode(_agent.Folder["music/1.mp3"], UnixFileMode.UserRead);

        var result = Doctor();

        Assert.Contains(Faults(result), line => line.Contains($"The user nobody cannot read {_agent.Folder["music/1.mp3"]}"));
        Assert.Contains("The user nobody can write", result.Output);
    }

    [Fact]
    public void MissingLibssl_IsNamedAndNothingAborts()
    {
        _agent.Folder.WriteText("lib/libssl.so.3", "");
        _agent.Folder.WriteText("lib/libssl.so.1.1", "");
        _agent.Environment["LD_LIBRARY_PATH"] = _agent.Folder["lib"];

        var result = Doctor();

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("install the package libssl3", Assert.Single(Faults(result)));
    }

    public void Dispose() => _agent.Dispose();

    private static IEnumerable<string> Faults(ToolResult result) =>
        result.Lines.Where(line => line.StartsWith("MEND", StringComparison.Ordinal));

    private static bool HasChimed(PulseAudio pulse) => pulse.Recorded.Chunk(4410).Any(block => Sound.Level(block, ChimeHertz) > 0.05);

    private string[] Settings(string more = "") =>
        _agent.Settings($"music = ['music']\nstate = 'state'\nsnmp.listen = ['{_agent.Address}']\nweb.listen = 'off'\n{more}");

    private ToolResult Doctor(params string[] flags) =>
        Tool.Run(Repository.Program, ["doctor", .. Settings(), .. flags], _agent.Environment);
}
