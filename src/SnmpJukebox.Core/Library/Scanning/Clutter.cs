using System.Collections.Frozen;

namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>What lies about in music folders and is passed over by name. Everything else is judged by its content.</summary>
internal static class Clutter
{
    private static readonly FrozenSet<string> Folders = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        ".git", ".svn", ".AppleDouble", "__MACOSX", "@eaDir", "#recycle", "#snapshot", "$RECYCLE.BIN", "System Volume Information",
        ".snapshot", ".snapshots", ".zfs", ".stversions", "lost+found");

    private static readonly FrozenSet<string> Extensions = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        ".jpg", ".jpeg", ".png", ".gif", ".bmp", ".webp", ".tif", ".tiff", ".pdf", ".htm", ".html", ".xml", ".json", ".md", ".txt", ".nfo", ".lrc",
        ".log", ".toc", ".accurip", ".sfv", ".md5", ".ffp", ".st5", ".skt", ".pls", ".db", ".ini", ".DS_Store",
        ".zip", ".rar", ".7z", ".iso", ".torrent", ".part", ".partial", ".crdownload", ".tmp");

    public static bool IsFolder(string name) => Folders.Contains(name) || name.StartsWith(".Trash", StringComparison.Ordinal);

    /// <summary>For a path within a music folder.</summary>
    public static bool HasFolderOn(string path) => path.Split('/').Any(IsFolder);

    /// <summary>For a path within a music folder that names a file, or did.</summary>
    public static bool IsOnPath(string path) => IsFile(path[(path.LastIndexOf('/') + 1)..]) || HasFolderOn(path);

    // "._" files hold a Mac's metadata, and rsync copies into ".name.ext.XXXXXX".
    public static bool IsFile(string name) =>
        Extensions.Contains(Path.GetExtension(name))
        || name.StartsWith("._", StringComparison.Ordinal)
        || (name.StartsWith('.') && Path.GetExtension(name).Length == 7);
}
