namespace SnmpJukebox.Terminal;

/// <summary>Ends a command with sentences that each name a cause and its mend.</summary>
internal sealed class CommandException(IReadOnlyList<string> sentences, int exitStatus) : Exception(string.Join(' ', sentences))
{
    public const int FailedStatus = 1;
    public const int UsageStatus = 2;

    public IReadOnlyList<string> Sentences => sentences;

    public int ExitStatus => exitStatus;

    public static CommandException Failed(string sentence) => new([sentence], FailedStatus);

    public static CommandException Usage(params IReadOnlyList<string> sentences) => new(sentences, UsageStatus);
}
