using System.Runtime.InteropServices;

namespace SnmpJukebox.Terminal;

/// <summary>What the shell has done with this program, where .NET does not say.</summary>
internal static partial class Shell
{
    private const short ErrorOrHangUp = 0x08 | 0x10;
    private const int GetDescriptorFlags = 1;

    /// <summary>A job in the background is stopped if it reads keys.</summary>
    public static bool IsInBackground => !OperatingSystem.IsWindows() && ForegroundGroup(descriptor: 0) is > 0 and var group && group != OwnGroup();

    /// <summary>As after `| head -1`. The console drops such writes without a word.</summary>
    public static bool HasReaderGone
    {
        get
        {
            var output = new Polled { Descriptor = 1 };
            return !OperatingSystem.IsWindows() && Poll(ref output, count: 1, milliseconds: 0) > 0 && (output.Happened & ErrorOrHangUp) != 0;
        }
    }

    /// <summary>The shell passed this descriptor on. Those that the runtime opens for itself are flagged to close on exec.</summary>
    public static bool IsInherited(int descriptor) => !OperatingSystem.IsWindows() && Control(descriptor, GetDescriptorFlags) == 0;

    [LibraryImport("libc", EntryPoint = "fcntl")]
    private static partial int Control(int descriptor, int command);

    [LibraryImport("libc", EntryPoint = "tcgetpgrp")]
    private static partial int ForegroundGroup(int descriptor);

    [LibraryImport("libc", EntryPoint = "getpgrp")]
    private static partial int OwnGroup();

    [LibraryImport("libc", EntryPoint = "poll")]
    private static partial int Poll(ref Polled polled, nuint count, int milliseconds);

    private record struct Polled(int Descriptor, short Wanted, short Happened);
}
