using System.Net;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Snmp.Transport;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Serving;

/// <summary>Starts each listener whose name or address the network lacks as soon as it is there, so that the music need not wait.</summary>
internal sealed class LateListeners(ILogger log) : IDisposable
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(2);

    private readonly List<Waiter> _waiters = [];
    private readonly TaskCompletionSource _stopped = new();

    // Held while a listener starts, so that none does once this is disposed.
    private readonly Lock _starting = new();

    /// <summary>A sentence on the first that still waits, if any does.</summary>
    public string? Trouble => _waiters.Select(waiter => waiter.Trouble).FirstOrDefault(trouble => trouble is not null);

    /// <summary>Call it only while the agent starts, before <see cref="Trouble"/> is read.</summary>
    /// <param name="what">The subject of a sentence.</param>
    /// <param name="listen">Throws a <see cref="CommandException"/> if it cannot. That is thrown on only if it is tried now.</param>
    public void ListenNowOrLater(string what, IPEndPoint address, Action<IPEndPoint> listen)
    {
        if (ObstacleTo(address) is not { } obstacle)
        {
            listen(address);
            return;
        }

        var waiter = new Waiter(what, address, listen);
        _waiters.Add(waiter);
        Note(waiter, waiter.Waits(obstacle));
        new Thread(() => KeepTrying(waiter)) { Name = "late listener", IsBackground = true }.Start();
    }

    public void Dispose()
    {
        lock (_starting)
        {
            _stopped.TrySetResult();
        }
    }

    // A clause on why an address cannot be listened on yet. Null if the network has it.
    private static string? ObstacleTo(IPEndPoint address)
    {
        if (address is NamedEndPoint name)
        {
            return name.NotFound;
        }

        return LocalNetwork.Lacks(address.Address) ? LocalNetwork.NotUp(address.Address) : null;
    }

    private void KeepTrying(Waiter waiter)
    {
        while (waiter.Trouble is not null && !_stopped.Task.Wait(RetryInterval))
        {
            var address = (waiter.Address as NamedEndPoint)?.Resolve() ?? waiter.Address;
            lock (_starting)
            {
                if (!_stopped.Task.IsCompleted)
                {
                    Note(waiter, waiter.TryListen(address));
                }
            }
        }
    }

    private void Note(Waiter waiter, string? trouble)
    {
        if (trouble == waiter.Trouble)
        {
            return;
        }

        waiter.Trouble = trouble;
        if (trouble is null)
        {
            log.ListensNow(waiter.What);
        }
        else
        {
            log.WeakSetting(trouble);
        }
    }

    private sealed record Waiter(string What, IPEndPoint Address, Action<IPEndPoint> Listen)
    {
        /// <summary>Null once it listens. Its own thread writes it.</summary>
        public string? Trouble { get; set; }

        public string Waits(string obstacle) => $"{What} is waiting: {obstacle}.";

        /// <summary>A sentence if it cannot.</summary>
        public string? TryListen(IPEndPoint resolved)
        {
            if (ObstacleTo(resolved) is { } obstacle)
            {
                return Waits(obstacle);
            }

            try
            {
                Listen(resolved);
                return null;
            }
            catch (CommandException exception)
            {
                return exception.Message;
            }
        }
    }
}
