using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Core.Announcing;

namespace SnmpJukebox.Core.Commands;

/// <summary>Records what becomes of announcements. Every change of a delivery is made here, and an end is never changed.</summary>
internal sealed class DeliveryBooks(Draft draft)
{
    private AnnouncementList List => draft.State.Announcements;

    public static bool IsOverdue(Announcement row, Delivery delivery, DateTime now) =>
        delivery.State == DeliveryState.Waiting && !row.Request.IsEmergency && now - delivery.Since >= AnnouncementList.LongestWait;

    /// <summary>What the player of the draft's zone has done.</summary>
    public void Note(AnnouncementReport report) => draft.KeepBooks(() =>
    {
        draft.AnnouncementPlays.NoteSounded(new Progress(report.Id, report.Sounded));
        foreach (var row in List.Unfinished.Where(row => row.In(draft.ZoneNumber)?.Turn == report.Id))
        {
            Change(row.Id, draft.ZoneNumber, delivery => After(report, delivery));
        }
    });

    /// <summary>Ends all that is unfinished in the draft's zone, where nothing can be heard.</summary>
    public void FailAll(string reason) => draft.KeepBooks(() =>
    {
        foreach (var row in List.Unfinished)
        {
            Change(row.Id, draft.ZoneNumber, delivery => delivery with { State = DeliveryState.OutputFailed, Reason = reason });
        }
    });

    /// <summary>Ends one that can no longer be made as it was meant.</summary>
    public void Expire(uint id, int zone, string reason) =>
        draft.KeepBooks(() => Change(id, zone, delivery => delivery with { State = DeliveryState.Expired, Reason = reason }));

    /// <summary>Drops the rows that have been kept long enough, and ends what has waited too long.</summary>
    public void Expire() => draft.KeepBooks(() =>
    {
        // This comes first, since a row that ended and went in one step would never be told of.
        draft.State = draft.State with { Announcements = List.WithoutStale(draft.Now) };

        var reason = $"it had waited {AnnouncementList.LongestWait.TotalMinutes} minutes";
        foreach (var row in List.Unfinished)
        {
            foreach (var overdue in row.Deliveries.Where(delivery => IsOverdue(row, delivery, draft.Now)))
            {
                Change(row.Id, overdue.Zone, delivery => delivery with { State = DeliveryState.Expired, Reason = reason });
            }
        }
    });

    /// <summary>At the start: what was playing waits again. One with no end has not waited in vain, however long ago it began.</summary>
    public void Restart() => draft.KeepBooks(() =>
    {
        foreach (var row in List.Unfinished)
        {
            var isEndless = row.Request.Repeat == AnnouncementRequest.UntilCancelled;
            var deliveries = row.Deliveries.Select(delivery => delivery.State == DeliveryState.Playing
                ? delivery with { State = DeliveryState.Waiting, Reason = "", Since = isEndless ? draft.Now : delivery.Since }
                : delivery);
            draft.State = draft.State with { Announcements = List.Put(row with { Deliveries = [.. deliveries] }) };
        }
    });

    /// <summary>For use within a command. One whose siren stood in for it has failed, however it is stopped.</summary>
    public void Cancel(uint id, int zone) =>
        Change(id, zone, delivery => delivery with { State = delivery.Reason == "" ? DeliveryState.Cancelled : DeliveryState.Failed });

    private static Delivery After(AnnouncementReport report, Delivery delivery) => report.Event switch
    {
        AnnouncementEvent.Started => delivery with { State = DeliveryState.Playing, HasSounded = true },
        AnnouncementEvent.Waits => delivery with { State = DeliveryState.Waiting },
        AnnouncementEvent.FellBack => delivery with { Reason = report.Reason ?? "" },
        AnnouncementEvent.Heard => delivery with { State = DeliveryState.Heard, Reason = "" },
        AnnouncementEvent.Muted => delivery with { State = DeliveryState.Muted, Reason = "the zone is muted, or the level is 0" },
        AnnouncementEvent.OutputFailed => delivery with { State = DeliveryState.OutputFailed, Reason = report.Reason ?? "" },
        _ => delivery with { State = DeliveryState.Failed, Reason = report.Reason ?? "" },
    };

    private void Change(uint id, int zone, Func<Delivery, Delivery> change)
    {
        var row = List.Find(id)!;
        if (row.In(zone) is not { HasEnded: false } before)
        {
            return;
        }

        var after = change(before);
        if (after.State != before.State)
        {
            after = after with { Since = draft.Now };
        }

        draft.State = draft.State with { Announcements = List.Put(row with { Deliveries = row.Deliveries.Replace(before, after) }) };
        if (after.HasEnded)
        {
            draft.AnnouncementPlays.NoteEnded(row, after);
        }

        if (after.IsMissed)
        {
            var counted = draft.State.Zones[zone] with { AnnouncementsNotHeard = draft.State.Zones[zone].AnnouncementsNotHeard + 1 };
            draft.State = draft.State with { Zones = draft.State.Zones.SetItem(zone, counted) };
        }
    }
}
