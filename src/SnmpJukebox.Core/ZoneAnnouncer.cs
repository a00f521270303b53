using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core;

/// <summary>The announcements of one zone: what its player is told, and the books on what it has done.</summary>
internal sealed class ZoneAnnouncer(StateKeeper keeper, int zone, AnnouncementSounds sounds)
{
    private static readonly TimeSpan NotingInterval = TimeSpan.FromSeconds(2);

    private Progress? _lastNoted;

    public IReadOnlyList<AnnouncementCue> CuesOf(JukeboxState state) =>
        ObstacleIn(state) is null && state.Announcements.Unfinished.Count > 0 ? AnnouncementCues.Of(state, zone, sounds) : [];

    /// <summary>Something waits for an output that is known to give no sound.</summary>
    public bool HasHopeless(JukeboxState state) => ObstacleIn(state) is not null && state.Announcements.TurnsIn(zone).Any();

    public void FailHopeless()
    {
        if (HasHopeless(keeper.State))
        {
            keeper.Record(zone, FailIfStillHopeless);
        }
    }

    public void Note(AnnouncementReport report) => keeper.Record(zone, transaction => transaction.Deliveries.Note(report));

    /// <summary>Tells the play log now and then how long an announcement has sounded, so that a crash loses little of that.</summary>
    public void NoteSounded(bool isLast)
    {
        if (keeper.Players[zone]?.AnnouncementProgress is not { } sounded || keeper.State.Announcements.PlayingIn(zone) is null)
        {
            return;
        }

        var noted = _lastNoted?.CueId == sounded.CueId ? _lastNoted.Position : TimeSpan.Zero;
        if (isLast || sounded.Position - noted >= NotingInterval)
        {
            _lastNoted = sounded;
            keeper.Record(zone, transaction => transaction.AnnouncementPlays.NoteSounded(sounded));
        }
    }

    /// <summary>For all zones, so one zone's bookkeeper calls it.</summary>
    public void Expire()
    {
        var list = keeper.State.Announcements;
        if (list.Rows.IsEmpty)
        {
            return;
        }

        var now = keeper.Now;
        var isAnyOverdue = list.Unfinished.Any(row => row.Deliveries.Any(delivery => DeliveryBooks.IsOverdue(row, delivery, now)));
        if (isAnyOverdue || list.HasStale(now))
        {
            keeper.Record(zone, transaction => transaction.Deliveries.Expire());
        }
    }

    private void FailIfStillHopeless(Transaction transaction)
    {
        if (ObstacleIn(transaction.State) is { } obstacle)
        {
            transaction.Deliveries.FailAll(obstacle);
        }
    }

    private string? ObstacleIn(JukeboxState state)
    {
        if (keeper.StandIns[zone])
        {
            return "there is no sound card";
        }

        return state.Zones[zone].Modes.IsOn(Stage.Output) ? null : "the output is switched off";
    }
}
