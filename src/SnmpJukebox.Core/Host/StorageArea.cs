using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Host;

internal enum StorageKind
{
    Memory,
    LocalDisk,
    NetworkDisk,
}

/// <summary>The main memory, or the file system that holds a folder.</summary>
internal sealed record StorageArea(int Index, TagText Name, StorageKind Kind, long TotalBytes, long UsedBytes)
{
    /// <summary>The smallest power of two, from 1024 up, in which the size fits 31 bits.</summary>
    public long UnitBytes
    {
        get
        {
            var unit = 1024L;
            while (TotalBytes / unit > int.MaxValue)
            {
                unit *= 2;
            }

            return unit;
        }
    }

    /// <summary>It waits for as long as a share hangs. Null if the folder is missing, or the system cannot measure it.</summary>
    public static StorageArea? OfFolder(int index, string folder)
    {
        try
        {
            var drive = new DriveInfo(folder);
            var kind = drive.DriveType == DriveType.Network ? StorageKind.NetworkDisk : StorageKind.LocalDisk;

            // Some cloud file systems claim sizes that no 32-bit unit could express.
            var total = Math.Clamp(drive.TotalSize, 0, 1L << 60);
            var free = Math.Clamp(drive.TotalFreeSpace, 0, total);
            return new StorageArea(index, new TagText(folder), kind, total, total - free);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }
}
