using System.Runtime.InteropServices;

namespace SnmpJukebox.Core.Scheduling;

/// <summary>What the system knows of its own clock.</summary>
internal static partial class SystemClock
{
    // adjtimex(2) gives this while the clock is not synchronised, and less otherwise.
    private const int TimeError = 5;

    // More than struct timex takes anywhere. All zeros asks for no change.
    private const int TimexBytes = 512;

    /// <summary>False where that cannot be told, as on any system but Linux.</summary>
    public static bool IsSynchronised()
    {
        if (!OperatingSystem.IsLinux())
        {
            return false;
        }

        // A sandbox may forbid the call, even for reading.
        var state = AdjustTime(stackalloc byte[TimexBytes]);
        return state >= 0 ? state != TimeError : File.Exists("/run/systemd/timesync/synchronized");
    }

    [LibraryImport("libc", EntryPoint = "adjtimex")]
    private static partial int AdjustTime(Span<byte> timex);
}
