namespace SnmpJukebox.Audio.Files;

/// <summary>A file is damaged or in no format that plays. The message is the reason, as a clause.</summary>
public sealed class BadAudioException(string reason) : Exception(reason)
{
    /// <summary>Why a file could not be read, for any exception that reading it threw.</summary>
    public static string ReasonFor(Exception exception) => exception switch
    {
        BadAudioException or DecoderLostException => exception.Message,
        FileNotFoundException or DirectoryNotFoundException => "the file is gone",
        UnauthorizedAccessException => "there is no permission to read it",
        DllNotFoundException => "its decoder does not load on this system",
        EndOfStreamException => "the file is cut short",
        IOException => $"it could not be read ({exception.Message})",
        _ => $"it is damaged ({exception.Message})",
    };
}
