using SnmpJukebox.Core.Browsing;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Web.Api;

/// <summary>When the entries of a zone's queue will play, if nothing comes between. Crossfades and announcements are not counted.</summary>
/// <param name="position">In the entry that plays.</param>
internal sealed class QueueTimes(Catalogue catalogue, ZoneState zone, TimeSpan position)
{
    private readonly double[] _ends = BrowseIndex.Of(catalogue).EndsIn(zone.Queue);

    public double SecondsLeft => _ends.Length == 0 ? 0 : SecondsToEndOf(_ends.Length - 1);

    /// <summary>Null while the queue does not move.</summary>
    public double? SecondsUntil(int place)
    {
        if (zone.State != PlayState.Playing || zone.Modes.Repeat == RepeatMode.One)
        {
            return null;
        }

        return place == 0 ? 0 : SecondsToEndOf(place - 1);
    }

    private double SecondsToEndOf(int place) => Math.Round(Math.Max(0, _ends[place] - position.TotalSeconds), 1);
}
