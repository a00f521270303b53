using System.Net.NetworkInformation;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Host;

/// <summary>The interfaces as Linux lists them. .NET's own list has no alias, and does not say which are switched off.</summary>
internal static class LinuxInterfaces
{
    private const int HeaderLines = 2;
    private const int EnabledFlag = 1;

    /// <param name="root">Where proc and sys are.</param>
    public static List<HostInterface> Read(string root = "/")
    {
        List<HostInterface> interfaces = [];
        foreach (var line in File.ReadLines(Path.Join(root, "proc/net/dev")).Skip(HeaderLines))
        {
            var colon = line.LastIndexOf(':');
            var name = line[..colon].Trim();
            var counters = Array.ConvertAll(KernelFile.Words(line[(colon + 1)..]), KernelFile.Counter);
            try
            {
                var described = Describe(name, Path.Join(root, "sys/class/net", name));
                interfaces.Add(described with { In = Received(counters), Out = Sent(counters) });
            }
            catch (IOException)
            {
                // It has gone since it was listed.
            }
        }

        return interfaces;
    }

    private static Traffic Received(long[] counters)
    {
        var multicasts = counters[7];
        var unicasts = Math.Max(0, counters[1] - multicasts);
        return new Traffic(Octets: counters[0], unicasts, multicasts, Discards: counters[3], Errors: counters[2]);
    }

    // Linux does not count sent multicasts apart.
    private static Traffic Sent(long[] counters) =>
        new(Octets: counters[8], Unicasts: counters[9], NonUnicasts: 0, Discards: counters[11], Errors: counters[10]);

    private static HostInterface Describe(string name, string folder)
    {
        var type = TypeOf(NumberIn("type"));
        var isEnabled = (Convert.ToInt32(KernelFile.Value(folder, "flags"), 16) & EnabledFlag) != 0;

        // Loopback and tunnels have no carrier to report, and say "unknown" while they work.
        var isUp = isEnabled && KernelFile.Value(folder, "operstate") is "up" or "unknown";
        var isEthernet = type == NetworkInterfaceType.Ethernet;
        return new HostInterface(NumberIn("ifindex"), new TagText(name), new TagText(name), type)
        {
            Alias = new TagText(KernelFile.Value(folder, "ifalias")),
            Address = isEthernet ? Convert.FromHexString(KernelFile.Value(folder, "address").Replace(":", "")) : [],
            Mtu = NumberIn("mtu"),
            BitsPerSecond = isUp && isEthernet ? SpeedOf(folder) : 0,
            IsEnabled = isEnabled,
            IsUp = isUp,
        };

        int NumberIn(string file) => (int)KernelFile.Number(KernelFile.Value(folder, file));
    }

    private static long SpeedOf(string folder)
    {
        try
        {
            // Unknown is -1, which old kernels print without its sign.
            var megabits = (int)KernelFile.Number(KernelFile.Value(folder, "speed"));
            return Math.Max(0, megabits) * 1_000_000L;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // Wi-Fi and many virtual drivers refuse the question.
            return 0;
        }
    }

    // The numbers are those of linux/if_arp.h.
    private static NetworkInterfaceType TypeOf(int hardware) => hardware switch
    {
        1 => NetworkInterfaceType.Ethernet,
        512 => NetworkInterfaceType.Ppp,
        768 or 769 or 776 or 778 => NetworkInterfaceType.Tunnel,
        772 => NetworkInterfaceType.Loopback,
        _ => NetworkInterfaceType.Unknown,
    };
}
