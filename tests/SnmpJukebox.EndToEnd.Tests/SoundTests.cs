namespace SnmpJukebox.EndToEnd.Tests;

public class SoundTests
{
    [Fact]
    public void WavThenShorten_ComeOutBitForBitWithNoGap()
    {
        var (wav, shorten) = (Sound.Noise(0.5003, seed: 1), Sound.Noise(0.4001, seed: 2));
        using var agent = new Agent().With("a.wav", Media.Wav(wav)).With("b.shn", ShortenWriter.Encode(shorten)).Start();
        agent.Snmp.Set("auHwCtlVolume.0 = 100");

        Sound.AssertSame([.. wav, .. shorten], agent.Play(1, 2));
    }

    [Fact]
    public void Mp3OfBothKinds_PlaysAtItsLevelAndLength()
    {
        using var agent = new Agent();
        Media.Lame(agent.Folder["music/cbr.mp3"], Sound.Tones(0.5, 0.5, [440]), "-b", "256", "--scale", "1");
        Media.Lame(agent.Folder["music/vbr.mp3"], Sound.Tones(0.5, 0.5, [880]), "-V2", "-a", "--resample", "32");

        var played = agent.Start().Play(1, 2);

        Assert.Equal(2 * Sound.Rate, played.Length, 8.0);
        Assert.Equal(0.25, Sound.Level(played.AsSpan(0, Sound.Rate), 440), 0.01);
        Assert.Equal(0.25, Sound.Level(played.AsSpan(Sound.Rate), 880, channel: 1), 0.01);
    }

    [Theory]
    [InlineData(50, 0, 0.5, 0.5)]
    [InlineData(0, 0, 0, 0)]
    [InlineData(50, -100, 0.7071, 0)]
    [InlineData(100, 100, 0, 1)]
    [InlineData(40, 50, 0.2165, 0.5226)]
    public void VolumeAndBalance_HaveTheirStatedGains(int volume, int balance, double left, double right)
    {
        using var agent = new Agent().With("a.wav", Media.Wav(Sound.Tones(0.2, 0.5, [1000]))).Start();
        agent.Snmp.Set($"auHwCtlVolume.0 = {volume} auHwCtlBalance.0 = {balance}");

        var played = agent.Play(1);

        foreach (var (channel, gain) in new[] { left, right }.Index())
        {
            Assert.Equal(gain, Sound.Level(played, 1000, channel) / 0.5, 0.0005);
            Assert.Equal(gain == 0, played.Where((_, i) => i % 2 == channel).All(sample => sample == 0));
        }
    }

    [Theory]
    [InlineData(100, 0, new[] { 12, 6, 0, 0.0 })]
    [InlineData(0, 100, new[] { 0, 0, 6, 12.0 })]
    [InlineData(-100, -50, new[] { -12, -6, -3, -6.0 })]
    public void Shelves_GiveHalfTheirGainAtTheCornerAndAllOfItBeyond(int bass, int treble, double[] decibels)
    {
        double[] hertz = [30, 200, 4000, 18_000];
        using var agent = new Agent().With("a.wav", Media.Wav(Sound.Tones(0.5, 0.05, hertz))).Start();
        agent.Snmp.Set($"auHwCtlVolume.0 = 100 auHwCtlBass.0 = {bass} auHwCtlTreble.0 = {treble}");

        var played = agent.Play(1);

        Assert.All(hertz.Zip(decibels), each => Assert.Equal(each.Second, Sound.Decibels(Sound.Level(played, each.First) / 0.05), 0.1));
    }

    [Fact]
    public void SongDamagedSinceTheScan_IsDroppedWithItsReasonAndTheNextPlays()
    {
        var good = Sound.Noise(0.2, seed: 1);
        using var agent = new Agent().With("a.shn", ShortenWriter.Encode(good)[..3000]).With("b.wav", Media.Wav(good)).Start();
        agent.Snmp.Set("auHwCtlVolume.0 = 100");

        Sound.AssertSame(good, agent.Play(1, 2).AsSpan()[^good.Length..]);
        agent.Process.WaitFor("a.shn from the queue: the file is cut short");
    }

    [Fact]
    public void WavOutput_IsAFileThatFfmpegReadsWhileTheAgentRuns()
    {
        var song = Sound.Noise(0.3, seed: 1);
        using var agent = new Agent().With("a.wav", Media.Wav(song)).Start("--output", "wav:out.wav");
        agent.Snmp.Set("auHwCtlVolume.0 = 100");

        agent.Request(1);
        agent.WaitUntil(() => agent.Queue == "");

        Sound.AssertSame(song, Media.DecodeWithFfmpeg(agent.Folder["out.wav"]));
    }

    [Fact]
    public void FifoReaderThatIsAbsentThenStuckThenGone_NeverStopsTheQueue()
    {
        var song = Sound.Noise(0.6, seed: 1);
        using var agent = new Agent().With("a.wav", Media.Wav(song));
        Tool.Run("mkfifo", agent.Folder["fifo"]).Succeeded();
        agent.Start("--output", "pipe:fifo").Snmp.Set("auHwCtlVolume.0 = 100");

        PlayThrough();
        using (var stuck = new FileStream(agent.Folder["fifo"], FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0))
        {
            PlayThrough();
            var start = new byte[4000];
            stuck.ReadExactly(start);
            Sound.AssertSame(song.AsSpan(0, 2000), Sound.FromBytes(start));
        }

        PlayThrough();
        Assert.DoesNotContain("error", agent.Process.Stop().Succeeded().Errors);

        void PlayThrough()
        {
            agent.Request(1);
            agent.WaitUntil(() => agent.Queue == "");
        }
    }
}
