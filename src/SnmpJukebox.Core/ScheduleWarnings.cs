using Microsoft.Extensions.Logging;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Core.Stations;

namespace SnmpJukebox.Core;

/// <summary>Finds what the schedule names and the jukebox lacks. Each is logged once, and is no error, since it may arrive.</summary>
internal sealed class ScheduleWarnings(ILogger logger)
{
    private const int MostLogged = 20;
    private static readonly TimeSpan SpeechCheckInterval = TimeSpan.FromSeconds(30);

    private DateTime _speechCheckedAt;
    private Basis? _basis;
    private HashSet<string> _logged = [];

    // Written by the scheduler, and read by the zones' health monitors.
    private volatile HashSet<SlotMusic> _missingMusic = [];
    private volatile Dictionary<int, string> _timerTroubles = [];

    public string? TroubleIn(int number, ZoneState zone)
    {
        if (zone.Standing is { } standing && !standing.Overrides.HasFlag(Overrides.Autoplay) && _missingMusic.Contains(standing.Music))
        {
            return Describe(standing.SlotName, standing.Music);
        }

        return _timerTroubles.GetValueOrDefault(number);
    }

    public void Check(Agenda agenda, JukeboxState state, DateTime now, bool isLibraryKnown)
    {
        var hasSpeech = !agenda.HasSpokenTimers || HasSpeech(agenda, state.Speaker, now);
        var basis = new Basis(agenda, state.Catalogue, state.Playlists, state.Stations, state.Messages, isLibraryKnown, hasSpeech);
        if (basis == _basis)
        {
            return;
        }

        // With no schedule no check follows, and an old catalogue would be kept for good.
        _basis = agenda.Schedule.IsEmpty ? null : basis;
        var slots = agenda.Schedule.Slots;
        _missingMusic = isLibraryKnown
            ? [.. slots.Select(slot => slot.Music).Distinct().Where(music => MusicSource.Find(music, state) is null)]
            : [];
        var mute = agenda.Schedule.Timers
            .Where(timer => timer.Request.IsSpeech ? !hasSpeech : state.Messages.Find(timer.Request.Message) is null)
            .ToList();
        _timerTroubles = mute
            .SelectMany(agenda.ZonesOf, (timer, zone) => (Zone: zone, Trouble: Describe(timer)))
            .DistinctBy(each => each.Zone)
            .ToDictionary();

        var slotWarnings = slots.Where(slot => _missingMusic.Contains(slot.Music)).Select(slot => Describe(slot.Name, slot.Music));
        LogNew([.. slotWarnings, .. mute.Select(Describe), .. DescribeUnknownZones(agenda.Schedule, state)]);
    }

    // A stored row outlives a zone that is renamed in the settings.
    private static IEnumerable<string> DescribeUnknownZones(Schedule schedule, JukeboxState state)
    {
        var known = state.Zones.SelectMany(zone => zone.Names).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return
            from row in schedule.Slots.Concat<ScheduleRow>(schedule.Timers)
            from name in row.Zones
            where !known.Contains(name)
            select $"The zone or group \"{name}\" of {(row is Slot ? "slot" : "timer")} {row.Name} does not exist.";
    }

    private static string Describe(string slot, SlotMusic music) =>
        $"The {music.Kind.ToString().ToLowerInvariant()} \"{music.Name}\" of slot {slot} is missing or empty, so the library plays in its place.";

    private static string Describe(TimerRow timer) => timer.Request.IsSpeech
        ? $"The timer {timer.Name} has a text, and there is no speech program to say it."
        : $"The message \"{timer.Request.Message}\" of timer {timer.Name} does not exist.";

    // Finding out means looking through folders, which is too much for every second.
    private bool HasSpeech(Agenda agenda, Speaker speaker, DateTime now)
    {
        if (_basis?.Agenda == agenda && (now - _speechCheckedAt).Duration() < SpeechCheckInterval)
        {
            return _basis.HasSpeech;
        }

        _speechCheckedAt = now;
        return speaker.Obstacle is null;
    }

    private void LogNew(HashSet<string> warnings)
    {
        foreach (var warning in warnings.Except(_logged).Take(MostLogged))
        {
            logger.ScheduleWarning(warning);
        }

        _logged = warnings;
    }

    /// <summary>All that the warnings depend on.</summary>
    private sealed record Basis(
        Agenda Agenda,
        Catalogue Catalogue,
        IReadOnlyList<Playlist> Playlists,
        IReadOnlyList<Station> Stations,
        MessageList Messages,
        bool IsLibraryKnown,
        bool HasSpeech);
}
