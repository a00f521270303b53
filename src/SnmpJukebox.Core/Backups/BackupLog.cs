using Microsoft.Extensions.Logging;

namespace SnmpJukebox.Core.Backups;

internal static partial class BackupLog
{
    [LoggerMessage(LogLevel.Warning, "A restore had been interrupted, and is now finished.")]
    public static partial void RestoreFinished(this ILogger logger);

    [LoggerMessage(LogLevel.Warning, "The database has been replaced by hand, which is taken as a restore. `snmpjukebox restore` is safer.")]
    public static partial void ReplacedByHand(this ILogger logger);

    [LoggerMessage(LogLevel.Warning, "The journal was that of the database before, and has been moved to {Path}.")]
    public static partial void JournalSetAside(this ILogger logger, string path);

    [LoggerMessage(LogLevel.Information, "The database was not closed cleanly, so it has been checked. It is sound.")]
    public static partial void FoundSound(this ILogger logger);

    [LoggerMessage(LogLevel.Information, "The daily backup is {Path}.")]
    public static partial void BackedUp(this ILogger logger, string path);

    [LoggerMessage(LogLevel.Error, "{Sentence}")]
    public static partial void SafekeepingFailed(this ILogger logger, string sentence);

    [LoggerMessage(LogLevel.Warning, "{Sentence}")]
    public static partial void EngineWarning(this ILogger logger, string sentence);
}
