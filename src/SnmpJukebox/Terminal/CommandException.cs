namespace SnmpJukebox.Terminal;

/// <summary>Ends a command with a sentence that names the cause and the mend.</summary>
internal sealed class CommandException(string message, int exitStatus) : Exception(message)
{
    public const int FailedStatus = 1;
    public const int UsageStatus = 2;

    public int ExitStatus => exitStatus;

    public static CommandException Failed(string message) => new(message, FailedStatus);

    public static CommandException Usage(string message) => new(message, UsageStatus);
}
