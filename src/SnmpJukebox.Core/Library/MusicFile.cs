namespace SnmpJukebox.Core.Library;

/// <summary>Where a file is.</summary>
/// <param name="Folder">The full path of its music folder.</param>
/// <param name="Path">Within that folder, with forward slashes.</param>
public readonly record struct MusicFile(string Folder, string Path)
{
    public string FullPath => System.IO.Path.Join(Folder, Path);
}

/// <summary>While a file's stamp stays the same, reading it again would tell nothing new.</summary>
/// <param name="Modified">In UTC ticks.</param>
/// <param name="Reading">Changes when the way that files are read does.</param>
internal readonly record struct FileStamp(long Size, long Modified, int Reading);
