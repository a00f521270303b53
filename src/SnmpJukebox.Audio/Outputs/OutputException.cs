namespace SnmpJukebox.Audio.Outputs;

/// <summary>The output has failed, and no song is to blame. The message is the cause, as a clause.</summary>
public sealed class OutputException(string cause) : Exception(cause)
{
    /// <summary>Runs a file operation, and tells its failure as an output's.</summary>
    internal static void Guard(string path, Action operation)
    {
        try
        {
            operation();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw CannotWrite(path, exception);
        }
    }

    internal static OutputException CannotWrite(string path, Exception exception) => new($"{path} cannot be written ({exception.Message.TrimEnd('.')})");
}
