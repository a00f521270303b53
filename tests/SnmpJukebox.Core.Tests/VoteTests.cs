using Microsoft.Extensions.Logging.Abstractions;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Library.Searching;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Tests;

public sealed class VoteTests : IDisposable
{
    private static readonly Actor Ann = new("ann", "", MayControl: false);
    private static readonly Actor Bob = new("bob", "", MayControl: false);
    private static readonly Actor Staff = new("staff", "", MayControl: true);

    private readonly TempFolder _folder = new();
    private readonly Database _database;
    private readonly StateKeeper _keeper;

    public VoteTests()
    {
        _database = Database.Open(_folder.Write("test.db", []), Schema.Steps);
        var store = new StateStore(_database, Songs.Numbered(100), ["zone"]);
        _keeper = new StateKeeper(store, new SongSearch(new SearchIndex(_database)), TimeProvider.System, NullLogger.Instance);
    }

    private IReadOnlyList<QueueEntry> Entries => _keeper.State.Zones[0].Queue.Entries;

    private string Queue => string.Join(' ', Entries.Select(entry => entry.SongId));

    [Fact]
    public void WithdrawnVotes_MoveOnlyTheirOwnSongs()
    {
        Commit(Staff, edit => edit.Controls.ChangeModes("order", modes => modes with { Order = QueueOrder.Votes }));
        Back(Ann, 1, 2, 3, 4, 5);
        Back(Bob, 4, 5);
        Back(Staff, 3);
        Commit(Staff, edit => edit.Requests.Make(new Request(9, Place: RequestPlace.Next)));
        Assert.Equal("1 9 3 4 5 2", Queue);

        Commit(Bob, edit => edit.Votes.Withdraw("bob", songIds: null));

        Assert.Equal("1 9 3 2 4 5", Queue);
    }

    [Fact]
    public void WritersSongThatPassesToAVoter_IsAGuestsAtClosingTime()
    {
        Back(Staff, 1, 2, 3);
        Back(Ann, 2);

        Commit(Staff, edit => edit.Votes.Withdraw("staff", new HashSet<uint> { 2 }));

        Assert.Equal([EntryOrigin.Writer, EntryOrigin.Guest, EntryOrigin.Writer], Entries.Select(entry => entry.Origin));
        Assert.Equal("ann", Entries[1].Requester);
    }

    [Fact]
    public void FirstSongOfAStoppedZone_StillWaits()
    {
        Commit(Staff, edit => edit.Transport.SetState(PlayState.Stopped));
        Back(Ann, 1, 2, 1);
        Commit(Ann, edit => edit.Votes.PutFirstOfOwn(1));
        Assert.Equal("1 2", Queue);

        Commit(Ann, edit => edit.Votes.Withdraw("ann", songIds: null));

        Assert.Equal(("", PlayState.Stopped), (Queue, _keeper.State.Zones[0].State));
    }

    [Fact]
    public void ManyVotesAtOnceInALongQueue_AreRefusedBeforeTheyHoldUpOthers()
    {
        Commit(Staff, edit => edit.Queue.InsertAll(1, Enumerable.Repeat(edit.State.Catalogue.Find(1)!, 9000)));
        using var edit = _keeper.Begin(0, Ann);

        var refusals = Enumerable.Range(2, 99).Select(song => edit.Votes.Back((uint)song)).ToList();

        Assert.Equal((Refusal.None, Refusal.Full), (refusals[40], refusals[^1]));
    }

    public void Dispose()
    {
        _keeper.Dispose();
        _database.Dispose();
        _folder.Dispose();
    }

    private void Back(Actor actor, params uint[] songs) => Array.ForEach(songs, song => Commit(actor, edit => edit.Votes.Back(song)));

    private void Commit(Actor actor, Func<Transaction, Refusal> command)
    {
        using var edit = _keeper.Begin(0, actor);
        Assert.Equal(Refusal.None, command(edit));
        Assert.True(edit.TryCommit());
    }
}
