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
            agent.Start("--output", "device").Request(1, 1);
            Assert.Equal(0.25, first.LevelOf(1000), 0.005);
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
    public void NoCardAndNoChoice_IsSaidPlainlyAndTheQueueRunsOnNull()
    {
        using var agent = new Agent().With("a.wav", Media.Wav(Sound.Noise(0.1, seed: 1)));

        agent.StartWith(agent.Music).Request(1);

        agent.WaitUntil(() => agent.Queue == "");
        Assert.Contains("There is no sound card", agent.Process.Errors);
        Assert.Equal("degraded", agent.Snmp.Get("jbHealth.0"));
        Assert.Contains("Sound goes to null", agent.Process.Output);
    }
}
