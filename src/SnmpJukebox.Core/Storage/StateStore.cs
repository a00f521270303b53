using System.Collections.Immutable;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Storage;

/// <summary>Stores a state by writing how it differs from the last one that was stored. The catalogue is the scanner's to store.</summary>
internal sealed class StateStore
{
    private readonly Database _database;
    private readonly ZoneStore _zones;
    private readonly ListStore _lists;
    private readonly AnnouncementStore _announcements;
    private readonly ScheduleStore _schedule;

    public StateStore(Database database, Catalogue catalogue, IReadOnlyList<string> zoneNames)
    {
        _database = database;
        _zones = new ZoneStore(database);
        _lists = new ListStore(database);
        _announcements = new AnnouncementStore(database, zoneNames);
        _schedule = new ScheduleStore(database);
        _zones.AdoptDefault(zoneNames);
        var properties = database.Query("SELECT * FROM property", row => KeyValuePair.Create(row.Text(0), row.Text(1)));
        var playCounts = database.Query("SELECT * FROM play_count WHERE count > 0", row => KeyValuePair.Create(row.UInt32(0), row.Int32(1)));
        Saved = new JukeboxState(catalogue, [.. zoneNames.Select(_zones.Load)], properties.ToImmutableDictionary())
        {
            Playlists = _lists.LoadPlaylists(),
            Searches = _lists.LoadSearches(catalogue),
            PlayCounts = playCounts.ToImmutableDictionary(),
            Announcements = _announcements.Load(),
            Schedule = _schedule.Load(),
            TimerLedger = _schedule.LoadLedger(),
        }.With(catalogue);
        Plays = new PlayStore(database);
        Saved = Saved with { Plays = Plays.Load(Saved) };
    }

    public JukeboxState Saved { get; private set; }

    public PlayStore Plays { get; }

    public List<Receipt> LoadReceipts() => _database.Query("SELECT key, time FROM receipt ORDER BY time", row => new Receipt(row.Text(0), row.Time(1)));

    /// <returns>False if there was nothing to write.</returns>
    /// <exception cref="StorageException">Nothing was stored.</exception>
    public bool Save(JukeboxState state, IReadOnlyList<Receipt> receipts, IReadOnlyList<Receipt> withdrawn)
    {
        var zones = Saved.Zones.Zip(state.Zones).Where(pair => pair.First != pair.Second).ToList();
        var isChanged = zones.Count + receipts.Count + withdrawn.Count > 0 || HaveCommonPartsChanged(state);
        if (isChanged)
        {
            _database.Write(() =>
            {
                zones.ForEach(pair => _zones.Save(pair.First, pair.Second, state.PlayCounts));
                _lists.Save(Saved, state);
                _announcements.Save(Saved.Announcements, state.Announcements);
                _schedule.Save(Saved, state);
                Plays.Save(Saved.Plays, state.Plays);
                SaveProperties(state.Properties);
                SaveReceipts(receipts, withdrawn);
            });
        }

        Saved = state;
        return isChanged;
    }

    /// <summary>Adds what comes from the settings, and so is not stored.</summary>
    public void SetUp(Func<JukeboxState, JukeboxState> setUp) => Saved = setUp(Saved);

    private bool HaveCommonPartsChanged(JukeboxState state) =>
        state.Playlists != Saved.Playlists
        || state.Searches != Saved.Searches
        || PlayStore.HaveRowsChanged(Saved.Plays, state.Plays)
        || state.Properties != Saved.Properties
        || state.Schedule != Saved.Schedule
        || state.TimerLedger != Saved.TimerLedger
        || state.Announcements != Saved.Announcements;

    private void SaveProperties(ImmutableDictionary<string, string> properties)
    {
        foreach (var (name, value) in properties.Where(property => !Saved.Properties.Contains(property)))
        {
            _database.Execute("REPLACE INTO property VALUES (?1, ?2)", name, value);
        }

        foreach (var name in Saved.Properties.Keys.Where(name => !properties.ContainsKey(name)))
        {
            _database.Execute("DELETE FROM property WHERE name = ?1", name);
        }
    }

    private void SaveReceipts(IReadOnlyList<Receipt> receipts, IReadOnlyList<Receipt> withdrawn)
    {
        foreach (var receipt in withdrawn)
        {
            _database.Execute("DELETE FROM receipt WHERE time = ?1 AND key = ?2", receipt.Time.Ticks, receipt.Key);
        }

        if (receipts.Count > 0)
        {
            _database.Execute("DELETE FROM receipt WHERE time < ?1 OR time > ?2", (receipts[0].Time - Receipts.Lifetime).Ticks, (receipts[0].Time + Receipts.Lifetime).Ticks);
        }

        foreach (var receipt in receipts)
        {
            _database.Execute("REPLACE INTO receipt VALUES (?1, ?2)", receipt.Time.Ticks, receipt.Key);
        }
    }
}
