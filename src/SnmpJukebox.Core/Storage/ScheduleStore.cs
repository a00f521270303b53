using System.Collections.Immutable;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Core.Storage;

/// <summary>The rows of the stored slots and timers, of the timers' ledger, and of where each zone stands.</summary>
internal sealed class ScheduleStore(Database database)
{
    private const string SlotKind = "slot";
    private const string TimerKind = "timer";

    public static Standing? LoadStanding(Database database, string zone) =>
        database.Query("SELECT * FROM standing WHERE zone = ?1", ReadStanding, zone).FirstOrDefault();

    public static void SaveStanding(Database database, string zone, Standing? standing)
    {
        if (standing is null)
        {
            database.Execute("DELETE FROM standing WHERE zone = ?1", zone);
            return;
        }

        database.Execute(
            "REPLACE INTO standing VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)",
            zone, standing.SlotName, standing.SlotStart.Ticks, $"{standing.Music}", standing.Volume, standing.MaxVolume,
            standing.NextBoundary.Ticks, standing.NextChange?.Ticks, (int)standing.Overrides);
    }

    public Schedule Load() => Schedule.Empty with { Slots = LoadRows(SlotKind, Slot.Read), Timers = LoadRows(TimerKind, TimerRow.Read) };

    public TimerLedger LoadLedger() =>
        new([.. database.Query("SELECT * FROM timer_stretch ORDER BY place", row => new Stretch(row.Time(1), row.Time(2)))]);

    /// <summary>Writes what differs, inside the caller's transaction.</summary>
    public void Save(JukeboxState saved, JukeboxState state)
    {
        SaveRows(SlotKind, saved.Schedule.Slots, state.Schedule.Slots);
        SaveRows(TimerKind, saved.Schedule.Timers, state.Schedule.Timers);
        SaveLedger(saved.TimerLedger.Stretches, state.TimerLedger.Stretches);
    }

    private static Standing ReadStanding(Row row) =>
        new(row.Text(1), row.Time(2), SlotMusic.Parse(row.Text(3)), row.IsNull(4) ? null : row.Int32(4), row.Int32(5), row.Time(6))
        {
            NextChange = row.IsNull(7) ? null : row.Time(7),
            Overrides = (Overrides)row.Int32(8),
        };

    private ImmutableList<T> LoadRows<T>(string kind, Func<uint, FieldReader, T?> read)
        where T : ScheduleRow
    {
        var fields = database.Query(
            "SELECT id, key, value FROM schedule_field WHERE kind = ?1 ORDER BY id",
            row => (Id: row.UInt32(0), Field: KeyValuePair.Create(row.Text(1), row.Text(2))),
            kind);
        return [.. fields.GroupBy(each => each.Id, each => each.Field).Select(row => read(row.Key, new FieldReader(row))).OfType<T>()];
    }

    private void SaveRows<T>(string kind, ImmutableList<T> saved, ImmutableList<T> rows)
        where T : ScheduleRow
    {
        if (saved != rows)
        {
            SortedDifference.Apply(saved.Where(IsStored), rows.Where(IsStored), row => row.Id, Put, Remove);
        }

        static bool IsStored(T row) => !row.IsFromSettings;

        void Remove(T row) => database.Execute("DELETE FROM schedule_field WHERE kind = ?1 AND id = ?2", kind, row.Id);

        void Put(T row)
        {
            Remove(row);
            foreach (var (key, value) in row.Fields)
            {
                database.Execute("INSERT INTO schedule_field VALUES (?1, ?2, ?3, ?4)", kind, row.Id, key, value);
            }
        }
    }

    private void SaveLedger(ImmutableArray<Stretch> saved, ImmutableArray<Stretch> stretches)
    {
        if (saved.Length > stretches.Length)
        {
            database.Execute("DELETE FROM timer_stretch WHERE place >= ?1", stretches.Length);
        }

        foreach (var (place, stretch) in stretches.Index().Where(each => each.Item != saved.ElementAtOrDefault(each.Index)))
        {
            database.Execute("REPLACE INTO timer_stretch VALUES (?1, ?2, ?3)", place, stretch.After.Ticks, stretch.Through.Ticks);
        }
    }
}
