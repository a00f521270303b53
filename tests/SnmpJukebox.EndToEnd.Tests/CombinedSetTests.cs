namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>The bindings of one SET count as simultaneous, in whichever order they come.</summary>
public sealed class CombinedSetTests : IDisposable
{
    private const string Player = Oids.Companion + ".1";
    private const string RequestEntry = Oids.Companion + ".3.10.1";

    private readonly Agent _agent = Agent.WithLongSongs();

    public CombinedSetTests() => _agent.Start(_agent.Settings(SecurityTests.Credentials + "[[community]]\nname = 'guests'\naccess = 'request'"));

    private NetSnmp Snmp => _agent.Snmp;

    private NetSnmp Guest => Snmp with { Credentials = "-v2c -c guests" };

    [Theory]
    [InlineData("jbQueuePosition.3 u 1", "auQueueEntryStatus.1 i 6", "ok", "3|2")]
    [InlineData("auQueueEntryStatus.1 i 6", "jbQueuePosition.3 u 1", "ok", "3|2")]
    [InlineData("jbPosition.0 u 1000", "auQueueSongId.1 u 3", "inconsistentValue auQueueSongId.1", "1|2|3")]
    [InlineData("auQueueSongId.1 u 3", "jbPosition.0 u 1000", "inconsistentValue auQueueSongId.1", "1|2|3")]
    public void PlayingRow_IsStillItselfAfterItIsRestarted(string first, string second, string outcome, string songs)
    {
        _agent.Request(1, 2, 3);

        Assert.Equal((outcome, songs), (Snmp.TrySet($"{first} {second}"), Snmp.Column("auQueueSongId")));
    }

    [Fact]
    public void StopAndClear_LeavesItStoppedThoughItWasAlready()
    {
        Snmp.Set(Agent.Asking(2) + " jbAutoplay.0 = library");
        Snmp.Set("jbPlayState.0 = stopped");

        Snmp.Set("jbPlayState.0 = stopped jbQueueAction.0 = clear");

        Assert.Equal(("stopped|0", "2"), (Snmp.Get("jbPlayState.0 jbQueueLength.0"), Snmp.Column("jbHistorySongId")));
    }

    [Fact]
    public void GuestWhoWithdrawsTheLastSong_DoesNotEndAPause()
    {
        Guest.Set(Agent.Asking(1));
        Snmp.Set("jbPlayState.0 = paused");

        Guest.Set("auQueueEntryStatus.1 = destroy");
        Guest.Set(Agent.Asking(2));

        Assert.Equal("paused|2", Snmp.Get("jbPlayState.0 jbCurrentSongId.0"));
    }

    [Fact]
    public void PlaylistEntries_KeepTheirIndexesUntilTheSetIsOver()
    {
        Snmp.Set("jbPlaylistName.1 s Mix jbPlaylistStatus.1 = createAndGo");
        Array.ForEach([1, 2, 3], song => Snmp.Set($"jbPlaylistAppend.1 = {song}"));

        Snmp.Set("jbPlaylistEntryPosition.1.3 = 1 jbPlaylistEntryStatus.1.2 = destroy jbPlaylistEntrySongId.1.1 = 2");

        Assert.Equal("3|2", Snmp.Column("jbPlaylistEntrySongId"));
        Assert.Equal("inconsistentName jbPlaylistAppend.77", Snmp.TrySet("jbPlaylistAppend.77 u 0"));
    }

    [Fact]
    public void LongQueue_TakesManyFairRequestsButOnlySoManyReorderingsAtOnce()
    {
        var manager = _agent.Manager;
        for (var batch = 0; batch < 6; batch++)
        {
            Assert.Equal(0, manager.Set([.. Enumerable.Range((1000 * batch) + 1, 1000).SelectMany(index => Oids.Request(index, song: 1))]).Status);
        }

        manager.Set(Binding.Int32Of(Player + ".16.0", 3));
        manager.Community = "guests";

        Assert.Equal(0, manager.Set([.. Enumerable.Range(1, 1000).SelectMany(index => Oids.Request(index, song: 2))]).Status);
        Assert.Equal([1, 2, 1, 2], manager.GetBulk(0, 4, Oids.QueueSong).Bindings.Select(row => row.Number));
        Assert.Equal((0, 13), (Votes(50), Votes(100)));

        int Votes(int count) => manager.Set([.. Enumerable.Range(count, count).SelectMany(index => new[]
        {
            Binding.UInt32Of($"{RequestEntry}.3.{index}", 2), Binding.Int32Of($"{RequestEntry}.4.{index}", 6), Binding.Int32Of($"{RequestEntry}.6.{index}", 4),
        })]).Status;
    }

    public void Dispose() => _agent.Dispose();
}
