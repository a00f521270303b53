namespace SnmpJukebox.Core.Library;

/// <summary>A file or folder that a scan did not list.</summary>
/// <param name="Reason">A clause, such as "it holds no audio".</param>
public sealed record SkippedFile(MusicFile File, string Reason)
{
    /// <summary>Set if its content is to blame, so that it need not be opened again until it changes.</summary>
    internal FileStamp? Stamp { get; init; }
}
