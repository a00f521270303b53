using System.Runtime.InteropServices;

namespace SnmpJukebox.Audio.Files;

/// <summary>Thread priorities that also hold on Linux, where .NET ignores its own.</summary>
public static partial class Scheduling
{
    [ThreadStatic]
    private static bool s_isBackground;

    /// <summary>A process that such a thread starts has its low priority too.</summary>
    internal static bool IsBackground => s_isBackground;

    /// <summary>Lets replies and sound go before the calling thread, for the rest of its life.</summary>
    public static void MakeBackground()
    {
        s_isBackground = true;
        Set(ThreadPriority.BelowNormal, niceness: 10);
    }

    /// <summary>On Linux this takes CAP_SYS_NICE or a raised RLIMIT_NICE, and does nothing without.</summary>
    internal static void MakeUrgent() => Set(ThreadPriority.Highest, niceness: -10);

    private static void Set(ThreadPriority priority, int niceness)
    {
        Thread.CurrentThread.Priority = priority;
        if (OperatingSystem.IsLinux())
        {
            // On Linux "this process" means the calling thread.
            _ = SetPriority(which: 0, who: 0, niceness);
        }
    }

    [LibraryImport("libc", EntryPoint = "setpriority")]
    private static partial int SetPriority(int which, uint who, int niceness);
}
