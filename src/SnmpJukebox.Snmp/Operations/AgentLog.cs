using Microsoft.Extensions.Logging;

namespace SnmpJukebox.Snmp.Operations;

internal static partial class AgentLog
{
    [LoggerMessage(LogLevel.Error, "A request was answered with genErr")]
    public static partial void RequestFailed(this ILogger logger, Exception exception);
}
