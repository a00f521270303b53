using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Plays;

namespace SnmpJukebox.Core.Commands;

/// <summary>Writes announcements into the play log: one row for each in each of its zones, however often it sounds.</summary>
internal sealed class AnnouncementPlayBooks(Draft draft)
{
    private PlayBooks Books => draft.PlayBooks;

    /// <summary>How long a turn has sounded in the draft's zone.</summary>
    public void NoteSounded(Progress sounded) => draft.KeepBooks(() =>
    {
        if (sounded.Position == TimeSpan.Zero)
        {
            return;
        }

        foreach (var row in draft.State.Announcements.Unfinished)
        {
            if (row.In(draft.ZoneNumber) is { HasEnded: false } delivery && delivery.Turn == sounded.CueId)
            {
                Books.Put(PlayOf(row, delivery.Zone, draft.Now).HeardTo(sounded.Position));
            }
        }
    });

    /// <summary>For use within a command. One that never sounded is logged at the time when it was asked for.</summary>
    public void NoteEnded(Announcement row, Delivery delivery)
    {
        // The player does not report on one that is cancelled.
        var latest = draft.Surroundings.Players?[delivery.Zone]?.AnnouncementProgress;
        var sounded = latest?.CueId == delivery.Turn ? latest.Position : TimeSpan.Zero;
        var play = PlayOf(row, delivery.Zone, sounded > TimeSpan.Zero ? draft.Now : row.Time).HeardTo(sounded);
        Books.Put(play with { Ending = EndingOf(delivery.State), Reason = delivery.Reason });
    }

    private static PlayEnding EndingOf(DeliveryState state) => state switch
    {
        DeliveryState.Heard => PlayEnding.Heard,
        DeliveryState.Muted => PlayEnding.Muted,
        DeliveryState.OutputFailed => PlayEnding.OutputFailed,
        DeliveryState.Expired => PlayEnding.Expired,
        DeliveryState.Cancelled => PlayEnding.Cancelled,
        _ => PlayEnding.Failed,
    };

    private Play PlayOf(Announcement row, int zone, DateTime beganIfNew)
    {
        var key = new PlayKey(draft.State.Zones[zone].Name, PlayKind.Announcement, row.Id);
        return Books.Plays.Find(key) ?? new Play(Books.Plays.NextId, key, beganIfNew, row.Request.Summary, row.Sender) { Source = row.Id };
    }
}
