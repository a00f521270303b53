using System.Net.NetworkInformation;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Host;

/// <summary>What .NET tells of the machine on any system.</summary>
internal static class PortableHost
{
    public static List<HostInterface> ReadInterfaces()
    {
        List<HostInterface> interfaces = [];
        foreach (var adapter in NetworkInterface.GetAllNetworkInterfaces())
        {
            try
            {
                interfaces.Add(Describe(adapter));
            }
            catch (NetworkInformationException)
            {
                // It has gone since it was listed, or is one of Windows's filters, which have no IP and so no index.
            }
        }

        return interfaces.FindAll(each => each.Index > 0);
    }

    public static IpTraffic ReadIp()
    {
        var statistics = IPGlobalProperties.GetIPGlobalProperties().GetIPv4GlobalStatistics();
        return new IpTraffic(statistics.ReceivedPackets, statistics.OutputPacketRequests);
    }

    // .NET learns how much is in use only when it collects, which a resting agent does not.
    public static HostMemory ReadMemory() => new(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes, UsedBytes: null);

    private static HostInterface Describe(NetworkInterface adapter)
    {
        var (index, mtu) = IndexAndMtuOf(adapter);
        var counters = adapter.GetIPStatistics();
        return new HostInterface(index, new TagText(adapter.Name), new TagText(adapter.Description), adapter.NetworkInterfaceType)
        {
            Address = adapter.GetPhysicalAddress().GetAddressBytes(),
            Mtu = Math.Max(0, mtu),
            BitsPerSecond = Math.Max(0, adapter.Speed),
            IsEnabled = true,
            IsUp = adapter.OperationalStatus == OperationalStatus.Up,
            In = Received(counters),
            Out = Sent(counters),
        };
    }

    private static (int Index, int Mtu) IndexAndMtuOf(NetworkInterface adapter)
    {
        var properties = adapter.GetIPProperties();
        if (!OperatingSystem.IsWindows() || adapter.Supports(NetworkInterfaceComponent.IPv4))
        {
            return properties.GetIPv4Properties() is { } ipv4 ? (ipv4.Index, ipv4.Mtu) : default;
        }

        return properties.GetIPv6Properties() is { } ipv6 ? (ipv6.Index, ipv6.Mtu) : default;
    }

    private static Traffic Received(IPInterfaceStatistics counters) => new(
        counters.BytesReceived,
        counters.UnicastPacketsReceived,
        counters.NonUnicastPacketsReceived,
        counters.IncomingPacketsDiscarded,
        counters.IncomingPacketsWithErrors);

    private static Traffic Sent(IPInterfaceStatistics counters) => new(
        counters.BytesSent,
        counters.UnicastPacketsSent,
        OperatingSystem.IsLinux() ? 0 : counters.NonUnicastPacketsSent,
        OperatingSystem.IsMacOS() ? 0 : counters.OutgoingPacketsDiscarded,
        counters.OutgoingPacketsWithErrors);
}
