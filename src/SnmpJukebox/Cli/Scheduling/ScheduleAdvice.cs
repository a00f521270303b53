using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Library.Playlists;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Settings;

namespace SnmpJukebox.Cli.Scheduling;

/// <summary>What `config check` warns of in a valid schedule and its stations. It opens no audio file and no database.</summary>
internal static class ScheduleAdvice
{
    public static IEnumerable<string> WarningsOf(ServeSettings settings, string path) => MissingPlaylists(settings)
        .Concat(MissingStations(settings))
        .Concat(MuteTimers(settings))
        .Concat(ZonesThatNeverOpen(settings))
        .OrderBy(warning => warning.Line)
        .Select(warning => $"{path}, line {warning.Line}: {warning.Clause}.");

    private static IEnumerable<Warning> MissingPlaylists(ServeSettings settings)
    {
        var files = new Lazy<HashSet<string>>(() => PlaylistFilesIn(settings));
        var ofSlots = settings.Schedule.Slots.Select(slot => (slot.Music, Line: settings.ScheduleLines[slot]));
        var ofStations = settings.Stations.Select(station => (Music: station.Setup.Fallback, Line: station.FallbackLine));
        return
            from use in ofSlots.Concat(ofStations)
            where use.Music.Kind == MusicKind.Playlist && !files.Value.Contains(use.Music.Name)
            select new Warning(use.Line, $"no file is the playlist \"{use.Music.Name}\"; unless the agent has it stored, the library plays");
    }

    // The name is not repeated, since a URL is likely to be written in its place.
    private static IEnumerable<Warning> MissingStations(ServeSettings settings)
    {
        var names = settings.Stations.Select(station => station.Setup.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return
            from slot in settings.Schedule.Slots
            where slot.Music.Kind == MusicKind.Station && !names.Contains(slot.Music.Name)
            select new Warning(settings.ScheduleLines[slot], "no [[station]] has this name; until one does, the library plays");
    }

    private static HashSet<string> PlaylistFilesIn(ServeSettings settings) =>
        new FolderWalk(ScanScope.Whole(settings.Music), reading: 0, excluded: [], settings.Library.ExcludePatterns, CancellationToken.None).Files
            .Select(found => found.File.Path)
            .Where(PlaylistFormats.IsNamed)
            .Select(path => Path.GetFileNameWithoutExtension(path))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);

    private static IEnumerable<Warning> MuteTimers(ServeSettings settings)
    {
        var messages = new MessageFiles(settings.Announcing, new MessageUploads(settings.State)).List(opensFiles: false);
        var hasSpeech = new Speaker(settings.Announcing.Speech).Obstacle is null;
        foreach (var timer in settings.Schedule.Timers)
        {
            var line = settings.ScheduleLines[timer];
            if (timer.Request.IsSpeech && !hasSpeech)
            {
                yield return new Warning(line, "there is no speech program to say this text");
            }
            else if (!timer.Request.IsSpeech && messages.Find(timer.Request.Message) is null)
            {
                yield return new Warning(line, $"there is no message \"{timer.Request.Message}\" yet; put it in the folder of messages");
            }
        }
    }

    // It is what comes of a slot for the holidays alone.
    private static IEnumerable<Warning> ZonesThatNeverOpen(ServeSettings settings) =>
        from zone in settings.Zones
        let slots = settings.Schedule.Slots.FindAll(slot => slot.IsFor(zone.Names))
        where !slots.IsEmpty && slots.TrueForAll(slot => slot.IsClosed)
        let line = settings.ScheduleLines[slots[0]]
        select new Warning(line, $"the zone {zone.Name} has only closed slots, so it never opens; add one for its open hours");

    private sealed record Warning(int Line, string Clause);
}
