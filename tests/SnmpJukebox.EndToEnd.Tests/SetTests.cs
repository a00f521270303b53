namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>Each row starts from a queue of 10=1 (playing), 20=2 and 30=3.</summary>
public sealed class SetTests(SetTests.SharedAgent shared) : IClassFixture<SetTests.SharedAgent>
{
    private const string Untouched = "10=1 20=2 30=3";

    private readonly Agent _agent = shared.Reset();

    [Theory]
    [InlineData("auReqSongId.1 u 1 auReqEntryStatus.1 i active", "wrongValue auReqEntryStatus.1")]
    [InlineData("auReqSongId.1 u 1 auReqEntryStatus.1 i createAndWait", "wrongValue auReqEntryStatus.1")]
    [InlineData("auReqEntryStatus.1 i createAndGo", "inconsistentValue auReqEntryStatus.1")]
    [InlineData("auReqEntryStatus.1 i createAndGo auReqSongId.1 u 99", "inconsistentValue auReqSongId.1")]
    [InlineData("auReqSongId.1 u 1", "inconsistentName auReqSongId.1")]
    [InlineData("auReqEntryStatus.1 i createAndGo auReqSongId.1 u 0", "wrongValue auReqSongId.1")]
    [InlineData("auReqSongId.1 i 1 auReqEntryStatus.1 i createAndGo", "wrongType auReqSongId.1")]
    [InlineData("auReqSongId.0 u 1 auReqEntryStatus.0 i createAndGo", "noCreation auReqSongId.0")]
    [InlineData("auReqSongId.1.1 u 1 auReqEntryStatus.1.1 i createAndGo", "noCreation auReqSongId.1.1")]
    [InlineData("auReqIndex.1 u 1", "notWritable auReqIndex.1")]
    [InlineData("auQueueSongId.20 u 1 auQueueEntryStatus.20 i createAndGo", "inconsistentValue auQueueEntryStatus.20")]
    [InlineData("auQueueSongId.5 u 1 auQueueEntryStatus.5 i createAndGo", "inconsistentValue auQueueEntryStatus.5")]
    [InlineData("auQueueEntryStatus.15 i createAndGo", "inconsistentValue auQueueEntryStatus.15")]
    [InlineData("auQueueSongId.15 u 99 auQueueEntryStatus.15 i createAndGo", "inconsistentValue auQueueSongId.15")]
    [InlineData("auQueueSongId.10 u 2", "inconsistentValue auQueueSongId.10")]
    [InlineData("auQueueSongId.20 u 99", "inconsistentValue auQueueSongId.20")]
    [InlineData("auQueueSongId.15 u 1", "inconsistentName auQueueSongId.15")]
    [InlineData("auQueueEntryStatus.15 i active", "inconsistentValue auQueueEntryStatus.15")]
    [InlineData("auQueueEntryStatus.15 i createAndWait", "wrongValue auQueueEntryStatus.15")]
    [InlineData("auQueueEntryStatus.20 i notInService", "wrongValue auQueueEntryStatus.20")]
    [InlineData("auQueueEntryStatus.20 i notReady", "wrongValue auQueueEntryStatus.20")]
    [InlineData("auHwCtlVolume.0 u 101", "wrongValue auHwCtlVolume.0")]
    [InlineData("auHwCtlBass.0 i -101", "wrongValue auHwCtlBass.0")]
    [InlineData("auHwCtlBalance.1 i 0", "noCreation auHwCtlBalance.1")]
    [InlineData("auHwCapabilities.0 x 00", "notWritable auHwCapabilities.0")]
    [InlineData("auDbSongTitle.1 s x", "notWritable auDbSongTitle.1")]
    [InlineData("sysName.0 s Zürich", "wrongValue sysName.0")]
    public void RefusedSet_NamesItsBindingAndUndoesThoseBeforeIt(string bindings, string expected)
    {
        Assert.Equal(expected, _agent.Snmp.TrySet("auHwCtlTreble.0 i 9 auQueueEntryStatus.30 i destroy " + bindings));
        Assert.Equal((Untouched, "0"), (_agent.Queue, _agent.Snmp.Get("auHwCtlTreble.0")));
    }

    [Theory]
    [InlineData("auQueueEntryStatus.10 = destroy", "20=2 30=3")]
    [InlineData("auQueueEntryStatus.20 = destroy", "10=1 30=3")]
    [InlineData("auQueueEntryStatus.15 = destroy", Untouched)]
    [InlineData("auQueueEntryStatus.10 = active auQueueEntryStatus.20 = active", Untouched)]
    [InlineData("auQueueEntryStatus.15 = createAndGo auQueueSongId.15 = 3", "10=1 15=3 20=2 30=3")]
    [InlineData("auQueueSongId.20 = 1", "10=1 20=1 30=3")]
    [InlineData(Oids.ReqSong + ".4294967295 u 2 " + Oids.ReqStatus + ".4294967295 i 4", Untouched + " 31=2")]
    [InlineData("auReqEntryStatus.9 = createAndGo auReqSongId.2 = 1 auReqEntryStatus.2 = createAndGo auReqSongId.9 = 3", Untouched + " 31=3 32=1")]
    public void AcceptedSet_ChangesTheQueue(string bindings, string expected)
    {
        _agent.Snmp.Set(bindings);

        Assert.Equal(expected, _agent.Queue);
        Assert.Empty(_agent.Snmp.Walk("auReqTable"));
        Assert.All(_agent.Snmp.Walk("auQueueEntryStatus"), row => Assert.EndsWith(" active", row));
    }

    [Theory]
    [InlineData("-v2c -c public", "auHwCtlVolume.0 u 1", "noAccess auHwCtlVolume.0")]
    [InlineData("-v1 -c public", "auHwCtlVolume.0 u 1", "noSuchName auHwCtlVolume.0")]
    [InlineData("-v1 -c private", "auHwCtlVolume.0 u 101", "badValue auHwCtlVolume.0")]
    [InlineData("-v1 -c private", "auReqSongId.1 u 1", "noSuchName auReqSongId.1")]
    public void OtherCredentials_GetTheirOwnErrors(string credentials, string bindings, string expected) =>
        Assert.Equal(expected, (_agent.Snmp with { Credentials = credentials }).TrySet(bindings));

    public sealed class SharedAgent : IDisposable
    {
        private readonly Agent _agent = Agent.WithLongSongs().Start();
        private int _resets;

        public void Dispose() => _agent.Dispose();

        // Running out of indexes is the one way to get low ones again.
        internal Agent Reset()
        {
            Clear();
            Set([.. Create(uint.MaxValue, 1), .. Oids.Request(++_resets, 1)]);
            Clear();
            Set([.. Create(10, 1), .. Create(20, 2), .. Create(30, 3)]);
            return _agent;
        }

        private static Binding[] Create(uint index, int song) => [Binding.UInt32Of($"{Oids.QueueSong}.{index}", song), Binding.Int32Of($"{Oids.QueueStatus}.{index}", 4)];

        private void Clear() => Set([.. _agent.Manager.Walk(Oids.QueueStatus).Select(row => Binding.Int32Of(row.Oid, 6))]);

        private void Set(Binding[] bindings) => Assert.Equal(0, _agent.Manager.Set(bindings).Status);
    }
}
