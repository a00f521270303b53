using System.Diagnostics;
using System.Net;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Notifying;

/// <summary>Where a target is now, and the address from which it is sent to.</summary>
internal sealed record Route(SnmpEndpoint Remote, IPAddress Source);

/// <summary>Finds the way to one target on a network that comes and goes. One thread uses it.</summary>
/// <param name="listeners">The endpoints at which the agent answers now.</param>
internal sealed class RouteFinder(NotificationTarget target, Func<IReadOnlyList<SnmpEndpoint>> listeners)
{
    private static readonly TimeSpan AddressLifetime = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan WaitForFirstAddress = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan WaitForNewAddress = TimeSpan.FromMilliseconds(250);

    private Task<IPEndPoint?>? _lookup;
    private IPEndPoint? _resolved;
    private long _lookedUpAt;
    private bool _isInDoubt;

    /// <summary>A clause on why the last search found none.</summary>
    public string Obstacle { get; private set; } = "";

    /// <summary>After a failure: the name may have moved, so it is looked up again.</summary>
    public void DoubtAddress() => _isInDoubt = true;

    public Route? Find()
    {
        var remote = target.Endpoint.Address;
        if (remote is NamedEndPoint name)
        {
            RefreshAddress(name);
            if (_resolved is null)
            {
                return Fail(name.NotFound);
            }

            remote = _resolved;
        }

        if (target.Source is { } chosen && LocalNetwork.Lacks(chosen))
        {
            return Fail($"the source {LocalNetwork.NotUp(chosen)}");
        }

        var source = target.Source is null ? ChooseSource(remote) : LocalNetwork.SourceFor(remote, target.Source);
        return source is null ? Fail("there is no route to it") : new Route(target.Endpoint with { Address = remote }, source);
    }

    // A receiver on this machine often takes loopback's addresses alone.
    private static bool CanReach(IPAddress source, IPAddress remote) =>
        IPAddress.IsLoopback(source) == IPAddress.IsLoopback(remote) && source.IsIPv6LinkLocal == remote.IsIPv6LinkLocal;

    private Route? Fail(string obstacle)
    {
        Obstacle = obstacle;
        DoubtAddress();
        return null;
    }

    // The last address is kept while the name server is away, since the receiver most likely has not moved.
    private void RefreshAddress(NamedEndPoint name)
    {
        var isDue = _resolved is null || _isInDoubt || Stopwatch.GetElapsedTime(_lookedUpAt) > AddressLifetime;
        if (isDue && _lookup is null)
        {
            _isInDoubt = false;
            _lookedUpAt = Stopwatch.GetTimestamp();
            _lookup = name.ResolveAsync();
            _lookup.Wait(_resolved is null ? WaitForFirstAddress : WaitForNewAddress);
        }

        if (_lookup is { IsCompleted: true })
        {
            _resolved = _lookup.Result ?? _resolved;
            _lookup = null;
        }
    }

    // A manager knows a device by the address that it polls, so notifications leave from one at which the agent answers.
    private IPAddress? ChooseSource(IPEndPoint remote)
    {
        var routed = LocalNetwork.SourceFor(remote);
        var ofFamily = listeners().Where(listener => listener.Address.AddressFamily == remote.AddressFamily).ToList();
        if (ofFamily.Any(listener => listener.IsWildcard || listener.Address.Address.Equals(routed)))
        {
            return routed;
        }

        var usable = ofFamily
            .Select(listener => listener.Address.Address)
            .FirstOrDefault(address => CanReach(address, remote.Address) && LocalNetwork.SourceFor(remote, address) is not null);
        return usable ?? routed;
    }
}
