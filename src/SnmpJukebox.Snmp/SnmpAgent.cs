using Microsoft.Extensions.Logging;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Operations;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp;

/// <summary>Serves a context to managers.</summary>
public sealed class SnmpAgent : IDisposable
{
    /// <summary>What fits in one Ethernet frame.</summary>
    private const int BulkReplySize = 1472;

    private readonly List<IListener> _listeners = [];
    private readonly CommandResponder _responder;
    private readonly Dispatcher _dispatcher;

    public SnmpAgent(MibContext context, IEnumerable<Community> communities, SnmpCounters counters, TimeProvider time, ILogger logger)
    {
        _responder = new CommandResponder(context, counters, time, logger);
        _dispatcher = new Dispatcher([.. communities], _responder, counters);
    }

    /// <summary>Starts answering at an endpoint.</summary>
    /// <returns>The endpoint, with the port that the system chose if 0 was asked for.</returns>
    /// <exception cref="System.Net.Sockets.SocketException">The endpoint cannot be bound.</exception>
    public SnmpEndpoint Listen(SnmpEndpoint endpoint)
    {
        UdpListener.Open(endpoint, BulkReplySize, _dispatcher.Handle, _listeners);
        return endpoint with { Address = new(endpoint.Address.Address, _listeners[^1].Endpoint.Address.Port) };
    }

    /// <summary>Stops receiving, and answers the SETs that were received.</summary>
    public void Dispose()
    {
        _listeners.ForEach(listener => listener.StopReceiving());
        _responder.Dispose();
        _listeners.ForEach(listener => listener.Dispose());
    }
}
