using CsCheck;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Tests;

public class QueueTests
{
    private const uint LastSong = 5;

    [Fact]
    public void AnyOperations_AgreeWithASimpleModelAndWithWhatIsStored() => Seeded.Check(
        Gen.Select(Gen.Int[0, 6], Gen.Frequency((8, Gen.UInt[1, 25]), (1, Gen.UInt[uint.MaxValue - 2, uint.MaxValue])), Gen.UInt[1, LastSong + 1]).Array[1, 40],
        operations =>
        {
            using var folder = new TempFolder();
            using var database = Database.Open(folder.Write("test.db", []), Schema.Steps);
            var store = new StateStore(database, Songs.Numbered((int)LastSong), ["zone"]);
            var model = new Model();
            foreach (var (kind, index, song) in operations)
            {
                var draft = DraftOf(store.Saved);
                Assert.Equal(model.Apply(kind, index, song), Apply(draft, kind, index, song) == Refusal.None);
                Assert.Equal(model.Rows.Select(row => (row.Key, row.Value)), Rows(draft.Zone));
                store.Save(draft.Settle(), [], []);
            }

            var reloaded = new ZoneStore(database).Load("zone");
            Assert.Equal(Rows(store.Saved.Zones[0]), Rows(reloaded));
            Assert.Equal(model.Highest, reloaded.Queue.LastIndex);
        },
        count: 150);

    [Fact]
    public void NumberingAgain_LeavesThePlayingEntryTheSamePlaying()
    {
        var queue = PlayQueue.Empty.Put(new QueueEntry(uint.MaxValue, 1));

        var renumbered = queue.Append(new QueueEntry(0, 2));

        Assert.Equal((1u, queue.Playing!.Ticket), (renumbered.Playing!.Index, renumbered.Playing.Ticket));
    }

    [Fact]
    public void CommandsOfOneRequest_AreJudgedByWhatPlayedBeforeIt()
    {
        var draft = DraftOf(StateWith(1, 2, 3));
        var commands = new QueueCommands(draft);

        commands.Remove(1);
        Assert.Equal(Refusal.None, commands.Replace(2, 4));
        Assert.Equal(Refusal.PlaceNotFree, commands.InsertAt(1, 3));
        new RequestCommands(draft).Make(new Request(5, Place: RequestPlace.Next));
        commands.Remove(3);

        Assert.Equal([4u, 5], draft.Queue.Entries.Select(entry => entry.SongId));
    }

    [Fact]
    public void Autoplay_GivesEverySongItsTurnAndNeverRepeatsSoon()
    {
        var state = StateWith();
        state = state with { Zones = [state.Zones[0] with { Modes = new Modes { Autoplay = AutoplayMode.Library } }] };
        List<uint> played = [];
        while (played.Count < 100)
        {
            var draft = DraftOf(state);
            new TransportCommands(draft).Finish(draft.Queue.Playing?.Ticket ?? 0, hasFailed: false);
            state = draft.Settle();
            played.Add(Assert.Single(state.Zones[0].Queue.Entries).SongId);
        }

        Assert.All(played.Chunk(5), round => Assert.Equal("12345", string.Concat(round.Order())));
        Assert.All(played.Zip(played.Skip(1), played.Skip(2)), three => Assert.Distinct([three.First, three.Second, three.Third]));
        Assert.True(played.Chunk(5).Select(round => string.Concat(round)).Distinct().Count() > 1);
    }

    [Fact]
    public void Search_ExpiresAfterFiveMinutes()
    {
        using var folder = new TempFolder();
        using var database = Database.Open(folder.Write("test.db", []), Schema.Steps);
        var (draft, search) = (DraftOf(StateWith()), new Library.Searching.SongSearch(new SearchIndex(database)));
        new SearchCommands(draft, search).Run(1, new Library.Searching.SearchQuery("so"));

        Assert.Equal([1, 0], new[] { 299, 301 }.Select(seconds =>
        {
            var later = new Draft(draft.State, 0, Actor.Jukebox, draft.Now.AddSeconds(seconds), null);
            new SearchCommands(later, search).Expire();
            return later.State.Searches.Count;
        }));
    }

    private static JukeboxState StateWith(params uint[] songs) =>
        new(Songs.Numbered((int)LastSong), [ZoneState.New("zone") with { Queue = PlayQueue.Empty.Arrange(songs.Select(song => new QueueEntry(0, song))) }], []);

    private static Draft DraftOf(JukeboxState state) => new(state, 0, Actor.Jukebox, DateTime.UnixEpoch, null);

    private static IEnumerable<(uint, uint)> Rows(ZoneState zone) => zone.Queue.Entries.Select(entry => (entry.Index, entry.SongId));

    private static Refusal Apply(Draft draft, int kind, uint index, uint song)
    {
        var queue = new QueueCommands(draft);
        if (kind == 5)
        {
            new TransportCommands(draft).Finish(draft.Queue.Playing?.Ticket ?? 0, hasFailed: false);
        }

        return kind switch
        {
            0 or 1 => new RequestCommands(draft).Make(new Request(song)),
            2 => queue.InsertAt(index, song),
            3 => queue.Replace(index, song),
            4 => queue.Remove(index),
            6 => queue.Move(index, position: song),
            _ => Refusal.None,
        };
    }

    private sealed class Model
    {
        public SortedDictionary<uint, uint> Rows { get; private set; } = [];

        public uint Highest { get; private set; }

        public bool Apply(int kind, uint index, uint song)
        {
            var playing = Rows.Keys.FirstOrDefault();
            if (kind == 6)
            {
                return Move(index, (int)song - 1);
            }

            if (kind >= 4)
            {
                Rows.Remove(kind == 4 ? index : playing);
                return true;
            }

            if (song > LastSong || (kind >= 2 && (index <= playing || Rows.ContainsKey(index) == (kind == 2))))
            {
                return false;
            }

            if (kind < 2 && Highest == uint.MaxValue)
            {
                Rows = new(Rows.Values.Index().ToDictionary(row => (uint)row.Index + 1, row => row.Item));
                Highest = (uint)Rows.Count;
            }

            index = kind < 2 ? Highest + 1 : index;
            Rows[index] = song;
            Highest = Math.Max(Highest, index);
            return true;
        }

        // From the first row that is out of order, all get fresh indexes.
        private bool Move(uint index, int place)
        {
            if (!Rows.TryGetValue(index, out var song) || place >= Rows.Count)
            {
                return false;
            }

            var order = Rows.Where(row => row.Key != index).ToList();
            order.Insert(place, new(index, song));
            var kept = Enumerable.Range(1, order.Count).First(count => count == order.Count || order[count].Key < order[count - 1].Key);
            (kept, Highest) = (long)Highest + order.Count - kept > uint.MaxValue ? (0, 0) : (kept, Highest);
            Rows = new(order.Index().ToDictionary(row => row.Index < kept ? row.Item.Key : ++Highest, row => row.Item.Value));
            return true;
        }
    }
}
