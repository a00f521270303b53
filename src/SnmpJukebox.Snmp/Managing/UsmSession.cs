using System.Diagnostics;
using System.Text;
using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Managing;

/// <summary>SNMPv3 from the side that is not authoritative: it discovers the other engine and follows its clock (RFC 3414 section 4).</summary>
internal sealed class UsmSession(SnmpEndpoint remote, UsmUser user, string context, TimeSpan timeout, int retries) : Session(remote, timeout, retries)
{
    // Enough to learn a new engine and then its time.
    private const int MostReports = 3;

    private readonly List<int> _messageIds = [];
    private LocalKeys? _keys;
    private EngineClock _engine = new([], 0, 0);
    private long _heardAt;

    /// <summary>For an inform, whose context is in the sender's engine.</summary>
    public byte[]? ContextEngineId { get; init; }

    public override SnmpReply Request(OutgoingPdu pdu)
    {
        for (var reports = 1; ; reports++)
        {
            _messageIds.Clear();
            if (_keys is null)
            {
                Exchange(new OutgoingPdu(PduType.Get, []), () => new UsmEnvelope(NextMessageId(), SecurityLevel.NoAuthNoPriv, new([], 0, 0), [], null) { IsReportable = true });
                _keys = user.LocalizeFor(_engine.Id);
            }

            var answer = Exchange(pdu, Envelope);
            if (!answer.IsReport)
            {
                return answer.Reply;
            }

            var counter = Enum.GetValues<SnmpCounter>().FirstOrDefault(each => answer.Reply.VarBinds is [var first, ..] && first.Name.Equals(SnmpCounters.OidOf(each).Append(0)));
            _keys = counter == SnmpCounter.NotInTimeWindows ? _keys : null;
            if (counter is not (SnmpCounter.NotInTimeWindows or SnmpCounter.UnknownEngineIds) || reports == MostReports)
            {
                throw new SnmpException(Explain(counter)) { IsRefusal = true };
            }
        }
    }

    protected override Answer? Read(ReadOnlySpan<byte> message, BerReader fields, OutgoingPdu request)
    {
        if (!UsmMessage.TryRead(fields, out var received) || !_messageIds.Contains(received.Id) || !received.TryReadSecurityParameters())
        {
            return null;
        }

        var isSigned = received.Level != SecurityLevel.NoAuthNoPriv;
        if ((isSigned && _keys?.IsAuthentic(message, received.Signature) != true)
            || !received.TryDecrypt(_keys?.Cipher, new byte[received.PlaintextSize])
            || !received.TryReadScopedPdu(out _, out _, out var pdu)
            || !(pdu.Type == PduType.Report || (pdu.Type, pdu.RequestId, received.Level) == (PduType.Response, request.RequestId, user.Level)))
        {
            return null;
        }

        // Only discovery is believed unsigned.
        if ((isSigned || _keys is null) && received.EngineId.Length <= UsmMessage.LongestEngineId)
        {
            (_engine, _heardAt) = (new EngineClock(received.EngineId.ToArray(), received.Boots, received.Seconds), Stopwatch.GetTimestamp());
        }

        return Answer.Of(pdu);
    }

    private static string Explain(SnmpCounter counter) => counter switch
    {
        SnmpCounter.UnknownUserNames => "it does not know the user",
        SnmpCounter.WrongDigests => "it refuses the authentication password or protocol",
        SnmpCounter.DecryptionErrors => "it refuses the privacy password or protocol",
        SnmpCounter.UnsupportedSecLevels => "the user does not have that level of security there",
        SnmpCounter.UnknownContexts => "it has no context of that name",
        SnmpCounter.NotInTimeWindows => "its clock cannot be followed",
        _ => "it refuses the message",
    };

    private UsmEnvelope Envelope()
    {
        var now = _engine with { Seconds = (int)Math.Min(int.MaxValue, _engine.Seconds + Stopwatch.GetElapsedTime(_heardAt).TotalSeconds) };
        return new UsmEnvelope(NextMessageId(), user.Level, now, user.Name, _keys)
        {
            IsReportable = true,
            ContextEngineId = ContextEngineId ?? now.Id,
            Context = Encoding.UTF8.GetBytes(context),
        };
    }

    // Unguessable, so that a recorded answer cannot be played back.
    private int NextMessageId()
    {
        _messageIds.Add(System.Security.Cryptography.RandomNumberGenerator.GetInt32(1, int.MaxValue));
        return _messageIds[^1];
    }
}
