using System.Net.Sockets;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Snmp.Managing;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Notifying;

/// <summary>Sends one target its notifications from a thread of its own, so that a dead target delays only itself.</summary>
internal sealed partial class TargetSender(NotificationTarget target, SnmpEngine engine, ILogger logger)
{
    private const int InformRetries = 5;
    private const int TrapRoom = 60_000;
    private static readonly TimeSpan InformTimeout = TimeSpan.FromSeconds(2);

    private readonly MessageBuffer _buffer = new();
    private readonly LocalKeys? _keys = (target.Credential as UsmUser)?.LocalizeFor(engine.IdOctets);

    public NotificationTarget Target => target;

    public NotificationQueue Waiting { get; } = new();

    public void Offer(Notification notification)
    {
        if (target.Only?.Contains(notification.Type) != false)
        {
            Waiting.Add(notification);
        }
    }

    public TargetSender Start()
    {
        new Thread(Run) { Name = "snmp notify", IsBackground = true }.Start();
        return this;
    }

    private void Run()
    {
        using var socket = new ClientSocket(target.Endpoint);
        using Session session = target.Credential is UsmUser user
            ? new UsmSession(target.Endpoint, user, "", InformTimeout, InformRetries) { ContextEngineId = engine.IdOctets }
            : new CommunitySession(target.Endpoint, (Community)target.Credential, "", InformTimeout, InformRetries);
        while (Waiting.Take() is { } notification)
        {
            try
            {
                if (target.Kind == NotificationKind.Inform)
                {
                    session.Request(new OutgoingPdu(PduType.Inform, notification.VarBinds));
                    continue;
                }

                // A socket that is kept would fail this trap for the last one's sake.
                socket.Dispose();
                socket.Send(EncodeTrap(notification, socket));
            }
            catch (Exception exception) when (exception is SnmpException or SocketException)
            {
                NotDelivered(logger, target.Endpoint, exception.Message);
            }
        }
    }

    private Span<byte> EncodeTrap(Notification notification, ClientSocket socket)
    {
        _buffer.Clear();
        if (target.Kind == NotificationKind.TrapV1)
        {
            notification.WriteAsV1(_buffer, socket.LocalAddress, TrapRoom);
        }
        else
        {
            _buffer.TryAppend(notification.VarBinds, TrapRoom);
            _buffer.WrapAsPdu(PduType.Trap, Random.Shared.Next());
        }

        // The sender of a v3 trap is the authoritative engine.
        var envelope = _keys is not null
            ? new UsmEnvelope(Random.Shared.Next(), _keys.User.Level, EngineClock.Of(engine), _keys.User.Name, _keys)
            : ((Community)target.Credential).EnvelopeFor(target.Kind == NotificationKind.TrapV1 ? SnmpVersion.V1 : SnmpVersion.V2c);
        envelope.Seal(_buffer);
        return _buffer.Written;
    }

    [LoggerMessage(LogLevel.Warning, "A notification was not delivered to {Target}: {Cause}.")]
    private static partial void NotDelivered(ILogger logger, SnmpEndpoint target, string cause);
}
