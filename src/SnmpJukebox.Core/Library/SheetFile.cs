namespace SnmpJukebox.Core.Library;

/// <summary>A .cue file in a music folder.</summary>
internal sealed record SheetFile(MusicFile File, FileStamp Stamp, string Text)
{
    public static bool IsNamed(string path) => path.EndsWith(".cue", StringComparison.OrdinalIgnoreCase);
}
