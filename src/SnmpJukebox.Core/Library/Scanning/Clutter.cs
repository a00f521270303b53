using System.Collections.Frozen;

namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>What lies about in music folders and is passed over by name. Everything else is judged by its content.</summary>
internal static class Clutter
{
    private static readonly FrozenSet<string> Folders = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        [
            // The bins, snapshots and thumbnails of NASes and file systems.
            "@eaDir", "#recycle", "#snapshot", "@sharesnap", "@Recycle", "@Recently-Snapshot", ".recycle", ".recyclebin", ".Recycle.Bin",
            "Network Recycle Bin", "Recycle Bin", "recycle-bin", ".deleted", ".wdmc",
            ".snapshot", ".snapshots", "~snapshot", "@snapshots", ".snap", ".ckpt", ".zfs", "lost+found",

            // Windows, macOS and Android.
            "$RECYCLE.BIN", "System Volume Information", ".AppleDouble", "__MACOSX", "Network Trash Folder", ".TemporaryItems",
            ".Spotlight-V100", ".fseventsd", ".DocumentRevisions-V100", ".MobileBackups", "Backups.backupdb", "LOST.DIR", ".thumbnails",

            // The old versions that other programs keep.
            ".git", ".svn", ".stversions", ".sync", ".SyncArchive", ".dropbox.cache", "files_trashbin", "files_versions",
        ]);

    // In another case each may be an album, as ZZ Top's Recycler is.
    private static readonly FrozenSet<string> FoldersInOneCase = FrozenSet.Create(StringComparer.Ordinal, "RECYCLER", "RECYCLED", "trashbox");

    private static readonly string[] FolderPrefixes = [".Trash", ".@", "@GMT-"];

    // A Mac's metadata, what Android has deleted or is still writing, and what was deleted from a share while it was open.
    private static readonly string[] FilePrefixes = ["._", ".trashed-", ".pending-", ".fuse_hidden", ".nfs0", ".smbdelete"];

    private static readonly FrozenSet<string> Extensions = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        ".jpg", ".jpeg", ".png", ".gif", ".bmp", ".webp", ".tif", ".tiff", ".pdf", ".htm", ".html", ".xml", ".json", ".md", ".txt", ".nfo", ".lrc",
        ".log", ".toc", ".accurip", ".sfv", ".md5", ".ffp", ".st5", ".skt", ".db", ".ini", ".DS_Store",
        ".zip", ".rar", ".7z", ".iso", ".torrent", ".part", ".partial", ".crdownload", ".tmp");

    public static bool IsFolder(string name) =>
        Folders.Contains(name) || FoldersInOneCase.Contains(name) || StartsWithAny(name, FolderPrefixes);

    /// <summary>For a path within a music folder.</summary>
    public static bool HasFolderOn(string path) => path.Split('/').Any(IsFolder);

    /// <summary>For a path within a music folder that names a file, or did.</summary>
    public static bool IsOnPath(string path) => IsFile(path[(path.LastIndexOf('/') + 1)..]) || HasFolderOn(path);

    public static bool IsFile(string name) => Extensions.Contains(Path.GetExtension(name)) || (name.StartsWith('.') && IsHiddenFile(name));

    // rsync copies into ".name.ext.XXXXXX".
    private static bool IsHiddenFile(string name) =>
        StartsWithAny(name, FilePrefixes) || FolderMarks.IsMark(name) || Path.GetExtension(name).Length == 7;

    private static bool StartsWithAny(string name, string[] prefixes) =>
        Array.Exists(prefixes, prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
}
