using System.Collections.Immutable;
using SnmpJukebox.Core.Announcing;

namespace SnmpJukebox.Core.Storage;

/// <summary>The rows of the announcements and their deliveries.</summary>
internal sealed class AnnouncementStore(Database database, IReadOnlyList<string> zoneNames)
{
    private const string LastIdCounter = "announcement";

    public AnnouncementList Load()
    {
        DropUnknownZones();
        var deliveries = database
            .Query("SELECT * FROM delivery", row => (Id: row.UInt32(0), Delivery: ReadDelivery(row)))
            .OrderBy(row => row.Delivery.Zone)
            .ToLookup(row => row.Id, row => row.Delivery);
        var rows = database.Query("SELECT * FROM announcement ORDER BY id", row => ReadAnnouncement(row, [.. deliveries[row.UInt32(0)]]));
        var lastId = database.Query("SELECT value FROM counter WHERE name = ?1", row => row.UInt32(0), LastIdCounter);
        Turns.StayAbove(database.Query("SELECT ifnull(max(turn), 0) FROM delivery", row => row.Int64(0))[0]);
        return new AnnouncementList([.. rows], lastId.FirstOrDefault());
    }

    /// <summary>Writes what differs, inside the caller's transaction.</summary>
    public void Save(AnnouncementList saved, AnnouncementList list)
    {
        SortedDifference.Apply(saved.Rows, list.Rows, row => row.Id, Put, Remove);
        if (list.LastId != saved.LastId)
        {
            database.Execute("REPLACE INTO counter VALUES (?1, ?2)", LastIdCounter, list.LastId);
        }
    }

    private static Announcement ReadAnnouncement(Row row, ImmutableArray<Delivery> deliveries)
    {
        var request = new AnnouncementRequest
        {
            Message = row.Text(1),
            Text = row.Text(2),
            Zones = row.Text(3),
            Priority = (Priority)row.Int32(4),
            Volume = row.IsNull(5) ? null : row.Int32(5),
            Repeat = row.Int32(6),
        };
        return new Announcement(row.UInt32(0), request, row.Text(7), row.Time(8), deliveries);
    }

    private Delivery ReadDelivery(Row row) =>
        new(zoneNames.ToList().IndexOf(row.Text(1)), row.Int64(2), (DeliveryState)row.Int32(3), row.Time(4)) { Reason = row.Text(5) };

    // Should such a zone come back, it must not sound what was meant for it long ago.
    private void DropUnknownZones()
    {
        var gone = database.Query("SELECT DISTINCT zone FROM delivery", row => row.Text(0)).Except(zoneNames).ToList();
        if (gone.Count == 0)
        {
            return;
        }

        database.Write(() =>
        {
            gone.ForEach(zone => database.Execute("DELETE FROM delivery WHERE zone = ?1", zone));
            database.Execute("DELETE FROM announcement WHERE id NOT IN (SELECT announcement FROM delivery)");
        });
    }

    private void Put(Announcement row)
    {
        var request = row.Request;
        Remove(row);
        database.Execute(
            "INSERT INTO announcement VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)",
            row.Id, request.Message, request.Text, request.Zones, (int)request.Priority, request.Volume, request.Repeat,
            row.Sender, row.Time.Ticks);
        foreach (var delivery in row.Deliveries)
        {
            database.Execute(
                "INSERT INTO delivery VALUES (?1, ?2, ?3, ?4, ?5, ?6)",
                row.Id, zoneNames[delivery.Zone], delivery.Turn, (int)delivery.State, delivery.Since.Ticks, delivery.Reason);
        }
    }

    private void Remove(Announcement row)
    {
        database.Execute("DELETE FROM announcement WHERE id = ?1", row.Id);
        database.Execute("DELETE FROM delivery WHERE announcement = ?1", row.Id);
    }
}
