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
    private volatile SnmpEndpoint[] _listening = [];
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

    /// <summary>A sentence on what the network lacks for the master or a target, if anything.</summary>
    internal string? NetworkTrouble =>
        _subagent?.Trouble ?? _senders.Select(sender => sender.Trouble).FirstOrDefault(trouble => trouble is not null);

    /// <summary>The master passes the context on to its v3 receivers, some of which then drop the notification.</summary>
    internal bool NamesContextToMaster { get; set; }

    /// <summary>Replaces who may come in. It holds from the next message on.</summary>
    public void SetGrants(IReadOnlyList<Grant> grants) => _dispatcher.Grants = new Grants(grants, _engine.IdOctets);

    /// <summary>Replaces where notifications go. Those not yet delivered go to a new target of the same address and kind, or nowhere.</summary>
    public void SetTargets(IEnumerable<NotificationTarget> targets)
    {
        var retired = _senders;
        TargetSender[] senders = [.. targets.Select(target => new TargetSender(target, _engine, () => _listening, _logger))];
        _senders = senders;
        List<TargetSender> heirs = [.. senders];
        foreach (var sender in retired)
        {
            var heir = heirs.Find(each => each.Target.Endpoint == sender.Target.Endpoint && each.Target.Kind == sender.Target.Kind);
            if (heir is not null)
            {
                heirs.Remove(heir);
                heir.TakeOver(sender);
            }

            sender.Waiting.Close();
        }

        Array.ForEach(senders, sender => sender.Start());
    }

    /// <summary>Starts answering at an endpoint.</summary>
    /// <param name="bulkReplySize">The size to which a GETBULK reply over UDP is filled.</param>
    /// <returns>The endpoint, with the port that the system chose if 0 was asked for.</returns>
    /// <exception cref="System.Net.Sockets.SocketException">The endpoint cannot be bound.</exception>
    public SnmpEndpoint Listen(SnmpEndpoint endpoint, int bulkReplySize = DefaultBulkReplySize)
    {
        lock (_listeners)
        {
            if (endpoint.IsTcp)
            {
                _listeners.Add(new TcpListener(endpoint, _dispatcher.Handle));
            }
            else
            {
                UdpListener.Open(endpoint, bulkReplySize, _dispatcher.Handle, _listeners);
            }

            var bound = endpoint with { Address = new(endpoint.Address.Address, _listeners[^1].Endpoint.Address.Port) };
            _listening = [.. _listening, bound];
            return bound;
        }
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
    public void Notify(Oid type, MibContext context, params IEnumerable<Oid> instances) => Send(Describe(type, context, instances));

    /// <summary>Stops receiving, and answers the SETs that were received.</summary>
    public void Dispose()
    {
        _listeners.ForEach(listener => listener.StopReceiving());
        _subagent?.Dispose();
        _responder.Dispose();
        _listeners.ForEach(listener => listener.Dispose());
        SetTargets([]);
    }

    /// <summary>As <see cref="Notify"/>, and it keeps the context for those who are told it.</summary>
    /// <param name="concerns">The names of the contexts that it is news of. Null is the whole agent.</param>
    internal void NotifyIn(Oid type, MibContext context, IEnumerable<Oid> instances, IReadOnlyList<string>? concerns) =>
        Send(Describe(type, context, instances) with { Context = context == _contexts[0] ? "" : context.Name, Concerns = concerns });

    /// <summary>For news of this engine alone, which a master would send as its own.</summary>
    internal void NotifyTargets(Oid type) => OfferToTargets(new Notification(type, _engine.UpTime, []));

    private Notification Describe(Oid type, MibContext context, IEnumerable<Oid> instances)
    {
        var view = context.Read();
        var objects = instances
            .Select(name => new VarBind(name, context.Tree.Get(view, name.Arcs)))
            .Where(found => !found.Value.IsException);
        return new Notification(type, _engine.UpTime, [.. objects]);
    }

    private void Send(Notification notification)
    {
        OfferToTargets(notification);
        _subagent?.Waiting.Add(NamesContextToMaster ? notification : notification with { Context = "" });
    }

    private void OfferToTargets(Notification notification)
    {
        foreach (var sender in _senders)
        {
            sender.Offer(notification);
        }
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
