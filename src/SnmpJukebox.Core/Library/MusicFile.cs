using System.Text;

namespace SnmpJukebox.Core.Library;

/// <summary>Where a file is.</summary>
/// <param name="Folder">The full path of its music folder.</param>
/// <param name="Utf8Path">Never written to. Paths are the largest part of a library, and as strings would be twice the size.</param>
public readonly record struct MusicFile(string Folder, byte[] Utf8Path)
{
    public MusicFile(string folder, string path)
        : this(folder, Encoding.UTF8.GetBytes(path))
    {
    }

    /// <summary>Within its music folder, with forward slashes.</summary>
    public string Path => Encoding.UTF8.GetString(Utf8Path);

    public string FullPath => System.IO.Path.Join(Folder, Path);

    public bool Equals(MusicFile other) => Folder == other.Folder && Utf8Path.AsSpan().SequenceEqual(other.Utf8Path);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(Utf8Path);
        return hash.ToHashCode();
    }

    internal int ComparePath(MusicFile other) => Utf8Path.AsSpan().SequenceCompareTo(other.Utf8Path);
}

/// <summary>While a file's stamp stays the same, reading it again would tell nothing new.</summary>
/// <param name="Modified">In UTC ticks.</param>
/// <param name="Reading">Changes when the way that files are read does.</param>
internal readonly record struct FileStamp(long Size, long Modified, int Reading);
