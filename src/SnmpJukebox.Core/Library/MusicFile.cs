using System.Text;
using System.Text.Unicode;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library;

/// <summary>Where a file is.</summary>
/// <param name="Folder">The full path of its music folder.</param>
/// <param name="Utf8Path">
/// The bytes on the disk, which on Linux need not be UTF-8. Never written to. Paths are the largest part of a library, and as
/// strings would be twice the size.
/// </param>
public readonly record struct MusicFile(string Folder, byte[] Utf8Path)
{
    public MusicFile(string folder, string path)
        : this(folder, RawPath.ToBytes(path))
    {
    }

    /// <summary>Within its music folder, with forward slashes. It is always valid text, and so may not open the file.</summary>
    public string Path => PathText.Readable(ExactPath, LegacyText.Auto);

    /// <summary>For opening it with <see cref="RawPath"/>. It may not be valid text, so it is neither shown nor stored.</summary>
    public string FullPath => System.IO.Path.Join(Folder, ExactPath);

    /// <summary>For logs and listings.</summary>
    internal string ReadableFullPath => System.IO.Path.Join(Folder, Path);

    /// <summary><see cref="Path"/> in UTF-8.</summary>
    internal byte[] ReadableBytes => IsUtf8 ? Utf8Path : Encoding.UTF8.GetBytes(Path);

    /// <summary>Within its music folder, and raw if it is not UTF-8. Other places are made from this one.</summary>
    internal string ExactPath => RawPath.FromBytes(Utf8Path);

    /// <summary>Valid text that no other file has, for keys that are stored.</summary>
    internal string Key => IsUtf8 ? FullPath : $"{Folder}//{Convert.ToHexString(Utf8Path)}";

    private bool IsUtf8 => Utf8.IsValid(Utf8Path);

    public bool Equals(MusicFile other) => Folder == other.Folder && Utf8Path.AsSpan().SequenceEqual(other.Utf8Path);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(Utf8Path);
        return hash.ToHashCode();
    }

    internal MusicFile Child(string name) => new(Folder, Utf8Path is [] ? name : $"{ExactPath}/{name}");

    /// <summary>The folder that holds it. A music folder is its own.</summary>
    internal MusicFile Parent() => new(Folder, Utf8Path[..Math.Max(0, Array.LastIndexOf(Utf8Path, (byte)'/'))]);

    internal int ComparePath(MusicFile other) => Utf8Path.AsSpan().SequenceCompareTo(other.Utf8Path);
}

/// <summary>While a file's stamp stays the same, reading it again would tell nothing new.</summary>
/// <param name="Modified">In UTC ticks.</param>
/// <param name="Reading">Changes when the way that files are read does.</param>
internal readonly record struct FileStamp(long Size, long Modified, int Reading);
