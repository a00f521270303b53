namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>Each effect is judged on the samples that come out. Song 1 is long, and song 2 short.</summary>
public sealed class TransportTests : IDisposable
{
    private const int Second = 2 * Sound.Rate;

    private static readonly short[] Long = Sound.Noise(90, seed: 1);
    private static readonly short[] Short = Sound.Noise(0.3, seed: 2);

    private readonly Agent _agent = new Agent().With("1.wav", Media.Wav(Long)).With("2.wav", Media.Wav(Short)).Start();

    public TransportTests() => Set("auHwCtlVolume.0 = 100");

    [Fact]
    public void Pause_HoldsOverARestartAndLosesNoSample()
    {
        PlayAWhile(() => _agent.Request(1));

        Set("jbPlayState.0 = paused");
        WaitForSilence();
        var heard = _agent.Played.Length;
        Assert.Equal(1000.0 * heard / Second, int.Parse(_agent.Snmp.Get("jbPosition.0"), null), 2.0);
        PlayAWhile(() => Set("jbPlayState.0 = playing"));
        Set("jbPlayState.0 = paused");
        _agent.Process.Stop().Succeeded();
        var played = _agent.Played;
        Sound.AssertSame(Long.AsSpan(0, played.Length), played);

        Assert.Equal(("paused", 0), (_agent.Start().Snmp.Get("jbPlayState.0"), _agent.Played.Length));
        PlayAWhile(() => Set("jbPlayState.0 = playing"));
        Assert.Equal(played.Length, Long.AsSpan().IndexOf(_agent.Played.AsSpan(0, 100)), 1000.0);
    }

    [Fact]
    public void SeekAndStop_GoOnFromTheExactSample()
    {
        PlayAWhile(() => _agent.Request(1, 2));

        AssertGoesOnFrom(60 * Second, "jbPosition.0 = 60000");
        Set("jbPlayState.0 = stopped");
        Assert.Equal("stopped|0|90000|2|90|1|2", _agent.Snmp.Get("jbPlayState.0 jbPosition.0 jbDuration.0 jbQueueLength.0 jbQueueSeconds.0 jbCurrentSongId.0 jbNextSongId.0"));
        AssertGoesOnFrom(30 * Second, "jbSeekBy.0 = 40000 jbPlayState.0 = paused", "jbSeekBy.0 = -10000", "jbPlayState.0 = playing");
        AssertGoesOnFrom(0, "jbPlayState.0 = stopped", "jbPlayState.0 = playing");

        Assert.Equal("inconsistentValue jbPosition.0", _agent.Snmp.TrySet("auHwCtlVolume.0 u 1 jbPosition.0 u 90001"));
        Assert.Equal("inconsistentValue jbSeekBy.0", _agent.Snmp.TrySet("jbSeekBy.0 i 90001"));
        Assert.Equal(("100", "1=1 2=2"), (_agent.Snmp.Get("auHwCtlVolume.0"), _agent.Queue));

        void AssertGoesOnFrom(int sample, params string[] sets)
        {
            Array.ForEach(sets[..^1], Set);
            var before = _agent.Played.Length;
            Set(sets[^1]);
            _agent.WaitUntil(() => _agent.Played.AsSpan(before).IndexOf(Long.AsSpan(sample, 10_000)) >= 0);
            var played = _agent.Played;
            Assert.NotEqual(sample == 0 ? [] : Long[(sample - 4)..sample], played[..(before + played.AsSpan(before).IndexOf(Long.AsSpan(sample, 10_000)))].TakeLast(4));
        }
    }

    [Fact]
    public void Mute_IsDigitalSilenceWhileTheSongGoesOnAndTheMetersFollow()
    {
        PlayAWhile(() => _agent.Request(1));
        Assert.Equal("0|0", _agent.Snmp.Get("jbLevelLeft.0 jbSilenceSeconds.0"));
        Set("jbVolumeBy.0 = -50 auHwCtlBalance.0 = 100");
        _agent.WaitUntil(() => _agent.Snmp.Get("jbLevelLeft.0 jbLevelRight.0") == "-1000|-30");

        Set("jbMute.0 = true");
        WaitForSilence();

        Assert.Equal(new short[Second / 2], _agent.Played[^(Second / 2)..]);
        Assert.Equal("50|playing", _agent.Snmp.Get("auHwCtlVolume.0 jbPlayState.0"));
        Set("jbMute.0 = false jbVolumeBy.0 = 100 auHwCtlBalance.0 = 0");
        _agent.WaitUntil(() => _agent.Played is var played && played.AsSpan()[^1000..].SequenceEqual(Long.AsSpan(played.Length - 1000, 1000)));
    }

    [Fact]
    public void Interrupt_FadesTheSongPlaysWholeAndLetsItGoOnWhereItWas()
    {
        PlayAWhile(() => _agent.Request(1));

        Set(Agent.Asking(2, "interrupt"));
        _agent.WaitUntil(() => _agent.Played.AsSpan().IndexOf(Short) is > 0 and var start && _agent.Played.Length > start + Short.Length + Second);

        var played = _agent.Played;
        var (at, exact) = (played.AsSpan().IndexOf(Short), played.AsSpan().CommonPrefixLength(Long));
        Assert.Equal(0.25, (at - exact) / (double)Second, 0.02);
        Assert.InRange(played[(at - 200)..at].Concat(played[(at + Short.Length)..][..200]).Max(sample => Math.Abs((int)sample)), 0, 1000);
        Sound.AssertSame(Long.AsSpan((at + (Second / 2))..(played.Length - Short.Length)), played.AsSpan(at + Short.Length + (Second / 2)));
        Assert.Equal("3=1", _agent.Queue);
    }

    [Fact]
    public void PreviewWhileStopped_IsTheLowestRowForItsSecondsAndLeavesItStopped()
    {
        Set("jbPlayState.0 = stopped");
        _agent.Request(2);

        Set(Agent.Asking(1, "interrupt", seconds: 3));
        Assert.Equal("2=1 3=2", _agent.Queue);
        _agent.WaitUntil(() => _agent.Queue == "3=2");

        Assert.Equal((3 * Second, "stopped"), (_agent.Played.Length, _agent.Snmp.Get("jbPlayState.0")));
        Sound.AssertSame(Long.AsSpan(0, 5 * Second / 2), _agent.Played.AsSpan(0, 5 * Second / 2));
    }

    [Theory]
    [InlineData("one")]
    [InlineData("all")]
    public void Repeat_IsGaplessAndCounted(string mode)
    {
        Set($"jbRepeat.0 = {mode}");
        _agent.Request(2);
        _agent.WaitUntil(() => _agent.Played.Length > 3 * Short.Length);

        Set("jbRepeat.0 = off");
        _agent.WaitUntil(() => _agent.Queue == "");

        var laps = _agent.Played.Length / Short.Length;
        Sound.AssertSame([.. Enumerable.Repeat(Short, 3).SelectMany(lap => lap)], _agent.Played.AsSpan(0, 3 * Short.Length));
        Assert.InRange(int.Parse(_agent.Snmp.Get("jbSongPlayCount.2"), null), laps - 1, laps);
    }

    public void Dispose() => _agent.Dispose();

    private void Set(string bindings) => _agent.Snmp.Set(bindings);

    private void WaitForSilence() => _agent.WaitUntil(() => _agent.Snmp.Get("jbSilenceSeconds.0") != "0");

    private void PlayAWhile(Action start)
    {
        var before = _agent.Played.Length;
        start();
        _agent.WaitUntil(() => _agent.Played.Length > before + (Second / 4));
    }
}
