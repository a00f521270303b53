using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library;

/// <summary>A file or folder that a scan did not list.</summary>
/// <param name="Reason">A clause, such as "it holds no audio".</param>
public sealed record SkippedFile(MusicFile File, string Reason)
{
    /// <summary>Set if its content is to blame, so that it need not be opened again until it changes.</summary>
    internal FileStamp? Stamp { get; init; }

    /// <summary>The disk or the share failed. What was known of the place stands, and it is tried again soon.</summary>
    internal bool MayPass { get; init; }

    /// <param name="stamp">Kept only if the exception tells something of the content.</param>
    internal static SkippedFile For(MusicFile file, Exception exception, FileStamp? stamp = null)
    {
        var skipped = new SkippedFile(file, BadAudioException.ReasonFor(exception));
        return exception switch
        {
            FileNotFoundException or DirectoryNotFoundException or PathTooLongException or LastingIOException => skipped,
            UnauthorizedAccessException => skipped,
            IOException and not EndOfStreamException => skipped with { MayPass = true },
            _ => skipped with { Stamp = stamp },
        };
    }
}
