using System.Collections.Immutable;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Storage;

/// <summary>Stores a state by writing how it differs from the last one that was stored. The catalogue is the scanner's to store.</summary>
internal sealed class StateStore
{
    private readonly Database _database;
    private readonly ZoneStore _zones;

    public StateStore(Database database, Catalogue catalogue, IEnumerable<string> zoneNames)
    {
        _database = database;
        _zones = new ZoneStore(database);
        Saved = new JukeboxState(
            catalogue,
            [.. zoneNames.Select(_zones.Load)],
            database.Query("SELECT name, value FROM property", row => KeyValuePair.Create(row.Text(0), row.Text(1))).ToImmutableDictionary());
    }

    public JukeboxState Saved { get; private set; }

    public List<Receipt> LoadReceipts() => _database.Query("SELECT key, time FROM receipt ORDER BY time", row => new Receipt(row.Text(0), row.Time(1)));

    /// <exception cref="StorageException">Nothing was stored.</exception>
    public void Save(JukeboxState state, IReadOnlyList<Receipt> receipts, IReadOnlyList<Receipt> withdrawn)
    {
        if (receipts.Count + withdrawn.Count > 0 || state.Properties != Saved.Properties || !state.Zones.SequenceEqual(Saved.Zones))
        {
            _database.Write(() =>
            {
                foreach (var (saved, zone) in Saved.Zones.Zip(state.Zones))
                {
                    _zones.Save(saved, zone);
                }

                SaveProperties(state.Properties);
                SaveReceipts(receipts, withdrawn);
            });
        }

        Saved = state;
    }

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
