namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>A zone's volume_curve and max_volume.</summary>
public sealed class ZoneVolumeTests : IDisposable
{
    private static readonly short[] Song = Sound.Tones(0.2, 0.8, [1000]);

    private readonly Agent _agent = new Agent().With("a.wav", Media.Wav(Song));

    [Fact]
    public void PerceptualCurve_IsHalfADecibelAStepAndExactAtItsEnds()
    {
        Start("volume_curve = 'perceptual'");

        Sound.AssertSame(Song, PlayAt(100));
        Assert.Equal(-25, DecibelsOf(PlayAt(50)), 0.05);
        Assert.Equal(-49.5, DecibelsOf(PlayAt(1)), 0.05);
        Sound.AssertSame(new short[Song.Length], PlayAt(0));
    }

    [Fact]
    public void MaxVolume_CapsWhatIsHeardAndNotWhatIsSet()
    {
        Start("max_volume = 40");

        Assert.Equal(0.8 * 0.2, Sound.Level(PlayAt(20), 1000), 0.002);
        Assert.Equal(0.8 * 0.4, Sound.Level(PlayAt(90), 1000), 0.002);
        Assert.Equal("90", _agent.Snmp.Get("auHwCtlVolume.0"));
    }

    [Theory]
    [InlineData("normal")]
    [InlineData("emergency")]
    public void Announcement_FollowsTheCurveAndNotTheCap(string priority)
    {
        Start("volume_curve = 'perceptual'\nmax_volume = 10");

        _agent.Snmp.Set(
            $"jbAnnounceMessage.1 = notice jbAnnouncePriority.1 = {priority} jbAnnounceVolume.1 = 80 jbAnnounceStatus.1 = createAndGo");

        _agent.WaitUntil(() => _agent.Snmp.Get("jbAnnounceState.1") == "heard");
        Assert.Equal(-10, DecibelsOf(_agent.Played), 0.05);
    }

    [Theory]
    [InlineData("max_volume = 101", "from 0 to 100")]
    [InlineData("volume_curve = 'perceptal'", "perceptual")]
    [InlineData("fades = 'sometimes'", "fades")]
    public void BadValue_IsRefusedWithItsLine(string line, string advice)
    {
        var result = Tool.Run(Repository.Program, ["config", "check", _agent.Settings($"[[zone]]\nname = 'shop'\n{line}")[1]]);

        Assert.NotEqual(0, result.ExitCode);
        Assert.Matches($"(line |:)3.*{advice}", result.Errors);
    }

    public void Dispose() => _agent.Dispose();

    private static double DecibelsOf(short[] played) => Sound.Decibels(Sound.Level(played, 1000) / 0.8);

    private void Start(string keys)
    {
        _agent.Folder.Write("messages/notice.wav", Media.Wav(Song));
        _agent.Start(_agent.Settings($"[announcements]\nfolder = 'messages'\n[[zone]]\nname = 'shop'\n{keys}"));
    }

    private short[] PlayAt(int volume)
    {
        _agent.Snmp.Set($"auHwCtlVolume.0 = {volume}");
        return _agent.Play(1);
    }
}
