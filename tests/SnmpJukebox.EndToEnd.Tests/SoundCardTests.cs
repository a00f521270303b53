namespace SnmpJukebox.EndToEnd.Tests;

public class SoundCardTests
{
    private static readonly byte[] Tone = Media.Wav(Sound.Tones(60, 0.5, [1000]));

    [Theory]
    [InlineData]
    [InlineData("--output", "device:speakers")]
    public void Song_ReachesPulseAudioAtItsLevel(params string[] flags)
    {
        using var agent = new Agent().With("a.wav", Tone);
        using var pulse = new PulseAudio(agent);

        agent.StartWith([agent.Music, .. flags]).Request(1);

        Assert.Equal(0.25, pulse.LevelOf(1000), 0.005);
        Assert.Equal([PulseAudio.CardName], Tool.Run(Repository.Program, ["devices"], agent.Environment).Succeeded().Lines);
    }

    [Fact]
    public void ChosenCardThatIsMissing_IsWaitedForWithTheQueueKept()
    {
        using var agent = new Agent().With("a.wav", Tone);
        agent.Environment["PULSE_SERVER"] = "unix:" + agent.Folder["pulse/socket"];
        agent.Start("--output", "device").Request(1);
        agent.Process.WaitFor("The output has failed");
        Assert.Equal("1=1", agent.Queue);

        using var pulse = new PulseAudio(agent);

        Assert.Equal(0.25, pulse.LevelOf(1000), 0.005);
    }

    [Fact]
    public void CardThatGoesAndReturns_LeavesTheAgentAnsweringAndPlayResumes()
    {
        using var agent = new Agent().With("a.wav", Tone);
        using (var first = new PulseAudio(agent))
        {
            PlayUntilHeard(agent, first, 1, 1);
        }

        agent.Process.WaitFor("The output has failed");
        agent.Snmp.Set("auHwCtlVolume.0 = 80");
        agent.WaitUntil(() => agent.Snmp.Get("jbHealth.0") == "failed");
        Assert.Equal("1=1 2=1", agent.Queue);

        using var second = new PulseAudio(agent);

        Assert.Equal(0.4, second.LevelOf(1000), 0.005);
        Assert.Equal("ok", agent.Snmp.Get("jbHealth.0"));
        Assert.Equal("1=1 2=1", agent.Queue);
    }

    [Fact]
    public void FrozenSoundServer_IsAFailureUntilItThaws()
    {
        using var agent = new Agent().With("a.wav", Tone);
        using var pulse = new PulseAudio(agent);
        PlayUntilHeard(agent, pulse, 1);

        pulse.Send(Signal.Stop);
        agent.Process.WaitFor("the sound card has stopped taking samples");
        agent.Process.WaitFor("the sound system does not answer");
        Assert.Equal(("failed", "1=1"), (agent.Snmp.Get("jbHealth.0"), agent.Queue));
        pulse.Forget();
        pulse.Send(Signal.Continue);

        Assert.Equal(0.25, pulse.LevelOf(1000), 0.005);
        Assert.Equal("ok", agent.Snmp.Get("jbHealth.0"));
    }

    [Fact]
    public void FrozenSoundServer_DoesNotKeepTheAgentFromStopping()
    {
        using var agent = new Agent().With("a.wav", Tone);
        using var pulse = new PulseAudio(agent);
        PlayUntilHeard(agent, pulse, 1);

        pulse.Send(Signal.Stop);

        Assert.Equal(0, agent.Process.Stop().ExitCode);
    }

    [Fact]
    public void CardThatStalls_FailsItsOwnZoneAlone()
    {
        using var agent = new Agent().With("a.wav", Tone);
        using var pulse = new PulseAudio(agent);
        pulse.Control("load-module", "module-null-sink", "sink_name=cellar", "norewinds=1", "sink_properties=device.description=Cellar");
        pulse.Control("suspend-sink", "cellar", "1");
        const string zones = "zone = [{ name = 'cellar', output = 'device:cellar' }, { name = 'cafe', output = 'device:late' }]";
        agent.StartWith([agent.Music, .. agent.Settings(zones)]);

        agent.Request(1);
        agent.Process.WaitFor("zone cellar: the sound card has stopped taking samples");

        // Only now does the cafe have a card to open, so no stream of its own has helped the cellar's to close.
        pulse.Control("load-module", "module-remap-sink", "master=test", "sink_properties=device.description=Late");
        (agent.Snmp with { Credentials = "-v2c -c private@cafe" }).Set(Agent.Asking(1));

        Assert.Equal(0.25, pulse.LevelOf(1000), 0.005);
    }

    [Fact]
    public void NoCardAndNoChoice_IsSaidPlainlyAndTheQueueRunsOnNull()
    {
        using var agent = new Agent().With("a.wav", Media.Wav(Sound.Noise(0.1, seed: 1)));

        agent.StartWith(agent.Music).Request(1);

        agent.WaitUntil(() => agent.Queue == "");
        Assert.Contains("There is no sound card", agent.Process.Errors);
        Assert.Equal("degraded", agent.Snmp.Get("jbHealth.0"));
        Assert.Contains("Sound goes to null", agent.Process.Output);
    }

    [Fact]
    public void LateCardAndNoChoice_IsTakenUpAndOnlyThenAreAnnouncementsHeard()
    {
        using var agent = new Agent().With("a.wav", Tone);
        agent.Environment["PULSE_SERVER"] = "unix:" + agent.Folder["pulse/socket"];
        agent.StartWith(agent.Music).Request(1);
        string[] chime = ["announce", "--message", "chime", "--wait", "--agent", $"{agent.Address}"];
        Assert.Contains("outputFailed (there is no sound card)", Tool.Run(Repository.Program, chime).Output);

        using var pulse = new PulseAudio(agent);

        Assert.Equal(0.25, pulse.LevelOf(1000), 0.005);
        agent.WaitUntil(() => agent.Snmp.Get("jbHealth.0") == "ok");
        Assert.Equal("device", agent.Snmp.Get("jbZoneOutput.1"));
        Assert.Contains("default: heard", Tool.Run(Repository.Program, chime).Output);
    }

    [Fact]
    public void AlsaDefaultThatComesLate_IsTakenUp()
    {
        using var agent = new Agent().With("a.wav", Tone);
        using var pulse = new PulseAudio(agent);
        agent.Environment["SDL_AUDIO_DRIVER"] = "alsa";
        agent.Environment["ALSA_CONFIG_PATH"] = agent.Folder.WriteText("alsa.conf", "pcm.other { type null }");
        agent.StartWith(agent.Music).Request(1);
        Assert.Equal("degraded", agent.Snmp.Get("jbHealth.0"));

        agent.Folder.WriteText("alsa.conf", "pcm.default { type pulse }");

        Assert.Equal(0.25, pulse.LevelOf(1000), 0.005);
        Assert.DoesNotContain("ALSA lib", agent.Process.Errors);
    }

    [Fact]
    public void MutedMixerOfTheCardInUse_DegradesHealthUntilItIsMended()
    {
        using var agent = new Agent().With("a.wav", Tone);
        using var pulse = new PulseAudio(agent);

        // The agent knows its card by the name of the file that ALSA opens.
        var alsa = $$"""
            pcm.default { type file; file "{{agent.Folder["pcmC7D0p"]}}"; slave.pcm { type pulse } }
            ctl.hw { @args [ CARD ]; @args.CARD { type string }; type pulse }
            """;
        agent.Environment["SDL_AUDIO_DRIVER"] = "alsa";
        agent.Environment["ALSA_CONFIG_PATH"] = agent.Folder.WriteText("alsa.conf", alsa);
        pulse.Control("set-sink-mute", "test", "1");
        agent.StartWith(agent.Music).Request(1);

        agent.WaitUntil(() => agent.Snmp.Get("jbHealth.0") == "degraded");
        Assert.Contains("run `amixer -c 7 sset Master unmute`", agent.Snmp.Get("jbHealthText.0"));
        pulse.Control("set-sink-mute", "test", "0");
        agent.WaitUntil(() => agent.Snmp.Get("jbHealth.0") == "ok");
    }

    [Theory]
    [InlineData("devices")]
    [InlineData("play", "-i", "a.wav")]
    public void MissingLibasound_IsNamedWithItsPackageAndNothingElse(params string[] arguments)
    {
        using var folder = new TempFolder();
        folder.Write("a.wav", Tone);

        // The loader gives up at a file that is no library.
        folder.WriteText("lib/libasound.so.2", "");
        Dictionary<string, string> environment = new() { ["LD_LIBRARY_PATH"] = folder["lib"], ["SDL_AUDIO_DRIVER"] = "alsa,jack" };

        var errors = Tool.Run(Repository.Program, arguments, environment, folder.Root).Errors.Trim();

        Assert.Contains("libasound.so.2 is missing; install the package libasound2", Assert.Single(errors.Split('\n')));
    }

    private static void PlayUntilHeard(Agent agent, PulseAudio pulse, params int[] songs)
    {
        agent.Start("--output", "device").Request(songs);
        Assert.Equal(0.25, pulse.LevelOf(1000), 0.005);
    }
}
