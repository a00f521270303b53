namespace SnmpJukebox.EndToEnd.Tests;

public class StageTests
{
    [Fact]
    public void Crossfade_OverlapsTheSongsAndMeetsHalfWay()
    {
        using var agent = new Agent().With("a.wav", Media.Wav(Sound.Tones(2.5, 0.8, [440]))).With("b.wav", Media.Wav(Sound.Tones(2.5, 0.8, [1000], 48_000), 48_000)).Start();
        agent.Snmp.Set("auHwCtlVolume.0 = 100 jbCrossfade.0 = 1000");

        var played = agent.Play(1, 2);

        Assert.Equal(4, played.Length / 2.0 / Sound.Rate, 0.03);
        foreach (var (seconds, first) in new[] { (1.4, 1), (1.75, 0.75), (2, 0.5), (2.25, 0.25), (2.6, 0) })
        {
            var around = played.AsSpan(2 * (int)((seconds - 0.025) * Sound.Rate), Sound.Rate / 10);
            Assert.Equal(0.8 * first, Sound.Level(around, 440), 0.03);
            Assert.Equal(0.8 * (1 - first), Sound.Level(around, 1000), 0.03);
        }
    }

    [Theory]
    [InlineData("jbReplayGain.0 = off", 0.25)]
    [InlineData("jbReplayGain.0 = track", 0.125)]
    [InlineData("jbReplayGain.0 = album", 0.5)]
    [InlineData("jbReplayGain.0 = track jbStageEnabled.5 = false", 0.25)]
    [InlineData("auHwCtlTreble.0 = -100 jbStageEnabled.8 = false", 0.25)]
    public void ReplayGainAndSwitches_SetTheLevel(string settings, double level)
    {
        byte[] tags = Id3.V23("TXXX=replaygain_track_gain\0\uFEFF-6.02 dB", "TXXX=REPLAYGAIN_ALBUM_GAIN\0\uFEFF+9,0 dB", "TXXX=REPLAYGAIN_ALBUM_PEAK\0\uFEFF0.5");
        using var agent = new Agent().With("a.wav", [.. Media.Wav(Sound.Tones(0.2, 0.25, [8000])), .. Media.Chunk("id3 ", tags)]).Start();
        agent.Snmp.Set("auHwCtlVolume.0 = 100 " + settings);

        Assert.Equal(level, Sound.Level(agent.Play(1), 8000), 0.002);
    }

    [Fact]
    public void DecoderSwitchedOff_FailsItsSongsAndAutoplayDoesNotRace()
    {
        using var agent = Agent.WithLongSongs().Start();
        Assert.Equal("pcm|mpeg|shorten|ffmpeg|replayGain|resampler|crossfade|tone|volume|limiter|output", agent.Snmp.Column("jbStageName"));
        Assert.Equal("inconsistentValue jbStageEnabled.6", agent.Snmp.TrySet("jbStageEnabled.6 i 2"));

        agent.Snmp.Set("jbStageEnabled.2 = false jbAutoplay.0 = library");

        agent.WaitUntil(() => agent.Snmp.Get("jbHealthText.0") == "The last songs could not be played.");
        Assert.EndsWith("its decoder is switched off.", agent.Snmp.Get("jbLastError.0"));
        Assert.StartsWith("failed|failed|failed", agent.Snmp.Column("jbHistoryEnding"));
        agent.Snmp.Set("jbStageEnabled.2 = true");
        agent.WaitUntil(() => agent.Snmp.Get("jbHealth.0 jbQueueLength.0") == "ok|1" && agent.Played.Length > 0);
        Assert.Equal("autoplay", agent.Snmp.Column("jbQueueRequester"));
    }

    [Fact]
    public void AgentThatStalls_CountsAnUnderrun()
    {
        using var agent = Agent.WithLongSongs().Start();
        agent.Request(1);
        agent.WaitUntil(() => agent.Played.Length > 0);
        var before = agent.Snmp.Get("jbUnderruns.0");

        agent.Process.Send(Signal.Stop);
        Assert.Contains("Timeout", agent.Snmp.Run("snmpget", "jbUnderruns.0", "-t 0.3").Errors);
        agent.Process.Send(Signal.Continue);

        agent.WaitUntil(() => agent.Snmp.Get("jbUnderruns.0") != before);
    }
}
