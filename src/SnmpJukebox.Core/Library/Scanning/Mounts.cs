namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>What no watcher reports: shares that come and go, and changes that other machines make on them.</summary>
internal static class Mounts
{
    /// <summary>Differs after a music folder is mounted, unmounted or swapped for another, or something is mounted within one.</summary>
    public static string Describe(IReadOnlyList<string> folders) =>
        string.Join('\n', [.. folders.Select(folder => $"{Directory.GetCreationTimeUtc(folder).Ticks}"), .. Touching(folders).Select(drive => drive.Name)]);

    public static bool AnyIsRemote(IReadOnlyList<string> folders) =>
        folders.Any(folder => folder.StartsWith(@"\\", StringComparison.Ordinal)) || Touching(folders).Any(drive => drive.DriveType == DriveType.Network);

    private static IEnumerable<DriveInfo> Touching(IReadOnlyList<string> folders) =>
        DriveInfo.GetDrives().Where(drive => folders.Any(folder => RealPath.IsWithin(folder, drive.Name) || RealPath.IsWithin(drive.Name, folder)));
}
