using Microsoft.Extensions.Logging;

namespace SnmpJukebox.Serving;

internal static partial class ServerLog
{
    [LoggerMessage(LogLevel.Warning, "There is no sound card, so nothing will be heard: {Cause}. The agent runs degraded, on the null output; --output chooses another.")]
    public static partial void NoSoundCard(this ILogger logger, string cause);
}
