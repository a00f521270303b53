using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace SnmpJukebox.Snmp.Transport;

/// <summary>A transport address in net-snmp's notation, such as udp:127.0.0.1:161 or tcp6:[::1]:161.</summary>
public sealed record SnmpEndpoint(IPEndPoint Address, bool IsTcp = false)
{
    public bool IsLoopback => IPAddress.IsLoopback(Address.Address);

    public bool IsWildcard => Address.Address.Equals(IsIPv6 ? IPAddress.IPv6Any : IPAddress.Any);

    public bool IsIPv6 => Address.AddressFamily == AddressFamily.InterNetworkV6;

    /// <summary>Where a listener on it is reached from its own machine: a wildcard becomes loopback.</summary>
    internal SnmpEndpoint FromOwnMachine()
    {
        var loopback = IsIPv6 ? IPAddress.IPv6Loopback : IPAddress.Loopback;
        return IsWildcard ? this with { Address = new IPEndPoint(loopback, Address.Port) } : this;
    }

    /// <summary>A bare HOST:PORT is UDP. A host name is looked up.</summary>
    public static bool TryParse(string text, [NotNullWhen(true)] out SnmpEndpoint? endpoint)
    {
        if (TryParseKeepingName(text, out endpoint) && endpoint.Address is NamedEndPoint name)
        {
            endpoint = name.Resolve() is { } address ? endpoint with { Address = address } : null;
        }

        return endpoint is not null;
    }

    public override string ToString() => $"{(IsTcp ? "tcp" : "udp")}{(IsIPv6 ? "6" : "")}:{Address}";

    /// <summary>Nothing is looked up: a host name gives a <see cref="NamedEndPoint"/>.</summary>
    internal static bool TryParseKeepingName(string text, [NotNullWhen(true)] out SnmpEndpoint? endpoint)
    {
        endpoint = null;
        var scheme = text.Split(':')[0].ToLowerInvariant();
        (scheme, var rest) = scheme is "udp" or "udp6" or "tcp" or "tcp6" && text.Length > scheme.Length
            ? (scheme, text[(scheme.Length + 1)..])
            : (text.StartsWith('[') ? "udp6" : "udp", text);
        var family = scheme.EndsWith('6') ? AddressFamily.InterNetworkV6 : AddressFamily.InterNetwork;
        var colon = rest.LastIndexOf(':');
        if (colon < 1
            || !ushort.TryParse(rest.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var port)
            || ParseHost(rest[..colon], port, family) is not { } address)
        {
            return false;
        }

        endpoint = new SnmpEndpoint(address, IsTcp: scheme.StartsWith('t'));
        return true;
    }

    private static IPEndPoint? ParseHost(string host, int port, AddressFamily family)
    {
        if (IPAddress.TryParse(host, out var address))
        {
            // IPAddress also takes "1" and "127.1", which are more likely slips than meant.
            var isSpelledOut = family == AddressFamily.InterNetworkV6 ? host.StartsWith('[') : host == address.ToString();
            return isSpelledOut && address.AddressFamily == family ? new IPEndPoint(address, port) : null;
        }

        // No name ends in a number (RFC 1123 section 2.1), so 192.0.2.300 is a slip that no waiting will mend.
        var endsInNumber = host.TrimEnd('.').Split('.')[^1].All(char.IsAsciiDigit);
        return Uri.CheckHostName(host) == UriHostNameType.Dns && !endsInNumber ? new NamedEndPoint(host, port, family) : null;
    }
}
