using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Library.Playlists;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Settings;

namespace SnmpJukebox.Cli.Scheduling;

/// <summary>What `config check` warns of in a valid schedule. It opens no audio file and no database.</summary>
internal static class ScheduleAdvice
{
    public static IEnumerable<string> WarningsOf(ServeSettings settings, string path) => MissingPlaylists(settings)
        .Concat(MuteTimers(settings))
        .Concat(ZonesThatNeverOpen(settings))
        .Select(warning => (Line: settings.ScheduleLines[warning.Row], warning.Clause))
        .OrderBy(warning => warning.Line)
        .Select(warning => $"{path}, line {warning.Line}: {warning.Clause}.");

    private static IEnumerable<Warning> MissingPlaylists(ServeSettings settings)
    {
        var files = new Lazy<HashSet<string>>(() => PlaylistFilesIn(settings));
        return
            from slot in settings.Schedule.Slots
            where slot.Music.Kind == MusicKind.Playlist && !files.Value.Contains(slot.Music.Name)
            select new Warning(slot, $"no file is the playlist \"{slot.Music.Name}\"; unless the agent has it stored, the library plays");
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
            if (timer.Request.IsSpeech && !hasSpeech)
            {
                yield return new Warning(timer, "there is no speech program to say this text");
            }
            else if (!timer.Request.IsSpeech && messages.Find(timer.Request.Message) is null)
            {
                yield return new Warning(timer, $"there is no message \"{timer.Request.Message}\" yet; put it in the folder of messages");
            }
        }
    }

    // It is what comes of a slot for the holidays alone.
    private static IEnumerable<Warning> ZonesThatNeverOpen(ServeSettings settings) =>
        from zone in settings.Zones
        let slots = settings.Schedule.Slots.FindAll(slot => slot.IsFor(zone.Names))
        where !slots.IsEmpty && slots.TrueForAll(slot => slot.IsClosed)
        select new Warning(slots[0], $"the zone {zone.Name} has only closed slots, so it never opens; add one for its open hours");

    private sealed record Warning(ScheduleRow Row, string Clause);
}
