using System.Text;

namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>Speech through real engines, and through programs that misbehave.</summary>
public class SpeechTests
{
    // As the docs give it: flite reads its output back, so that cannot be a pipe.
    private const string Flite = """["sh", "-c", 'f=$(mktemp) && flite -o "$f" && cat "$f"; rm -f "$f"']""";

    [Fact]
    public void DefaultVoice_IsEspeakNgAtTheZonesLevel()
    {
        using var agent = Agent.WithLongSongs(1).Start();
        Tool.Run("espeak-ng", "-w", agent.Folder["own.wav"], "The lift is out of order").Succeeded();
        var own = Sound.FromBytes(File.ReadAllBytes(agent.Folder["own.wav"]).AsSpan(44));

        Assert.Equal("heard", Say(agent, "The lift is out of order"));

        // Its 22,050 mono samples a second become 44,100 stereo ones.
        Assert.Equal(4, (double)agent.Played.Length / own.Length, 0.05);
        Assert.Equal(0.7, Rms(agent.Played) / Rms(own), 0.03);
    }

    [Fact]
    public void Flite_SpeaksAfterTheChime()
    {
        Tool.Find("flite");
        using var agent = Agent.WithLongSongs(1);
        var chime = Sound.Noise(0.1, seed: 1);
        agent.Folder.Write("messages/ding.wav", Media.Wav(chime));
        agent.Start(agent.Settings($"[announcements]\nfolder = 'messages'\nchime = 'ding'\nspeech = {Flite}"));
        agent.Snmp.Set("jbAnnouncementVolume.0 = 100");

        Assert.Equal("heard", Say(agent, "Good morning"));

        Sound.AssertSame(chime, agent.Played.AsSpan(0, chime.Length));
        Assert.InRange(agent.Played.Length - chime.Length, 2 * 0.5 * Sound.Rate, 2 * 3 * Sound.Rate);
        Assert.InRange(Rms(agent.Played[chime.Length..]), 500, 20_000);
    }

    [Theory]
    [InlineData("--help -w out.wav", "--help -w out.wav")]
    [InlineData("$(touch x) `touch x`; café", "$(touch x) `touch x`; café")]
    [InlineData("[[h@l'oU]] there", "h@l'oU there")]
    [InlineData("<break time=\"60s\"/>on", "break time=\"60s\"/ on")]
    [InlineData("a\u000150S\u001b\0\u202eb\r\nc", "a 50S b c")]
    public void Text_ReachesTheProgramAsWordsOnItsInputAlone(string text, string given)
    {
        using var agent = Agent.WithLongSongs(1);
        var beep = agent.Folder.Write("beep.wav", Media.Wav(Sound.Tones(0.05, 0.5, [500])));
        agent.Start(agent.Settings($"""announcements.speech = ["sh", "-c", 'echo $# >arguments; cat >text; cat {beep}']"""));

        Assert.Equal("heard", Say(agent, text));

        Assert.Equal(given + "\n", File.ReadAllText(agent.Folder["text"]));
        Assert.Equal("0\n", File.ReadAllText(agent.Folder["arguments"]));
    }

    [Theory]
    [InlineData("echo no voice >&2; exit 3", "ended with status 3 (no voice)")]
    [InlineData("echo words", "what the speech program wrote does not play")]
    [InlineData("cat /dev/zero", "wrote over 64 MB")]
    [InlineData("echo $$ >pid; exec sleep 600", "took over 10 s")]
    public void ProgramThatFails_IsEndedAndNamedInTheOutcomeAndInHealth(string script, string reason)
    {
        using var agent = Agent.WithLongSongs(1);
        agent.Start(agent.Settings($"announcements.speech = ['sh', '-c', '{script}']"));

        Assert.Equal("notHeard", Say(agent, "hello"));

        Assert.Equal("failed|1", agent.Snmp.Get("jbAnnounceZoneState.1.1 jbAnnouncementsNotHeard.0"));
        Assert.Contains(reason, agent.Snmp.Get("jbAnnounceReason.1"));
        agent.WaitUntil(() => agent.Snmp.Get("jbHealthText.0").Contains(reason, StringComparison.Ordinal));
        agent.WaitUntil(() => !File.Exists(agent.Folder["pid"]) || !Directory.Exists($"/proc/{File.ReadAllText(agent.Folder["pid"]).Trim()}"));
        Assert.Empty(agent.Played);
    }

    [Theory]
    [InlineData("['no-such-voice']", "install no-such-voice", "degraded")]
    [InlineData("[]", "Speech is switched off", "ok")]
    public void WithNoProgram_SpeechIsRefusedAndMessagesGoOn(string speech, string advice, string health)
    {
        using var agent = Agent.WithLongSongs(1);
        agent.Start(agent.Settings($"announcements.speech = {speech}"));

        Assert.Equal("inconsistentValue jbSay.0", agent.Snmp.TrySet("jbSay.0 s hello"));

        Assert.Contains(advice, agent.Snmp.Get("jbLastRefusal.0"));
        Assert.Equal(health, agent.Snmp.Get("jbHealth.0"));
        Assert.Equal("ok", agent.Snmp.TrySet("jbPlayMessage.0 s chime"));
    }

    private static string Say(Agent agent, string text)
    {
        agent.Snmp.Set($"jbSay.0 x {Convert.ToHexString(Encoding.UTF8.GetBytes(text))}");
        agent.WaitUntil(() => agent.Snmp.Get("jbAnnounceState.1") is not ("waiting" or "playing"));
        return agent.Snmp.Get("jbAnnounceState.1");
    }

    private static double Rms(short[] samples) => Math.Sqrt(samples.Average(sample => (double)sample * sample));
}
