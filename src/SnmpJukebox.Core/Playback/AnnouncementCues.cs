using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Audio.Stages;
using SnmpJukebox.Core.Announcing;

namespace SnmpJukebox.Core.Playback;

/// <summary>Turns a zone's announcements into what its player is told. What each priority means for the sound is written here.</summary>
internal static class AnnouncementCues
{
    public static IReadOnlyList<AnnouncementCue> Of(JukeboxState state, int zone, AnnouncementSounds sounds) =>
        [.. state.Announcements.TurnsIn(zone).Select(turn => CueFor(turn.Announcement, turn.Delivery, state, sounds))];

    /// <summary>From 0 to 100, mute aside.</summary>
    public static int LevelOf(AnnouncementRequest request, Modes modes) =>
        request.Volume ?? (request.IsEmergency ? modes.EmergencyVolume : modes.AnnouncementVolume);

    private static AnnouncementCue CueFor(Announcement announcement, Delivery delivery, JukeboxState state, AnnouncementSounds sounds)
    {
        var request = announcement.Request;
        var zone = state.Zones[delivery.Zone];
        var isRoutine = request.Priority == Priority.Routine;
        return new AnnouncementCue(delivery.Turn, (int)request.Priority, sounds.Of(request), ToneOf(request, zone))
        {
            Times = request.Repeat == AnnouncementRequest.UntilCancelled ? null : request.Repeat,
            WaitsForSongEnd = isRoutine,
            WaitsForOthers = !isRoutine && announcement.Deliveries.Any(other => other != delivery && !state.Zones[other.Zone].IsSilent),
            MusicGain = request.IsEmergency ? 0 : zone.Modes.DuckLevel / 100f,
            OutlastsOutputFaults = request.IsEmergency && request.Repeat == AnnouncementRequest.UntilCancelled,
            Fallback = request.IsEmergency ? sounds.Siren : null,
        };
    }

    private static Tone ToneOf(AnnouncementRequest request, ZoneState zone)
    {
        var level = LevelOf(request, zone.Modes);
        if (request.IsEmergency)
        {
            return new Tone(level) { Curve = zone.Setup.VolumeCurve };
        }

        return Programmes.ToneOf(zone) with { Volume = zone.Modes.IsMuted ? 0 : level };
    }
}
