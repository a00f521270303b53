using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Storage;

/// <summary>The rows of a zone, its settings, its queue and its history.</summary>
internal sealed class ZoneStore(Database database)
{
    /// <summary>The zone of an agent with no settings.</summary>
    public const string DefaultName = "default";

    private static readonly string[] TablesByZone = ["zone_setting", "queue", "history", "delivery", "play", "standing", "autoplay_played"];

    private readonly RoundStore _rounds = new(database);

    /// <summary>When the only zone is first given a name, its queue and controls go with it.</summary>
    public void AdoptDefault(IReadOnlyList<string> names)
    {
        var stored = database.Query("SELECT name FROM zone", row => row.Text(0));
        if (names.Contains(DefaultName) || stored is not [DefaultName])
        {
            return;
        }

        database.Write(() =>
        {
            database.Execute("UPDATE zone SET name = ?1", names[0]);
            foreach (var table in TablesByZone)
            {
                database.Execute($"UPDATE {table} SET zone = ?1 WHERE zone = ?2", names[0], DefaultName);
            }
        });
    }

    public ZoneState Load(string name)
    {
        var entries = database.Query("SELECT * FROM queue WHERE zone = ?1 ORDER BY queue_index", ReadEntry, name);
        var history = database.Query("SELECT * FROM history WHERE zone = ?1 ORDER BY history_index", ReadHistory, name);
        var rounds = _rounds.Load(name);
        var standing = ScheduleStore.LoadStanding(database, name);
        var stored = database.Query("SELECT last_index, transport FROM zone WHERE name = ?1", ReadZone, name);
        return stored is [var zone] ? WithSettings(zone) : ZoneState.New(name);

        ZoneState ReadZone(Row row) => ZoneState.New(name) with
        {
            Queue = new PlayQueue([.. entries], row.UInt32(0)),
            Transport = (PlayState)row.Int32(1),
            AutoplayRounds = rounds,
            Standing = standing,
            History = [.. history],
        };
    }

    /// <summary>Writes what differs, inside the caller's transaction.</summary>
    public void Save(ZoneState saved, ZoneState zone, IReadOnlyDictionary<uint, int> playCounts)
    {
        var name = zone.Name;
        database.Execute("REPLACE INTO zone VALUES (?1, ?2, ?3)", name, zone.Queue.LastIndex, (int)zone.Transport);
        _rounds.Save(name, saved.AutoplayRounds, zone.AutoplayRounds);
        if (zone.Standing != saved.Standing)
        {
            ScheduleStore.SaveStanding(database, name, zone.Standing);
        }

        foreach (var setting in ZoneSetting.All.Where(setting => setting.Read(zone) != setting.Read(saved)))
        {
            database.Execute("REPLACE INTO zone_setting VALUES (?1, ?2, ?3)", name, setting.Name, setting.Read(zone));
        }

        SortedDifference.Apply(
            saved.Queue.Entries,
            zone.Queue.Entries,
            entry => entry.Index,
            put: entry => SaveEntry(name, entry),
            remove: entry => database.Execute("DELETE FROM queue WHERE zone = ?1 AND queue_index = ?2", name, entry.Index));
        SortedDifference.Apply(
            saved.History,
            zone.History,
            row => row.Index,
            put: row => SaveHistory(name, row, playCounts.GetValueOrDefault(row.SongId)),
            remove: row => database.Execute("DELETE FROM history WHERE zone = ?1 AND history_index = ?2", name, row.Index));
    }

    private static QueueEntry ReadEntry(Row row) => new(row.UInt32(1), row.UInt32(2), row.Text(4))
    {
        Position = new TimeSpan(row.Int64(3)),
        Voters = [.. row.Text(5).Split('\n', StringSplitOptions.RemoveEmptyEntries)],
        IsAnnouncement = row.Int32(6) != 0,
        Limit = row.IsNull(7) ? null : new TimeSpan(row.Int64(7)),
        Origin = (EntryOrigin)row.Int32(8),
    };

    private static HistoryEntry ReadHistory(Row row) => new(row.UInt32(1), row.UInt32(2), row.Time(3), row.Text(4), (Ending)row.Int32(5))
    {
        CanReturnTo = row.Int32(6) != 0,
    };

    private ZoneState WithSettings(ZoneState zone)
    {
        var values = database
            .Query("SELECT name, value FROM zone_setting WHERE zone = ?1", row => (row.Text(0), row.Int64(1)), zone.Name)
            .ToDictionary();
        foreach (var setting in ZoneSetting.All.Where(setting => values.ContainsKey(setting.Name)))
        {
            zone = setting.Write(zone, values[setting.Name]);
        }

        return zone;
    }

    private void SaveEntry(string zone, QueueEntry entry) => database.Execute(
        "REPLACE INTO queue VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)",
        zone, entry.Index, entry.SongId, entry.Position.Ticks,
        entry.Requester, string.Join('\n', entry.Voters), entry.IsAnnouncement, entry.Limit?.Ticks, (int)entry.Origin);

    private void SaveHistory(string zone, HistoryEntry row, int playCount)
    {
        database.Execute(
            "REPLACE INTO history VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)",
            zone, row.Index, row.SongId, row.Time.Ticks, row.Requester, (int)row.Ending, row.CanReturnTo);
        database.Execute("REPLACE INTO play_count VALUES (?1, ?2)", row.SongId, playCount);
    }
}
