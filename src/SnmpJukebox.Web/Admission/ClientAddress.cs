using System.Net;

namespace SnmpJukebox.Web.Admission;

/// <summary>Tells where a request comes from, through the proxies that the settings trust.</summary>
internal static class ClientAddress
{
    public static IPAddress Of(HttpContext context, IReadOnlyList<IPNetwork> trustedProxies)
    {
        var address = Unmapped(context.Connection.RemoteIpAddress ?? IPAddress.None);

        // Each proxy appends its own peer, so all that stands before the last untrusted address may be made up.
        var forwarded = context.Request.Headers["X-Forwarded-For"].ToString();
        var hops = new Stack<string>(forwarded.Split(',', StringSplitOptions.TrimEntries));
        while (IsTrusted(address) && hops.TryPop(out var hop) && IPEndPoint.TryParse(hop, out var peer))
        {
            address = Unmapped(peer.Address);
        }

        return address;

        bool IsTrusted(IPAddress candidate) => trustedProxies.Any(network => network.Contains(candidate));
    }

    public static IPAddress Unmapped(IPAddress address) => address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address;
}
