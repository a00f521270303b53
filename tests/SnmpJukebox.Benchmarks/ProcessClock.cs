using System.Runtime.InteropServices;

namespace SnmpJukebox.Benchmarks;

/// <summary>A process's processor time, to the nanosecond: the usual figure comes in steps too coarse for an idle one.</summary>
internal static class ProcessClock
{
    public static double Read(int processId)
    {
        var time = new long[2];
        Assert.Equal(0, GetClockId(processId, out var clock));
        Assert.Equal(0, GetTime(clock, time));
        return (time[0] * 1e9) + time[1];
    }

    [DllImport("libc", EntryPoint = "clock_getcpuclockid")]
    private static extern int GetClockId(int processId, out int clock);

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int GetTime(int clock, [Out] long[] time);
}
