using CsCheck;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Tests;

public class QueueTests
{
    private const uint LastSong = 5;

    [Fact]
    public void AnyOperations_AgreeWithASimpleModelAndWithWhatIsStored() => Seeded.Check(
        Gen.Select(Gen.Int[0, 5], Gen.Frequency((8, Gen.UInt[1, 25]), (1, Gen.UInt[uint.MaxValue - 2, uint.MaxValue])), Gen.UInt[1, LastSong + 1]).Array[1, 40],
        operations =>
        {
            using var folder = new TempFolder();
            using var database = Database.Open(folder.Write("test.db", []), Schema.Steps);
            var store = new StateStore(database, Songs.Numbered((int)LastSong), ["zone"]);
            var model = new Model();
            foreach (var (kind, index, song) in operations)
            {
                var commands = new ZoneCommands(store.Saved.Zones[0], store.Saved.Catalogue, Actor.Jukebox, []);
                Assert.Equal(model.Apply(kind, index, song), Apply(commands, kind, index, song) == Refusal.None);
                Assert.Equal(model.Rows.Select(row => (row.Key, row.Value)), Rows(commands.Zone));
                store.Save(store.Saved with { Zones = [commands.Zone] }, [], []);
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

        var renumbered = queue.Append(2);

        Assert.Equal((1u, queue.Playing!.Ticket), (renumbered.Playing!.Index, renumbered.Playing.Ticket));
    }

    [Fact]
    public void CommandsOfOneRequest_AreJudgedByWhatPlayedBeforeIt()
    {
        var commands = new ZoneCommands(ZoneState.New("zone") with { Queue = PlayQueue.Empty.Append(1).Append(2) }, Songs.Numbered(3), Actor.Jukebox, []);

        commands.Remove(1);

        Assert.Equal(Refusal.None, commands.Replace(2, 3));
        Assert.Equal(Refusal.PlaceNotFree, commands.InsertAt(1, 3));
    }

    private static IEnumerable<(uint, uint)> Rows(ZoneState zone) => zone.Queue.Entries.Select(entry => (entry.Index, entry.SongId));

    private static Refusal Apply(ZoneCommands commands, int kind, uint index, uint song)
    {
        switch (kind)
        {
            case 0 or 1:
                return commands.Enqueue(song);
            case 2:
                return commands.InsertAt(index, song);
            case 3:
                return commands.Replace(index, song);
            case 4:
                commands.Remove(index);
                return Refusal.None;
            default:
                commands.Finish(commands.Zone.Queue.Playing?.Ticket ?? 0);
                return Refusal.None;
        }
    }

    private sealed class Model
    {
        public SortedDictionary<uint, uint> Rows { get; private set; } = [];

        public uint Highest { get; private set; }

        public bool Apply(int kind, uint index, uint song)
        {
            var playing = Rows.Keys.FirstOrDefault();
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
    }
}
