namespace SnmpJukebox.EndToEnd.Tests.Requests;

/// <summary>What holds for the rows of every table.</summary>
public sealed class RowTests : IDisposable
{
    private const string Playlist = "jbPlaylistName.5 s Mix jbPlaylistStatus.5 i 4";
    private const string FirstEntry = "jbPlaylistEntrySongId.5.1 u 3 jbPlaylistEntryStatus.5.1 i 4";
    private const string SecondEntry = "jbPlaylistEntrySongId.5.2 u 1 jbPlaylistEntryStatus.5.2 i 4";

    private readonly Agent _agent = Agent.WithLongSongs().With("list.m3u", [.. "1.mp3\n"u8]).Start();

    private NetSnmp Snmp => _agent.Snmp;

    [Fact]
    public void DestroyOfARowThatDoesNotExist_IsNoErrorAndChangesNothing()
    {
        _agent.WaitUntil(() => Snmp.Column("jbPlaylistEntrySongId") == "1");
        var filePlaylist = Snmp.Walk("jbPlaylistName").Single().Split('.', ' ')[1];
        string[] rows =
        [
            "auReqEntryStatus.9", "auQueueEntryStatus.9", "jbRequestStatus.9", "jbSearchStatus.9", "jbPlaylistStatus.9",
            "jbPlaylistEntryStatus.9.9", $"jbPlaylistEntryStatus.{filePlaylist}.9", "jbAnnounceStatus.9", "jbSlotStatus.9", "jbTimerStatus.9",
        ];

        Assert.All(rows, row => Assert.Equal("ok", Snmp.TrySet($"{row} i destroy")));
        Assert.Equal("ok", Snmp.TrySet("auReqSongId.1 u 1 auReqEntryStatus.1 i destroy jbRequestId.1 u 1 jbRequestStatus.1 i destroy"));
        Assert.Equal(("", "1"), (_agent.Queue, Snmp.Column("jbPlaylistEntrySongId")));
    }

    [Fact]
    public void WhatNeedsAPlaylist_MayComeBeforeItInOneSet()
    {
        const string Request = "jbRequestKind.1 i playlist jbRequestId.1 u 5 jbRequestStatus.1 i 4";
        string[] sets =
        [
            $"{FirstEntry} {SecondEntry} {Playlist} {Request}",
            $"{FirstEntry} {Playlist} {SecondEntry} {Request}",
            $"{Request} {FirstEntry} {SecondEntry} {Playlist}",
            $"jbAutoplayPlaylist.0 u 5 {FirstEntry} {SecondEntry} {Playlist} {Request}",
        ];

        Assert.All(sets, (set, number) =>
        {
            // A new index, since the system may give two runs of snmpset one port.
            Snmp.Set(set.Replace(Request, Request.Replace(".1 ", $".{number + 1} ", StringComparison.Ordinal), StringComparison.Ordinal));
            Assert.Equal(("3|1", "3|1"), (Snmp.Column("jbPlaylistEntrySongId.5"), Snmp.Column("auQueueSongId")));
            Snmp.Set("jbPlaylistStatus.5 i destroy jbQueueAction.0 i clear");
        });
        Assert.Equal("5", Snmp.Get("jbAutoplayPlaylist.0"));
    }

    [Fact]
    public void EntryBeforeAPlaylistThatIsRefused_LeavesTheBlameToThePlaylist()
    {
        Assert.Equal("inconsistentValue jbPlaylistStatus.5", Snmp.TrySet($"{FirstEntry} jbPlaylistStatus.5 i 4"));
        Assert.Equal("wrongType jbPlaylistName.5", Snmp.TrySet($"{FirstEntry} jbPlaylistName.5 i 1 jbPlaylistStatus.5 i 4"));
        Assert.Equal("inconsistentName jbPlaylistEntryStatus.5.1", Snmp.TrySet(FirstEntry));
        Assert.Equal("", Snmp.Column("jbPlaylistEntrySongId.5"));
    }

    [Fact]
    public void PositionOfAQueueRow_MayComeBeforeItsCreation()
    {
        _agent.Request(1, 2);

        Snmp.Set("jbQueuePosition.9 u 2 auQueueSongId.9 u 3 auQueueEntryStatus.9 i 4");

        Assert.Equal("1|3|2", Snmp.Column("auQueueSongId"));
    }

    public void Dispose() => _agent.Dispose();
}
