using SnmpJukebox.Core;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>
/// The module's notifications. The first of a kind goes at once; more of it in the next second
/// become one, sent after that second with the values as they then are, unless it is no longer true.
/// </summary>
/// <param name="send">Takes the zone, the notification, its instances, and the zones that it is news of, or null for all.</param>
internal sealed class Notifier(Jukebox jukebox, Action<int, Oid, Oid[], int[]?> send, TimeProvider time)
{
    private static readonly TimeSpan MergeWindow = TimeSpan.FromSeconds(1);

    private readonly Dictionary<Happening, MibNotification> _notifications = Enum.GetValues<Happening>()
        .ToDictionary(happening => happening, happening => Jb.Notifications.Single(each => each.Name == $"jb{happening}"));

    // Those within their second, and whether another has come meanwhile.
    private readonly Dictionary<(int Zone, Happening Happening), bool> _recent = [];

    public void Notify(int zone, Happening happening)
    {
        lock (_recent)
        {
            if (!_recent.TryAdd((zone, happening), false))
            {
                _recent[(zone, happening)] = true;
                return;
            }
        }

        Send(zone, _notifications[happening]);
        _ = EndWindowAsync(zone, happening);
    }

    public void Send(int zone, MibNotification notification)
    {
        // The library is common to the zones.
        int[]? concerns = notification.Oid.Equals(Jb.ScanFinished.Oid) ? null : [zone];
        send(zone, notification.Oid, Array.ConvertAll(notification.Objects, each => InstanceOf(each, zone)), concerns);
    }

    /// <summary>Each has a receipt of its own, so these are never merged.</summary>
    public void NotifyOfEnd(Announcement ended)
    {
        var zone = ended.Worst.Zone;
        var instances = Jb.AnnouncementEnded.Objects.Select(each => each == Jb.ZoneName ? InstanceOf(each, zone) : each.Oid.Append(ended.Id));
        var concerns = Enumerable.Range(0, jukebox.Statuses.Count).Where(each => ended.In(each) is not null);
        send(zone, Jb.AnnouncementEnded.Oid, [.. instances], [.. concerns]);
    }

    // The only columns in these notifications are jbZoneTable's.
    private static Oid InstanceOf(ObjectType type, int zone) => type.Oid.Append(type is MibColumn ? (uint)zone + 1 : 0);

    private async Task EndWindowAsync(int zone, Happening happening)
    {
        await Task.Delay(MergeWindow, time).ConfigureAwait(false);
        bool isDue;
        lock (_recent)
        {
            _recent.Remove((zone, happening), out isDue);
        }

        if (isDue && IsStillTrue(zone, happening))
        {
            Notify(zone, happening);
        }
    }

    private bool IsStillTrue(int zone, Happening happening)
    {
        var isEmpty = jukebox.State.Zones[zone] is { Queue.Playing: null, IsLive: false };
        return happening switch
        {
            Happening.SongStarted => !isEmpty,
            Happening.QueueEmpty => isEmpty,
            _ => true,
        };
    }
}
