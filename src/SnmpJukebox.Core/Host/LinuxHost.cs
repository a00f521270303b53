using System.Globalization;

namespace SnmpJukebox.Core.Host;

/// <summary>What Linux tells of the machine as a whole.</summary>
internal static class LinuxHost
{
    public static IpTraffic ReadIp()
    {
        // The file starts with a line of IP's names, and a line of their values.
        var lines = File.ReadLines("/proc/net/snmp").Take(2).Select(KernelFile.Words).ToArray();
        return new IpTraffic(ValueOf("InReceives"), ValueOf("OutRequests"));

        long ValueOf(string name) => KernelFile.Counter(lines[1][Array.IndexOf(lines[0], name)]);
    }

    public static HostMemory ReadMemory()
    {
        var total = MemoryFigure("MemTotal:");
        return new HostMemory(total, Math.Max(0, total - MemoryFigure("MemAvailable:")));
    }

    /// <summary>In whole seconds, so that the moment between the two readings does not show.</summary>
    public static TimeSpan ReadSuspendedTime()
    {
        var sinceBoot = double.Parse(KernelFile.Words(KernelFile.Value("/proc", "uptime"))[0], CultureInfo.InvariantCulture);
        var awake = Environment.TickCount64 / 1000.0;
        return TimeSpan.FromSeconds(Math.Round(sinceBoot - awake));
    }

    private static long MemoryFigure(string label)
    {
        var line = File.ReadLines("/proc/meminfo").First(each => each.StartsWith(label, StringComparison.Ordinal));
        return KernelFile.Number(KernelFile.Words(line)[1]) * 1024;
    }
}
