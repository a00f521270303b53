using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace SnmpJukebox.Snmp.Transport;

/// <summary>A transport address in net-snmp's notation, such as udp:127.0.0.1:161 or udp6:[::1]:161.</summary>
public sealed record SnmpEndpoint(IPEndPoint Address)
{
    public bool IsLoopback => IPAddress.IsLoopback(Address.Address);

    public bool IsWildcard => Address.Address.Equals(IsIPv6 ? IPAddress.IPv6Any : IPAddress.Any);

    public bool IsIPv6 => Address.AddressFamily == AddressFamily.InterNetworkV6;

    /// <summary>A bare HOST:PORT is UDP. A host name is looked up.</summary>
    public static bool TryParse(string text, [NotNullWhen(true)] out SnmpEndpoint? endpoint)
    {
        endpoint = null;
        var (family, rest) = text.Split(':', 2) switch
        {
            [var scheme, var tail] when scheme.Equals("udp", StringComparison.OrdinalIgnoreCase) => (AddressFamily.InterNetwork, tail),
            [var scheme, var tail] when scheme.Equals("udp6", StringComparison.OrdinalIgnoreCase) => (AddressFamily.InterNetworkV6, tail),
            _ => (text.StartsWith('[') ? AddressFamily.InterNetworkV6 : AddressFamily.InterNetwork, text),
        };
        var colon = rest.LastIndexOf(':');
        if (colon < 1
            || !ushort.TryParse(rest.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var port)
            || Resolve(rest[..colon], family) is not { } address)
        {
            return false;
        }

        endpoint = new SnmpEndpoint(new IPEndPoint(address, port));
        return true;
    }

    public override string ToString() => $"udp{(IsIPv6 ? "6" : "")}:{Address}";

    private static IPAddress? Resolve(string host, AddressFamily family)
    {
        if (IPAddress.TryParse(host, out var address))
        {
            // IPAddress also takes "1" and "127.1", which are more likely slips than meant.
            var isSpelledOut = family == AddressFamily.InterNetworkV6 ? host.StartsWith('[') : host == address.ToString();
            return isSpelledOut && address.AddressFamily == family ? address : null;
        }

        try
        {
            return Uri.CheckHostName(host) == UriHostNameType.Dns ? Dns.GetHostAddresses(host, family).FirstOrDefault() : null;
        }
        catch (Exception exception) when (exception is SocketException or ArgumentException)
        {
            return null;
        }
    }
}
