using System.Net;
using System.Net.Sockets;

namespace SnmpJukebox.Snmp.Transport;

/// <summary>
/// A host name and a port, which stand where an address is expected until <see cref="Resolve"/> gives one.
/// Its own address only tells the family: it is neither loopback nor a wildcard, and is never used.
/// </summary>
internal sealed class NamedEndPoint(string host, int port, AddressFamily family)
    : IPEndPoint(family == AddressFamily.InterNetworkV6 ? DiscardedIPv6 : IPAddress.None, port)
{
    private static readonly IPAddress DiscardedIPv6 = IPAddress.Parse("100::");

    public string Host => host;

    /// <summary>A clause for when there is no address.</summary>
    public string NotFound => $"the name {host} does not resolve";

    /// <summary>Null if the name has no address now. It takes as long as the system's resolver does.</summary>
    public IPEndPoint? Resolve()
    {
        try
        {
            return Dns.GetHostAddresses(host, family) is [var first, ..] ? new IPEndPoint(first, Port) : null;
        }
        catch (Exception exception) when (exception is SocketException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>On a thread of its own, since a name server that is away is waited for a long time.</summary>
    public Task<IPEndPoint?> ResolveAsync() =>
        Task.Factory.StartNew(Resolve, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public override bool Equals(object? comparand) =>
        comparand is NamedEndPoint other && host.Equals(other.Host, StringComparison.OrdinalIgnoreCase) && base.Equals(other);

    public override int GetHashCode() => HashCode.Combine(host.GetHashCode(StringComparison.OrdinalIgnoreCase), Port);

    public override string ToString() => $"{host}:{Port}";
}
