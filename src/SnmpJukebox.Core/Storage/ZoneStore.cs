using SnmpJukebox.Audio.Stages;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Storage;

/// <summary>The rows of a zone, its queue and its history.</summary>
internal sealed class ZoneStore(Database database)
{
    /// <summary>The zone of an agent with no settings.</summary>
    public const string DefaultName = "default";

    private static readonly string SaveZone = $"REPLACE INTO zone VALUES ({Database.Placeholders(17)})";

    /// <summary>When the only zone is first given a name, its queue and controls go with it.</summary>
    public void AdoptDefault(IReadOnlyList<string> names)
    {
        if (!names.Contains(DefaultName) && database.Query("SELECT name FROM zone", row => row.Text(0)) is [DefaultName])
        {
            database.Write(() =>
            {
                database.Execute("UPDATE zone SET name = ?1", names[0]);
                database.Execute("UPDATE queue SET zone = ?1", names[0]);
                database.Execute("UPDATE history SET zone = ?1", names[0]);
            });
        }
    }

    public ZoneState Load(string name)
    {
        var entries = database.Query("SELECT * FROM queue WHERE zone = ?1 ORDER BY queue_index", row => new QueueEntry(row.UInt32(1), row.UInt32(2), row.Text(4))
        {
            Position = new TimeSpan(row.Int64(3)),
            Voters = [.. row.Text(5).Split('\n', StringSplitOptions.RemoveEmptyEntries)],
            IsAnnouncement = row.Int32(6) != 0,
            Limit = row.IsNull(7) ? null : new TimeSpan(row.Int64(7)),
        }, name);
        var history = database.Query(
            "SELECT * FROM history WHERE zone = ?1 ORDER BY history_index",
            row => new HistoryEntry(row.UInt32(1), row.UInt32(2), row.Time(3), row.Text(4), (Ending)row.Int32(5)) { CanReturnTo = row.Int32(6) != 0 },
            name);
        return database.Query("SELECT * FROM zone WHERE name = ?1", row =>
            new ZoneState(name, new Tone(row.Int32(1), row.Int32(2), row.Int32(3), row.Int32(4)), new PlayQueue([.. entries], row.UInt32(5)))
            {
                Transport = (PlayState)row.Int32(6),
                AutoplayRound = row.Int32(7),
                Modes = ReadModes(row),
                History = [.. history],
            }, name).SingleOrDefault() ?? ZoneState.New(name);
    }

    /// <summary>Writes what differs, inside the caller's transaction.</summary>
    public void Save(ZoneState saved, ZoneState zone, IReadOnlyDictionary<uint, int> playCounts)
    {
        var (name, tone, modes) = (zone.Name, zone.Tone, zone.Modes);
        database.Execute(
            SaveZone,
            name, tone.Volume, tone.Bass, tone.Treble, tone.Balance, zone.Queue.LastIndex, (int)zone.Transport, zone.AutoplayRound, modes.IsMuted, (int)modes.Repeat, (int)modes.Order,
            (int)modes.Autoplay, modes.AutoplayPlaylist, (int)modes.ReplayGain, modes.CrossfadeMilliseconds, modes.DeadAirSeconds, modes.StagesOff);
        SortedDifference.Apply(
            saved.Queue.Entries,
            zone.Queue.Entries,
            entry => entry.Index,
            put: entry => database.Execute(
                "REPLACE INTO queue VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)",
                name, entry.Index, entry.SongId, entry.Position.Ticks, entry.Requester, string.Join('\n', entry.Voters), entry.IsAnnouncement, entry.Limit?.Ticks),
            remove: entry => database.Execute("DELETE FROM queue WHERE zone = ?1 AND queue_index = ?2", name, entry.Index));
        SortedDifference.Apply(
            saved.History,
            zone.History,
            row => row.Index,
            put: row =>
            {
                database.Execute("REPLACE INTO history VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)", name, row.Index, row.SongId, row.Time.Ticks, row.Requester, (int)row.Ending, row.CanReturnTo);
                database.Execute("REPLACE INTO play_count VALUES (?1, ?2)", row.SongId, playCounts.GetValueOrDefault(row.SongId));
            },
            remove: row => database.Execute("DELETE FROM history WHERE zone = ?1 AND history_index = ?2", name, row.Index));
    }

    private static Modes ReadModes(Row row) => new()
    {
        IsMuted = row.Int32(8) != 0,
        Repeat = (RepeatMode)row.Int32(9),
        Order = (QueueOrder)row.Int32(10),
        Autoplay = (AutoplayMode)row.Int32(11),
        AutoplayPlaylist = row.UInt32(12),
        ReplayGain = (ReplayGainMode)row.Int32(13),
        CrossfadeMilliseconds = row.Int32(14),
        DeadAirSeconds = row.Int32(15),
        StagesOff = row.Int32(16),
    };
}
