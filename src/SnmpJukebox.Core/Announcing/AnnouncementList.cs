using System.Collections.Immutable;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Announcing;

/// <summary>The announcements that are unfinished, or have finished lately. It is immutable.</summary>
/// <param name="rows">In order of id.</param>
/// <param name="lastId">The last id that was given in sequence.</param>
internal sealed class AnnouncementList(ImmutableList<Announcement> rows, uint lastId)
{
    /// <summary>In one zone, emergencies aside. Those that share a turn count once.</summary>
    public const int MostWaiting = 100;

    /// <summary>In all zones, each counted.</summary>
    public const int MostUnfinished = 10_000;

    public const int MostFinished = 1000;

    public static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(10);
    public static readonly TimeSpan KeptAfterEnd = TimeSpan.FromHours(1);

    public static AnnouncementList Empty { get; } = new([], 0);

    public ImmutableList<Announcement> Rows => rows;

    public uint LastId => lastId;

    /// <summary>A free id. Ids go round, so that one is not soon given again.</summary>
    public uint NextId
    {
        get
        {
            var id = lastId;
            do
            {
                id = id == uint.MaxValue ? 1 : id + 1;
            }
            while (Find(id) is not null);
            return id;
        }
    }

    // Worked out on first use; two readers may both do so.
    public IReadOnlyList<Announcement> Unfinished => field ??= [.. rows.Where(row => !row.HasEnded)];

    public Announcement? Find(uint id) => rows.WithId(id, row => row.Id);

    /// <summary>What has not ended in a zone: one for each turn, in order of arrival.</summary>
    public IEnumerable<(Announcement Announcement, Delivery Delivery)> TurnsIn(int zone) => Unfinished
        .Select(row => (Announcement: row, Delivery: row.In(zone)!))
        .Where(pair => pair.Delivery is { HasEnded: false })
        .DistinctBy(pair => pair.Delivery.Turn)
        .OrderBy(pair => pair.Delivery.Turn);

    public Announcement? PlayingIn(int zone) => Unfinished.FirstOrDefault(row => row.In(zone)?.State == DeliveryState.Playing);

    public AnnouncementList Add(Announcement added) => new(rows.Put(added, row => row.Id), added.Id == NextId ? added.Id : lastId);

    public AnnouncementList Put(Announcement changed) => new(rows.Put(changed, row => row.Id), lastId);

    public AnnouncementList Remove(uint id) => new(rows.RemoveAt(rows.PlaceOf(id, row => row.Id)), lastId);

    public bool HasStale(DateTime now) => Stale(now).Any();

    public AnnouncementList WithoutStale(DateTime now) => Stale(now).Aggregate(this, (list, row) => list.Remove(row.Id));

    private IEnumerable<Announcement> Stale(DateTime now) => rows
        .Where(row => row.HasEnded)
        .OrderByDescending(row => row.LastChange)
        .ThenByDescending(row => row.Id)
        .Where((row, place) => place >= MostFinished || now - row.LastChange >= KeptAfterEnd);
}
