namespace SnmpJukebox.EndToEnd.Tests;

public class QueueTests
{
    [Fact]
    public void RequestRetriedWithANewRequestId_IsQueuedOnceEvenAcrossACrash()
    {
        using var agent = Agent.WithLongSongs().Start();
        using var other = new UdpManager(agent.Address);

        Assert.Equal(0, agent.Manager.Set(Oids.Request(7, song: 1)).Status);
        Assert.Equal(0, agent.Manager.Set(Oids.Request(7, song: 1)).Status);
        agent.Process.Stop(Signal.Kill);
        agent.Start();
        Assert.Equal(0, agent.Manager.Set(Oids.Request(7, song: 1)).Status);
        Assert.Equal("1=1", agent.Queue);

        agent.Manager.Set(Oids.Request(7, song: 2));
        agent.Manager.Set(Oids.Request(8, song: 1));
        other.Set(Oids.Request(7, song: 1));
        Assert.Equal("1=1 2=2 3=1 4=1", agent.Queue);
    }

    [Fact]
    public void RequestInASetThatFailed_IsNotTakenForDone()
    {
        using var agent = Agent.WithLongSongs().Start();

        Assert.Equal(10, agent.Manager.Set([.. Oids.Request(7, song: 1), Binding.UInt32Of(Oids.Volume, 101)]).Status);
        agent.Manager.Set(Oids.Request(7, song: 1));

        Assert.Equal("1=1", agent.Queue);
    }

    [Fact]
    public void FullQueue_IsResourceUnavailable()
    {
        using var agent = Agent.WithLongSongs().Start();
        foreach (var batch in Enumerable.Range(1, 10_000).Chunk(1000))
        {
            Assert.Equal(0, agent.Manager.Set([.. batch.SelectMany(index => Oids.Request(index, song: 1))]).Status);
        }

        Assert.Equal("resourceUnavailable auReqEntryStatus.1", agent.Snmp.TrySet("auReqSongId.1 u 1 auReqEntryStatus.1 i 4"));
        Assert.Equal("resourceUnavailable auQueueEntryStatus.20000", agent.Snmp.TrySet("auQueueSongId.20000 u 1 auQueueEntryStatus.20000 i 4"));
        Assert.Equal(10_000, agent.Manager.Walk(Oids.QueueSong).Count);
    }

    [Fact]
    public void Restart_KeepsTheQueueTheControlsAndTheRisingIndex()
    {
        using var agent = Agent.WithLongSongs().Start();
        agent.Request(3, 1, 2);
        agent.Snmp.Set("auQueueEntryStatus.3 = destroy auHwCtlVolume.0 = 7 auHwCtlBass.0 = -8 auHwCtlTreble.0 = 9 auHwCtlBalance.0 = -10 sysLocation.0 = Lobby");

        agent.Process.Stop(Signal.Kill);
        agent.Start().Request(2);

        Assert.Equal("1=3 2=1 4=2", agent.Queue);
        Assert.Equal("7|-8|9|-10|Lobby", agent.Snmp.Get("auHwCtlVolume.0 auHwCtlBass.0 auHwCtlTreble.0 auHwCtlBalance.0 sysLocation.0"));
    }

    [Theory]
    [InlineData(Signal.Terminate, 0.1)]
    [InlineData(Signal.Kill, 5)]
    public void Restart_ResumesTheSongWhereItWas(Signal signal, double toleranceSeconds)
    {
        var song = Sound.Noise(120, seed: 1);
        using var agent = new Agent().With("a.wav", Media.Wav(song)).Start();
        agent.Snmp.Set("auHwCtlVolume.0 = 100");
        agent.Request(1);
        agent.WaitUntil(() => agent.Played.Length > 2 * Sound.Rate * (toleranceSeconds + 1));

        agent.Process.Stop(signal);
        var heard = agent.Played.Length;
        agent.Start().WaitUntil(() => agent.Played.Length > 1000);

        Assert.InRange((heard - song.AsSpan().IndexOf(agent.Played.AsSpan(0, 1000))) / 2.0 / Sound.Rate, -0.1, toleranceSeconds);
    }

    [Fact]
    public void IndexPastTheLast_NumbersTheRowsAgainWhileTheSongPlaysOn()
    {
        var (first, second) = (Sound.Noise(60, seed: 1), Sound.Noise(0.1, seed: 2));
        using var agent = new Agent().With("a.wav", Media.Wav(first)).With("b.wav", Media.Wav(second)).Start();
        agent.Snmp.Set("auHwCtlVolume.0 = 100 auQueueSongId.4294967295 = 1 auQueueEntryStatus.4294967295 = createAndGo");
        agent.WaitUntil(() => agent.Played.Length > 0);

        agent.Request(2);
        Assert.Equal("1=1 2=2", agent.Queue);
        var renumberedAt = agent.Played.Length;
        agent.WaitUntil(() => agent.Played.Length > renumberedAt + 20_000);
        agent.Snmp.Set("auQueueEntryStatus.1 = destroy");
        agent.WaitUntil(() => agent.Queue == "");

        Sound.AssertSame([.. first[..(agent.Played.Length - second.Length)], .. second], agent.Played);
    }
}
