using System.Diagnostics;
using System.Net.Sockets;
using System.Text;
using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Managing;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Notifying;

/// <summary>
/// One target's informs that are under way. Each has its own time-out and tries (RFC 3413 section 3.3),
/// so none waits for another. One thread uses it, and gives it a route first.
/// </summary>
/// <param name="timedOut">Called when a try has had no answer.</param>
/// <param name="ended">Takes an inform that needs no more tries, and a clause on why if it was given up.</param>
internal sealed class InformSender(
    NotificationTarget target, SnmpEngine engine, Action timedOut, Action<Notification, string?> ended) : IDisposable
{
    private const int MostClockRetries = 3;
    private const int DiscoveriesRemembered = 8;
    private static readonly TimeSpan DiscoveryInterval = TimeSpan.FromSeconds(1);

    private readonly List<PendingInform> _pending = [];
    private readonly MessageBuffer _buffer = new();

    // Null for a community.
    private readonly RemoteEngine? _receiver = target.Credential is UsmUser user ? new RemoteEngine(user) : null;

    // The message ids of those that are unanswered.
    private readonly Queue<int> _discoveries = [];
    private long _lastDiscoveryAt;
    private Route? _route;
    private ClientSocket? _socket;

    public bool IsWaiting => _pending.Count > 0;

    public bool HasRoom => _pending.Count < NotificationQueue.Capacity;

    public bool IsAnyOverdue => _pending.Exists(inform => inform.IsOverdue);

    public void Use(Route route)
    {
        if (route == _route)
        {
            return;
        }

        _route = route;
        _socket?.Dispose();

        // A receiver with several addresses may answer from another. Its answer is known by its ids.
        _socket = new ClientSocket(route.Remote) { Source = route.Source, HearsAnyAddress = true };
    }

    public void Send(Notification notification)
    {
        var inform = new PendingInform(notification);
        _pending.Add(inform);
        inform.CountTry();
        Transmit(inform);
    }

    public void RetryOverdue()
    {
        var overdue = _pending.FindAll(inform => inform.IsOverdue);
        if (overdue.Count == 0)
        {
            return;
        }

        timedOut();
        overdue.ForEach(RetryOrGiveUp);

        // A receiver that has come back as another engine may drop what is meant for the old one without a report.
        if (_receiver is not null && _pending is [var oldest, ..])
        {
            Discover(oldest);
        }
    }

    /// <summary>Handles the next answer, if one comes in time.</summary>
    public void Receive(TimeSpan timeout)
    {
        if (_socket is not { IsOpen: true })
        {
            Thread.Sleep(timeout);
            return;
        }

        try
        {
            Handle(_socket.Receive(timeout));
        }
        catch (SocketException exception)
        {
            _pending.ForEach(inform => NoteFault(inform, exception));
        }
    }

    public void Dispose() => _socket?.Dispose();

    private void End(PendingInform inform, string? failure = null)
    {
        _pending.Remove(inform);
        ended(inform.Notification, failure);
    }

    private void RetryOrGiveUp(PendingInform inform)
    {
        if (!inform.HasTriesLeft)
        {
            End(inform, inform.Cause);
            return;
        }

        inform.CountTry();
        Transmit(inform);
    }

    private void Transmit(PendingInform inform)
    {
        if (_receiver is null)
        {
            Write(inform.Pdu, ((Community)target.Credential).EnvelopeFor(SnmpVersion.V2c), inform);
        }
        else if (_receiver.IsKnown)
        {
            var id = RemoteEngine.NewMessageId();
            inform.MessageIds.Add(id);

            // The context is in the sender's engine, though the receiver is the authoritative one.
            Write(inform.Pdu, _receiver.EnvelopeFor(id, ContextNameOf(inform), engine), inform);
        }
        else
        {
            Discover(inform);
        }

        inform.RestartTimeout();
    }

    // snmptrapd ignores a context that its authAccess or setAccess line lacks.
    private byte[] ContextNameOf(PendingInform inform)
    {
        var namesContext = target.NamesContext ?? !inform.IsIgnored;
        return namesContext ? Encoding.UTF8.GetBytes(inform.Notification.Context) : [];
    }

    // One serves all the informs that wait.
    private void Discover(PendingInform inform)
    {
        if (_discoveries.Count > 0 && Stopwatch.GetElapsedTime(_lastDiscoveryAt) < DiscoveryInterval)
        {
            return;
        }

        if (_discoveries.Count == DiscoveriesRemembered)
        {
            _discoveries.Dequeue();
        }

        var id = RemoteEngine.NewMessageId();
        _discoveries.Enqueue(id);
        Write(new OutgoingPdu(PduType.Get, []), RemoteEngine.DiscoveryEnvelope(id), inform);
        _lastDiscoveryAt = Stopwatch.GetTimestamp();
    }

    private void Write(OutgoingPdu pdu, Envelope envelope, PendingInform onBehalfOf)
    {
        try
        {
            _socket!.Send(pdu.Encode(envelope, _buffer));
        }
        catch (SocketException exception)
        {
            NoteFault(onBehalfOf, exception);
        }
        catch (SnmpException exception)
        {
            onBehalfOf.Cause = exception.Message;
        }
    }

    private void NoteFault(PendingInform inform, SocketException exception)
    {
        inform.Cause = ClientSocket.Explain(exception);
        if (target.Endpoint.IsTcp)
        {
            _socket!.Dispose();
        }
    }

    private void Handle(ReadOnlySpan<byte> message)
    {
        if (!new BerReader(message).TryReadSequence(out var fields) || !fields.TryReadInt32(out _))
        {
            return;
        }

        if (_receiver is null)
        {
            HandleCommunityAnswer(fields);
        }
        else if (_receiver.Read(message, fields, IsOurs) is { } answer)
        {
            HandleUsmAnswer(_receiver, answer);
        }
    }

    private bool IsOurs(int messageId) => _discoveries.Contains(messageId) || _pending.Exists(each => each.MessageIds.Contains(messageId));

    private void HandleCommunityAnswer(BerReader fields)
    {
        if (fields.TryRead(BerTag.OctetString, out _) && Pdu.TryRead(fields, SnmpVersion.V2c, out var pdu) && pdu.Type == PduType.Response)
        {
            var requestId = pdu.RequestId;
            if (_pending.Find(each => each.Pdu.RequestId == requestId) is { } inform)
            {
                End(inform);
            }
        }
    }

    private void HandleUsmAnswer(RemoteEngine receiver, UsmAnswer answer)
    {
        var inform = _pending.Find(each => each.MessageIds.Contains(answer.MessageId));
        if (inform is null)
        {
            HandleDiscovery(receiver, answer);
        }
        else if (answer.Answer.IsReport)
        {
            HandleReport(inform, answer);
        }
        else if (answer.RequestId == inform.Pdu.RequestId)
        {
            End(inform);
        }
    }

    private void HandleDiscovery(RemoteEngine receiver, UsmAnswer answer)
    {
        _discoveries.Clear();
        if (receiver.Learn(answer.Engine))
        {
            _pending.ForEach(Transmit);
        }
    }

    // A refusal is not signed, and may come from a receiver that is still starting, so the inform keeps its tries.
    private void HandleReport(PendingInform inform, UsmAnswer report)
    {
        inform.MessageIds.Remove(report.MessageId);
        if (report.Counter == SnmpCounter.UnknownEngineIds)
        {
            Discover(inform);
            return;
        }

        inform.Cause = report.Explanation;
        if (report.Counter == SnmpCounter.NotInTimeWindows && inform.ClockRetries < MostClockRetries)
        {
            inform.ClockRetries++;
            Transmit(inform);
        }
    }
}
