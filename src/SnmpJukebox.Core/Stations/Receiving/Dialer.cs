using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>Connects to the very address that the address rule has passed, so that a name cannot change its meaning in between.</summary>
internal sealed class Dialer(ReceivingLimits limits)
{
    // So that IPv6 that leads nowhere leaves time for IPv4.
    private static readonly TimeSpan TimeForOneOfSeveral = TimeSpan.FromSeconds(2);

    private readonly ConcurrentDictionary<string, bool> _publicServers = new();

    /// <summary>Whether any connection to that URL's server, made on a way that was private so far, went to a public address.</summary>
    public bool WasPublic(Uri url) => _publicServers.ContainsKey(ServerOf(url));

    public async ValueTask<Stream> ConnectAsync(Uri url, bool isAfterPublic, CancellationToken cancel)
    {
        var addresses = IPAddress.TryParse(url.IdnHost, out var literal) ? [literal] : await Dns.GetHostAddressesAsync(url.IdnHost, cancel);

        // The families take turns.
        var servers = addresses
            .GroupBy(address => address.AddressFamily)
            .SelectMany(family => family.Index())
            .OrderBy(each => each.Index)
            .Select(each => new IPEndPoint(each.Item, url.Port))
            .Where(server => AddressRule.Allows(isAfterPublic, limits.IsPublic(server)))
            .ToArray();
        if (servers.Length == 0)
        {
            throw new StreamException("a public server points to a private or local address, which is not allowed");
        }

        foreach (var server in servers[..^1])
        {
            try
            {
                return await Deadline.RunAsync(TimeForOneOfSeveral, "the server does not answer", soon => ConnectToAsync(server, soon), cancel);
            }
            catch (Exception failure) when (failure is SocketException or StreamException)
            {
                // The last address gives the reason.
            }
        }

        return await ConnectToAsync(servers[^1], cancel);

        async Task<Stream> ConnectToAsync(IPEndPoint server, CancellationToken token)
        {
            var connection = await OpenSocketAsync(server, token);
            if (!isAfterPublic && limits.IsPublic(server))
            {
                _publicServers[ServerOf(url)] = true;
            }

            return connection;
        }
    }

    private static string ServerOf(Uri url) => $"{url.IdnHost}:{url.Port}".ToLowerInvariant();

    private static async Task<Stream> OpenSocketAsync(IPEndPoint server, CancellationToken cancel)
    {
        var socket = new Socket(server.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(server, cancel);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }
}
