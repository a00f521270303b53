using SnmpJukebox.Core.Library.Scanning;

namespace SnmpJukebox.Core;

/// <summary>What the scanner is doing. It is swapped whole.</summary>
/// <param name="MissingFolder">A music folder that could not be read at all, if any.</param>
public sealed record ScanStatus(bool IsScanning, ScanProgress Progress, int Skipped, string? MissingFolder)
{
    /// <summary>Of the files that this scan has to open; 100 while none runs.</summary>
    public int Percent => IsScanning ? (int)(100L * Progress.Done / Math.Max(1, Progress.Total)) : 100;
}
