namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>
/// The song is one constant level, so only a fade gives samples between that and silence. A dropout on a busy machine
/// is a step too, which is why a card is judged by its fades and not by its largest step.
/// </summary>
public sealed class ClickTests : IDisposable
{
    private const short Level = 26_000;

    // A fade of 10 ms has 441 frames.
    private const int FramesOfAFade = 400;

    private static readonly byte[] Song = Media.Wav([.. Enumerable.Repeat(Level, 2 * 120 * Sound.Rate)]);

    private readonly Agent _agent = new Agent().With("a.wav", Song);

    [Fact]
    public void Card_IsFadedAtEveryCut()
    {
        using var pulse = new PulseAudio(_agent);

        StartZone("output = 'device'");

        CutInEveryWay(() => pulse.Recorded);
    }

    [Fact]
    public void PipeThatAsksForIt_IsFadedAtEveryCut()
    {
        StartZone("output = 'pipe:out.pcm'\nfades = true");

        CutInEveryWay(() => _agent.Played);

        Assert.InRange(Sound.LargestStep([0, 0, .. _agent.Played, 0, 0]), 0, 0.002);
    }

    [Fact]
    public void CardWithFadesOff_IsCutAtTheSample()
    {
        using var pulse = new PulseAudio(_agent);
        StartZone("output = 'device'\nfades = false");
        _agent.WaitUntil(() => pulse.Recorded is [.., Level]);

        _agent.Snmp.Set("jbPlayState.0 = paused");

        _agent.WaitUntil(() => pulse.Recorded.TakeLast(Sound.Rate).All(sample => sample == 0));
        Assert.DoesNotContain(pulse.Recorded, sample => sample is not (0 or Level));
    }

    [Fact]
    public void PlayOnACard_IsFadedAtEveryCut()
    {
        using var pulse = new PulseAudio(_agent);
        using var player = new ChildProcess(Repository.Program, ["play", "--remote", _agent.Folder["music/a.wav"]], _agent.Environment);
        WaitForFades(() => pulse.Recorded, "in");

        foreach (var (command, fades) in new[] { ("pause", "in out"), ("play", "in out in"), ("seek 30", "in out in out in") })
        {
            player.Input.WriteLine(command);
            WaitForFades(() => pulse.Recorded, fades);
        }
    }

    public void Dispose() => _agent.Dispose();

    private static void WaitForFades(Func<short[]> recorded, string expected) =>
        Wait.Until(() => FadesIn(recorded()) == expected, () => $"Expected \"{expected}\" and heard \"{FadesIn(recorded())}\".");

    // Such as "in out in". It is empty unless the last is complete.
    private static string FadesIn(short[] stereo)
    {
        var slopes = stereo.Where((sample, i) => i % 2 == 0 && sample is > 0 and < Level).ToList();
        List<string> fades = [];
        var (direction, length) = (0, 0);
        foreach (var step in slopes.Zip(slopes.Skip(1), (from, to) => Math.Sign(to - from)).Where(step => step != 0))
        {
            length = step == direction ? length + 1 : 1;
            direction = step;
            if (length == FramesOfAFade)
            {
                fades.Add(direction > 0 ? "in" : "out");
            }
        }

        return stereo is [.., 0 or Level] ? string.Join(' ', fades) : "";
    }

    private void StartZone(string keys)
    {
        _agent.StartWith([_agent.Music, .. _agent.Settings($"[[zone]]\nname = 'shop'\n{keys}")]).Snmp.Set("auHwCtlVolume.0 = 100");
        _agent.Request(1, 1);
    }

    private void CutInEveryWay(Func<short[]> recorded)
    {
        (string Set, string Fades)[] cuts =
        [
            ("jbPlayState.0 = paused", "out"),
            ("jbPlayState.0 = playing", "in"),
            ("jbPosition.0 = 20000", "out in"),
            ("jbSkip.0 = 1", "out in"),
            ("jbPlayState.0 = stopped", "out"),
            ("jbPlayState.0 = playing", "in"),
        ];
        var expected = "in";
        WaitForFades(recorded, expected);
        foreach (var (set, fades) in cuts)
        {
            _agent.Snmp.Set(set);
            expected += " " + fades;
            WaitForFades(recorded, expected);
        }

        _agent.Process.Stop();
        WaitForFades(recorded, expected + " out");
    }
}
