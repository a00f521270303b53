using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>Works out where a phone on the network finds the page.</summary>
/// <param name="listening">The address on which the page listens.</param>
/// <param name="hostNames">By which the settings say that it may be reached.</param>
internal sealed class GuestAddress(IPAddress listening, IReadOnlyList<string> hostNames)
{
    public bool ListensOnLoopback => IPAddress.IsLoopback(listening);

    /// <summary>It names the machine on which it is used, so it is of no use to a phone.</summary>
    public static bool IsLocal(string host) => IPAddress.TryParse(host, out var address)
        ? IPAddress.IsLoopback(address) || IsAny(address)
        : $".{host}".EndsWith(".localhost", StringComparison.OrdinalIgnoreCase);

    /// <summary>The page as the browser has reached it, unless that is local and a better way is known.</summary>
    public Uri For(HttpContext context)
    {
        var request = context.Request;
        if (IsLocal(request.Host.Host) && FindBetterHost(request.IsHttps) is { } host)
        {
            return new UriBuilder(request.Scheme, host, context.Connection.LocalPort).Uri;
        }

        var scheme = IsSecureForBrowser(request) ? Uri.UriSchemeHttps : Uri.UriSchemeHttp;
        return Uri.TryCreate($"{scheme}://{request.Host}/", UriKind.Absolute, out var page)
            ? page
            : throw ProblemException.Invalid("The Host header is no address that a phone could open.");
    }

    private static bool IsAny(IPAddress address) => address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any);

    // A proxy may have ended the TLS. These headers need no trust, since they shape only their sender's own answer.
    private static bool IsSecureForBrowser(HttpRequest request) =>
        request.IsHttps
        || request.Headers.Referer.ToString().StartsWith($"https://{request.Host}/", StringComparison.OrdinalIgnoreCase)
        || request.Headers["X-Forwarded-Proto"].ToString().StartsWith("https", StringComparison.OrdinalIgnoreCase);

    // An interface with a gateway comes first, since the others tend to be bridges for containers.
    private static IPAddress? FindNetworkAddress()
    {
        try
        {
            return NetworkInterface.GetAllNetworkInterfaces()
                .Where(network => network.OperationalStatus is OperationalStatus.Up or OperationalStatus.Unknown)
                .Select(network => network.GetIPProperties())
                .OrderByDescending(properties => properties.GatewayAddresses.Count > 0)
                .SelectMany(properties => properties.UnicastAddresses, (_, unicast) => unicast.Address)
                .FirstOrDefault(address => address.AddressFamily == AddressFamily.InterNetwork && !IPAddress.IsLoopback(address));
        }
        catch (NetworkInformationException)
        {
            // A sandbox may hide the interfaces.
            return null;
        }
    }

    private string? FindBetterHost(bool isHttps)
    {
        if (ListensOnLoopback)
        {
            return null;
        }

        // A certificate is for a name. Without one an address is surer, since a phone may not resolve the site's names.
        var name = hostNames.FirstOrDefault(host => !IsLocal(host));
        var address = (IsAny(listening) ? FindNetworkAddress() : listening)?.ToString();
        return isHttps ? name ?? address : address ?? name;
    }
}
