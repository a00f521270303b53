using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>A server on a public address may not send the agent on to any other kind.</summary>
internal static class AddressRule
{
    // From IANA's registries of special-purpose addresses.
    private static readonly IPNetwork[] NotPublic = Networks(
        "0.0.0.0/8", "10.0.0.0/8", "100.64.0.0/10", "127.0.0.0/8", "169.254.0.0/16", "172.16.0.0/12", "192.0.0.0/24", "192.168.0.0/16",
        "198.18.0.0/15", "224.0.0.0/3");

    private static readonly IPNetwork GlobalUnicast = IPNetwork.Parse("2000::/3");
    private static readonly IPNetwork Nat64 = IPNetwork.Parse("64:ff9b::/96");
    private static readonly IPNetwork SixToFour = IPNetwork.Parse("2002::/16");

    public static bool Allows(bool isAfterPublic, bool isPublic) => isPublic || !isAfterPublic;

    /// <param name="own">This machine's. With IPv6 one is usually global, and every server that is called sees it.</param>
    public static bool IsPublic(IPAddress address, IEnumerable<IPAddress> own)
    {
        // The bytes alone, since a scope does not change where a global address leads.
        var bytes = address.MapToIPv6().GetAddressBytes();
        return IsPublic(address) && !own.Any(each => each.MapToIPv6().GetAddressBytes().SequenceEqual(bytes));
    }

    /// <summary>Empty if the system does not tell.</summary>
    public static IPAddress[] OwnAddresses()
    {
        try
        {
            return [.. IPGlobalProperties.GetIPGlobalProperties().GetUnicastAddresses().Select(each => each.Address)];
        }
        catch (NetworkInformationException)
        {
            return [];
        }
    }

    public static bool IsPublic(IPAddress address)
    {
        if (address.AddressFamily == AddressFamily.InterNetwork)
        {
            return !NotPublic.Any(network => network.Contains(address));
        }

        var bytes = address.GetAddressBytes();
        if (address.IsIPv4MappedToIPv6 || Nat64.Contains(address))
        {
            return IsPublic(new IPAddress(bytes[12..]));
        }

        if (SixToFour.Contains(address))
        {
            return IsPublic(new IPAddress(bytes[2..6]));
        }

        if (address.IsIPv6Teredo)
        {
            byte[] client = [.. bytes[12..].Select(part => (byte)~part)];
            return IsPublic(new IPAddress(bytes[4..8])) && IsPublic(new IPAddress(client));
        }

        var isIsatap = bytes is [_, _, _, _, _, _, _, _, 0 or 2, 0, 0x5E, 0xFE, ..];
        return GlobalUnicast.Contains(address) && (!isIsatap || IsPublic(new IPAddress(bytes[12..])));
    }

    private static IPNetwork[] Networks(params string[] texts) => Array.ConvertAll(texts, IPNetwork.Parse);
}
