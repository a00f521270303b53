using System.Net.Sockets;
using System.Text;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Operations;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Notifying;

/// <summary>
/// Sends one target its notifications from a thread of its own, so that a dead target delays only itself.
/// While the network has no way there, they wait.
/// </summary>
/// <param name="listeners">The endpoints at which the agent answers now.</param>
internal sealed partial class TargetSender(
    NotificationTarget target, SnmpEngine engine, Func<IReadOnlyList<SnmpEndpoint>> listeners, ILogger logger)
{
    private const int TrapRoom = 60_000;
    private static readonly TimeSpan RouteRetryInterval = TimeSpan.FromSeconds(2);

    // The thread cannot wait for its socket and its queue at once, so with informs under way it takes turns.
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(20);

    private readonly MessageBuffer _buffer = new();
    private readonly LocalKeys? _keys = (target.Credential as UsmUser)?.LocalizeFor(engine.IdOctets);
    private readonly RouteFinder _routes = new(target, listeners);
    private readonly ThrottledLog _losses = new(logger, engine.Clock);
    private volatile string? _trouble;

    public NotificationTarget Target => target;

    public NotificationQueue Waiting { get; } = new();

    /// <summary>A sentence on what the network lacks for this target, if anything.</summary>
    public string? Trouble => _trouble;

    public void Offer(Notification notification)
    {
        if (target.Wants(notification))
        {
            Enqueue(notification);
        }
    }

    /// <summary>Before it starts, carries on from the sender that it replaces.</summary>
    public void TakeOver(TargetSender retired)
    {
        _trouble = retired.Trouble;
        Array.ForEach(retired.Waiting.Close(), Offer);
    }

    public void Start()
    {
        ThreadStart run = target.Kind == NotificationKind.Inform ? SendInforms : SendTraps;
        new Thread(run) { Name = "snmp notify", IsBackground = true }.Start();
    }

    private void SendTraps()
    {
        while (WaitForRoute() is { } route)
        {
            if (Waiting.TryTake() is { } notification)
            {
                SendTrap(notification, route);
            }

            if (!Waiting.WaitForAny())
            {
                return;
            }
        }
    }

    // Informs are borrowed, so that those without an acknowledgement follow the target through a reload.
    private void SendInforms()
    {
        using var informs = new InformSender(target, engine, _routes.DoubtAddress, EndInform);
        while (!Waiting.IsClosed && WaitForRoute() is { } route)
        {
            informs.Use(route);
            if (informs.HasRoom && Waiting.TryBorrow() is { } notification)
            {
                informs.Send(notification);
            }

            informs.RetryOverdue();
            informs.Receive(TimeSpan.Zero);
            while (informs.IsWaiting && !informs.IsAnyOverdue && (Waiting.IsEmpty || !informs.HasRoom))
            {
                informs.Receive(Turn);
            }

            if (!informs.IsWaiting && !Waiting.WaitForAny())
            {
                return;
            }
        }
    }

    private void EndInform(Notification notification, string? failure)
    {
        Waiting.Settle(notification);
        if (failure is not null)
        {
            ReportLoss(failure);
        }
    }

    // Null if the queue is closed meanwhile.
    private Route? WaitForRoute()
    {
        do
        {
            var route = _routes.Find();
            NoteTrouble(route is null ? $"Notifications to {target.Endpoint} are waiting: {_routes.Obstacle}." : null);
            if (route is not null)
            {
                return route;
            }
        }
        while (!Waiting.WaitForClose(RouteRetryInterval));

        return null;
    }

    private void NoteTrouble(string? trouble)
    {
        if (trouble == _trouble)
        {
            return;
        }

        _trouble = trouble;
        if (trouble is null)
        {
            Resumed(logger, target.Endpoint);
        }
        else
        {
            Held(logger, trouble);
        }
    }

    private void SendTrap(Notification notification, Route route)
    {
        try
        {
            // A socket that is kept would fail this trap for the last one's sake.
            using var socket = new ClientSocket(route.Remote) { Source = route.Source };
            socket.Send(EncodeTrap(notification, route));
        }
        catch (SocketException exception)
        {
            _routes.DoubtAddress();
            ReportLoss(exception.Message);
        }
    }

    private Span<byte> EncodeTrap(Notification notification, Route route)
    {
        _buffer.Clear();
        if (target.Kind == NotificationKind.TrapV1)
        {
            notification.WriteAsV1(_buffer, route.Source, TrapRoom);
        }
        else
        {
            _buffer.TryAppend(notification.VarBinds, TrapRoom);
            _buffer.WrapAsPdu(PduType.Trap, Random.Shared.Next());
        }

        TrapEnvelope(notification).Seal(_buffer);
        return _buffer.Written;
    }

    private Envelope TrapEnvelope(Notification notification)
    {
        if (_keys is null)
        {
            // A receiver would take community@context for another community, and drop it.
            return ((Community)target.Credential).EnvelopeFor(target.Kind == NotificationKind.TrapV1 ? SnmpVersion.V1 : SnmpVersion.V2c);
        }

        // The sender of a v3 trap is the authoritative engine.
        return new UsmEnvelope(Random.Shared.Next(), _keys.User.Level, EngineClock.Of(engine), _keys.User.Name, _keys)
        {
            Context = target.NamesContext == true ? Encoding.UTF8.GetBytes(notification.Context) : [],
        };
    }

    private void Enqueue(Notification notification)
    {
        if (!Waiting.Add(notification))
        {
            ReportLoss($"{NotificationQueue.Capacity} were waiting, so the oldest has gone");
        }
    }

    private void ReportLoss(string cause) => NotDelivered(_losses, target.Endpoint, cause);

    [LoggerMessage(LogLevel.Warning, "A notification was not delivered to {Target}: {Cause}.")]
    private static partial void NotDelivered(ILogger logger, SnmpEndpoint target, string cause);

    [LoggerMessage(LogLevel.Warning, "{Trouble}")]
    private static partial void Held(ILogger logger, string trouble);

    [LoggerMessage(LogLevel.Information, "Notifications to {Target} can be sent now.")]
    private static partial void Resumed(ILogger logger, SnmpEndpoint target);
}
