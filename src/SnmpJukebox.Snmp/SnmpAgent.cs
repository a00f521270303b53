using System.Net;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Snmp.AgentX;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Notifying;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Operations;
using SnmpJukebox.Snmp.Processing;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp;

/// <summary>Serves contexts to managers, directly and through a master agent, and sends notifications.</summary>
public sealed partial class SnmpAgent : IDisposable
{
    /// <summary>What fits in one Ethernet frame.</summary>
    public const int DefaultBulkReplySize = 1472;

    private readonly SnmpEngine _engine;
    private readonly IReadOnlyList<MibContext> _contexts;
    private readonly ILogger _logger;
    private readonly ThrottledLog _refusals;
    private readonly Throttle _failureEvents;
    private readonly List<IListener> _listeners = [];
    private readonly CommandResponder _responder;
    private readonly Dispatcher _dispatcher;
    private volatile TargetSender[] _senders = [];
    private volatile Subagent? _subagent;

    /// <param name="contexts">The first is also the default context.</param>
    public SnmpAgent(SnmpEngine engine, IReadOnlyList<MibContext> contexts, ILogger logger)
    {
        (_engine, _contexts, _logger) = (engine, contexts, logger);
        (_refusals, _failureEvents) = (new ThrottledLog(logger, engine.Clock), new Throttle(TimeSpan.FromSeconds(1), engine.Clock));
        _responder = new CommandResponder(contexts, engine, new ThrottledLog(logger, engine.Clock));
        _dispatcher = new Dispatcher(engine, _responder, OnAuthenticationFailure);
    }

    /// <summary>Raised at most once a second, on a listener's thread.</summary>
    public event Action? AuthenticationFailed;

    /// <summary>Replaces who may come in. It holds from the next message on.</summary>
    public void SetGrants(IReadOnlyList<Grant> grants) => _dispatcher.Grants = new Grants(grants, _engine.IdOctets);

    /// <summary>Replaces where notifications go. Those that wait go to a new target of the same address and kind, or nowhere.</summary>
    public void SetTargets(IEnumerable<NotificationTarget> targets)
    {
        (var retired, _senders) = (_senders, [.. targets.Select(target => new TargetSender(target, _engine, new ThrottledLog(_logger, _engine.Clock)).Start())]);
        List<TargetSender> heirs = [.. _senders];
        foreach (var sender in retired)
        {
            var unsent = sender.Waiting.Close();
            if (heirs.Find(each => (each.Target.Endpoint, each.Target.Kind) == (sender.Target.Endpoint, sender.Target.Kind)) is { } heir && heirs.Remove(heir))
            {
                Array.ForEach(unsent, heir.Offer);
            }
        }
    }

    /// <summary>Starts answering at an endpoint.</summary>
    /// <param name="bulkReplySize">The size to which a GETBULK reply over UDP is filled.</param>
    /// <returns>The endpoint, with the port that the system chose if 0 was asked for.</returns>
    /// <exception cref="System.Net.Sockets.SocketException">The endpoint cannot be bound.</exception>
    public SnmpEndpoint Listen(SnmpEndpoint endpoint, int bulkReplySize = DefaultBulkReplySize)
    {
        if (endpoint.IsTcp)
        {
            _listeners.Add(new TcpListener(endpoint, _dispatcher.Handle));
        }
        else
        {
            UdpListener.Open(endpoint, bulkReplySize, _dispatcher.Handle, _listeners);
        }

        return endpoint with { Address = new(endpoint.Address.Address, _listeners[^1].Endpoint.Address.Port) };
    }

    /// <summary>Offers these subtrees of every context to an AgentX master, now or when it starts. Call it once.</summary>
    /// <param name="master">A TCP address or a Unix socket.</param>
    public void ServeThrough(EndPoint master, string description, IReadOnlyList<Oid> subtrees) => _subagent = new Subagent(
        master,
        description,
        subtrees,
        [.. _contexts.Select(context => context.Name).Prepend("").Distinct()],
        new AgentXResponder(_responder.FindContext, new ThrottledLog(_logger, _engine.Clock)),
        _logger).Start();

    /// <summary>Sends a notification with the values that some instances have now. It never waits.</summary>
    public void Notify(Oid type, MibContext context, params IEnumerable<Oid> instances)
    {
        var view = context.Read();
        var notification = new Notification(type, _engine.UpTime, [.. instances.Select(name => new VarBind(name, context.Tree.Get(view, name.Arcs))).Where(found => !found.Value.IsException)]);
        foreach (var sender in _senders)
        {
            sender.Offer(notification);
        }

        _subagent?.Waiting.Add(notification);
    }

    /// <summary>Stops receiving, and answers the SETs that were received.</summary>
    public void Dispose()
    {
        _listeners.ForEach(listener => listener.StopReceiving());
        _subagent?.Dispose();
        _responder.Dispose();
        _listeners.ForEach(listener => listener.Dispose());
        SetTargets([]);
    }

    private void OnAuthenticationFailure(IPeer peer, string reason)
    {
        Refused(_refusals, peer.Address.Address, reason);
        if (_failureEvents.TryPass(out _))
        {
            AuthenticationFailed?.Invoke();
        }
    }

    [LoggerMessage(LogLevel.Warning, "Refused a message from {Source}: {Reason}.")]
    private static partial void Refused(ILogger logger, IPAddress source, string reason);
}
