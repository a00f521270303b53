using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Backups;

/// <summary>What must not go back in time with a restored database.</summary>
internal static class RestoredState
{
    private const string Property = "restored";

    private const string EndDeliveries = "UPDATE delivery SET state = ?1, since = ?2, reason = ?3 WHERE state IN (?4, ?5)";

    // A clock that is behind the ledger adds nothing, so that the timers wait for it as they do at any start.
    private const string ResumeTimers = """
        INSERT INTO timer_stretch
        SELECT place + 1, ?1, ?1 FROM timer_stretch WHERE place = (SELECT max(place) FROM timer_stretch) AND through_time < ?1
        """;

    /// <summary>Works on a database of any format.</summary>
    public static void Mark(Database database, DateTime now) => database.Write(() =>
    {
        EngineIdentity.Read(database)?.AfterLeap(now).Save(database);
        database.Execute("REPLACE INTO property VALUES (?1, '')", Property);
    });

    /// <summary>
    /// At the first start of a marked database. What was unfinished at the backup has long been heard or cancelled, and the
    /// timers since then have had their turn: none sounds again, and none was missed.
    /// </summary>
    public static void Settle(Database database, DateTime now)
    {
        if (database.Query("SELECT 1 FROM property WHERE name = ?1", _ => true, Property) is [])
        {
            return;
        }

        database.Write(() =>
        {
            const string Reason = "the state was restored from a backup";
            database.Execute(
                EndDeliveries, (int)DeliveryState.Expired, now.Ticks, Reason,
                (int)DeliveryState.Waiting, (int)DeliveryState.Playing);
            database.Execute(ResumeTimers, now.Ticks);
            database.Execute("DELETE FROM property WHERE name = ?1", Property);
        });
    }
}
