using Microsoft.Extensions.Logging;

namespace SnmpJukebox.Core;

internal static partial class CoreLog
{
    [LoggerMessage(LogLevel.Information, "In zone {Zone}, {Actor} {Changes}.")]
    public static partial void Changed(this ILogger logger, string actor, string zone, string changes);

    [LoggerMessage(LogLevel.Information, "The database has been upgraded. The old one is kept as {Copy}.")]
    public static partial void Upgraded(this ILogger logger, string copy);

    [LoggerMessage(LogLevel.Error, "A change could not be stored. {Cause}")]
    public static partial void NotStored(this ILogger logger, string cause);

    [LoggerMessage(LogLevel.Error, "The play log is losing rows: {Waiting} wait for the disk already.")]
    public static partial void PlaysLost(this ILogger logger, int waiting);

    [LoggerMessage(LogLevel.Warning, "Dropped {Song} from the queue: {Reason}.")]
    public static partial void SongFailed(this ILogger logger, string song, string reason);

    [LoggerMessage(LogLevel.Warning, "Announcement {Id}, {Request}, was not heard in zone {Zone}: {Reason}.")]
    public static partial void NotHeard(this ILogger logger, uint id, string request, string zone, string reason);

    [LoggerMessage(LogLevel.Warning, "The timer {Timer} was missed {Times} in zone {Zone}. {Why}")]
    public static partial void TimerMissed(this ILogger logger, string timer, string times, string zone, string why);

    [LoggerMessage(LogLevel.Warning, "{Sentence}")]
    public static partial void ScheduleWarning(this ILogger logger, string sentence);

    [LoggerMessage(LogLevel.Error, "The output has failed in zone {Zone}: {Cause}. The queue waits, and the output is tried again every second.")]
    public static partial void OutputFailed(this ILogger logger, string zone, string cause);

    [LoggerMessage(LogLevel.Information, "A sound card has opened, and zone {Zone} plays on it from now on.")]
    public static partial void CardHasCome(this ILogger logger, string zone);

    [LoggerMessage(LogLevel.Information, "The output works again in zone {Zone}.")]
    public static partial void OutputWorks(this ILogger logger, string zone);

    [LoggerMessage(LogLevel.Error, "The scan failed, and will be tried again. {Cause}")]
    public static partial void ScanFailed(this ILogger logger, string cause);

    [LoggerMessage(LogLevel.Warning, "Not every music folder can be watched, so they are scanned each minute. {Cause}")]
    public static partial void NotWatched(this ILogger logger, string cause);

    [LoggerMessage(LogLevel.Warning, "The loudness of {What} could not be measured, and will be tried again: {Reason}.")]
    public static partial void NotMeasured(this ILogger logger, string what, string reason);

    [LoggerMessage(LogLevel.Warning, "Skipped {Path}: {Reason}.")]
    public static partial void Skipped(this ILogger logger, string path, string reason);

    [LoggerMessage(LogLevel.Warning, "Skipped {Path} for now: {Reason}. It will be tried again.")]
    public static partial void WillTryAgain(this ILogger logger, string path, string reason);

    [LoggerMessage(LogLevel.Warning, "Playlist {Path} has lines that match no song: {Count}. `snmpjukebox scan` shows them all.")]
    public static partial void PlaylistHasUnmatched(this ILogger logger, string path, int count);

    [LoggerMessage(LogLevel.Warning, "Playlist {Path} leaves out {Line}: {Reason}.")]
    public static partial void LineUnmatched(this ILogger logger, string path, string line, string reason);

    [LoggerMessage(LogLevel.Warning, "More playlists have lines that match no song: {Count}.")]
    public static partial void MorePlaylistsHaveUnmatched(this ILogger logger, int count);

    [LoggerMessage(LogLevel.Warning, "The line to the station {Station} has failed, and is tried again: {Reason}.")]
    public static partial void StationFailed(this ILogger logger, string station, string reason);

    [LoggerMessage(LogLevel.Warning, "Zone {Zone} goes to the fallback of the station {Station}: {Reason}.")]
    public static partial void FellBack(this ILogger logger, string zone, string station, string reason);

    [LoggerMessage(LogLevel.Information, "Zone {Zone} returns to the station {Station}, which is steady.")]
    public static partial void StationBack(this ILogger logger, string zone, string station);

    [LoggerMessage(LogLevel.Information, "Scan finished: {Songs} songs, {Skipped} skipped, in {Seconds:0.00} s.")]
    public static partial void Scanned(this ILogger logger, int songs, int skipped, double seconds);
}
