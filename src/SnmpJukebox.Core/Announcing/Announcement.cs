using System.Collections.Immutable;

namespace SnmpJukebox.Core.Announcing;

// The numbers in this file are the MIB's and the database's.

internal enum AnnouncementState
{
    Waiting = 1,
    Playing = 2,
    Heard = 3,
    PartlyHeard = 4,
    NotHeard = 5,
    Cancelled = 6,
}

/// <summary>How an announcement stands in one zone. All but the first two are final.</summary>
internal enum DeliveryState
{
    Waiting = 1,
    Playing = 2,
    Heard = 3,
    Muted = 4,
    OutputFailed = 5,
    Failed = 6,
    Expired = 7,
    Cancelled = 8,
}

/// <summary>An announcement in one zone.</summary>
/// <param name="Zone">The zone's number.</param>
/// <param name="Turn">Names its sounding. Those that say the same and wait together share one. It rises in order of arrival.</param>
/// <param name="Since">When it came into its state.</param>
internal sealed record Delivery(int Zone, long Turn, DeliveryState State, DateTime Since)
{
    /// <summary>A clause on what has gone wrong, if anything.</summary>
    public string Reason { get; init; } = "";

    /// <summary>It has begun at least once since the program started, so some of its repeats may be over.</summary>
    public bool HasSounded { get; init; }

    public bool HasEnded => State is not (DeliveryState.Waiting or DeliveryState.Playing);

    /// <summary>It has ended unheard, and not because someone wanted that.</summary>
    public bool IsMissed => HasEnded && State is not (DeliveryState.Heard or DeliveryState.Cancelled);
}

/// <summary>A request that was accepted, with what has become of it in each of its zones.</summary>
/// <param name="Deliveries">In the order of the zones, and never empty.</param>
internal sealed record Announcement(uint Id, AnnouncementRequest Request, string Sender, DateTime Time, ImmutableArray<Delivery> Deliveries)
{
    public bool HasEnded => Deliveries.All(delivery => delivery.HasEnded);

    public DateTime LastChange => Deliveries.Max(delivery => delivery.Since);

    /// <summary>The delivery that tells most: the first that was missed, or else the first.</summary>
    public Delivery Worst => Deliveries.FirstOrDefault(delivery => delivery.IsMissed) ?? Deliveries[0];

    public AnnouncementState State
    {
        get
        {
            if (IsAnywhere(DeliveryState.Playing))
            {
                return AnnouncementState.Playing;
            }

            if (IsAnywhere(DeliveryState.Waiting))
            {
                return AnnouncementState.Waiting;
            }

            if (IsAnywhere(DeliveryState.Cancelled))
            {
                return AnnouncementState.Cancelled;
            }

            if (!IsAnywhere(DeliveryState.Heard))
            {
                return AnnouncementState.NotHeard;
            }

            return Deliveries.Any(delivery => delivery.IsMissed) ? AnnouncementState.PartlyHeard : AnnouncementState.Heard;
        }
    }

    /// <summary>Null if it is not for that zone.</summary>
    public Delivery? In(int zone) => Deliveries.FirstOrDefault(delivery => delivery.Zone == zone);

    private bool IsAnywhere(DeliveryState state) => Deliveries.Any(delivery => delivery.State == state);
}
