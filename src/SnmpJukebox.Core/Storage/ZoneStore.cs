using SnmpJukebox.Audio.Stages;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Storage;

/// <summary>The rows of a zone and its queue.</summary>
internal sealed class ZoneStore(Database database)
{
    public ZoneState Load(string name)
    {
        var entries = database.Query(
            "SELECT queue_index, song, position, requester FROM queue WHERE zone = ?1 ORDER BY queue_index",
            row => new QueueEntry(row.UInt32(0), row.UInt32(1), row.Text(3)) { Position = new TimeSpan(row.Int64(2)) },
            name);
        return database.Query(
            "SELECT volume, bass, treble, balance, last_index FROM zone WHERE name = ?1",
            row => new ZoneState(name, new Tone(row.Int32(0), row.Int32(1), row.Int32(2), row.Int32(3)), new PlayQueue([.. entries], row.UInt32(4))),
            name).SingleOrDefault() ?? ZoneState.New(name);
    }

    /// <summary>Writes what differs, inside the caller's transaction.</summary>
    public void Save(ZoneState saved, ZoneState zone)
    {
        if (ReferenceEquals(saved, zone))
        {
            return;
        }

        var (volume, bass, treble, balance) = zone.Tone;
        database.Execute("REPLACE INTO zone VALUES (?1, ?2, ?3, ?4, ?5, ?6)", zone.Name, volume, bass, treble, balance, zone.Queue.LastIndex);
        if (saved.Queue != zone.Queue)
        {
            SortedDifference.Apply(
                saved.Queue.Entries,
                zone.Queue.Entries,
                entry => entry.Index,
                put: entry => database.Execute("REPLACE INTO queue VALUES (?1, ?2, ?3, ?4, ?5)", zone.Name, entry.Index, entry.SongId, entry.Position.Ticks, entry.Requester),
                remove: entry => database.Execute("DELETE FROM queue WHERE zone = ?1 AND queue_index = ?2", zone.Name, entry.Index));
        }
    }
}
