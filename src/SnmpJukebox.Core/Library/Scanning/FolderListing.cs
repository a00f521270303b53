using System.IO.Enumeration;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Scanning;

/// <param name="Name">Raw if it is not UTF-8.</param>
/// <param name="Status">Null if the listing did not tell, so that the system must be asked.</param>
internal readonly record struct FolderEntry(string Name, PathStatus? Status);

/// <summary>Lists one folder, whole or not at all.</summary>
internal static class FolderListing
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    // A listing hides the error of a file that it cannot look at, and gives this for its time.
    private static readonly long NoTime = DateTime.FromFileTimeUtc(0).Ticks;

    /// <summary>In the order of the names.</summary>
    public static List<FolderEntry> Of(string folder)
    {
        var isRaw = RawPath.NeedsLibc(folder);
        List<FolderEntry> entries = isRaw ? [] : [.. new FileSystemEnumerable<FolderEntry>(folder, Describe, Everything)];
        var garbled = entries.RemoveAll(entry => RawPath.MayBeGarbled(entry.Name));
        if (isRaw || garbled > 0)
        {
            var missing = RawPath.NamesIn(folder).Except(entries.Select(entry => entry.Name)).ToList();
            entries.AddRange(missing.Select(name => new FolderEntry(name, null)));
        }

        entries.Sort((left, right) => string.CompareOrdinal(left.Name, right.Name));
        return entries;
    }

    private static FolderEntry Describe(ref FileSystemEntry entry)
    {
        var name = entry.FileName.ToString();
        var isLink = entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && entry.ToFileSystemInfo().LinkTarget is not null;
        var status = new PathStatus(entry.IsDirectory, isLink, entry.Length, entry.LastWriteTimeUtc.UtcTicks);
        return new FolderEntry(name, status.Modified == NoTime ? null : status);
    }
}
