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
