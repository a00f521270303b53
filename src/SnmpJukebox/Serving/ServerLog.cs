using Microsoft.Extensions.Logging;

namespace SnmpJukebox.Serving;

internal static partial class ServerLog
{
    [LoggerMessage(
        LogLevel.Warning,
        "There is no sound card to play on: {Cause}. Until one opens, nothing is heard and the agent runs degraded, on the null output.")]
    public static partial void NoSoundCard(this ILogger logger, string cause);

    [LoggerMessage(LogLevel.Error, "snmpEngineBoots could not be stored, so authenticated SNMPv3 is refused until the next start.")]
    public static partial void BootsNotStored(this ILogger logger);

    [LoggerMessage(LogLevel.Warning, "{Sentence}")]
    public static partial void WeakSetting(this ILogger logger, string sentence);

    [LoggerMessage(LogLevel.Information, "{What} listens now.")]
    public static partial void ListensNow(this ILogger logger, string what);

    [LoggerMessage(LogLevel.Error, "{Sentence}")]
    public static partial void BadSetting(this ILogger logger, string sentence);

    [LoggerMessage(LogLevel.Information, "Reloaded the credentials, targets and schedule. Other settings take a restart.")]
    public static partial void Reloaded(this ILogger logger);

    [LoggerMessage(LogLevel.Error, "The settings were not reloaded, and the old ones stay in force.")]
    public static partial void NotReloaded(this ILogger logger);
}
