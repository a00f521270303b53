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
    private readonly RemoteEngine _engine = new(user);
    private UsmAnswer? _lastAnswer;

    public override SnmpReply Request(OutgoingPdu pdu)
    {
        for (var reports = 1; ; reports++)
        {
            var answer = Ask(pdu);
            if (!answer.Answer.IsReport)
            {
                return answer.Answer.Reply;
            }

            if (answer.Counter != SnmpCounter.NotInTimeWindows)
            {
                _engine.Forget();
            }

            if (answer.Counter is not (SnmpCounter.NotInTimeWindows or SnmpCounter.UnknownEngineIds) || reports == MostReports)
            {
                throw new SnmpException(answer.Explanation) { IsRefusal = true };
            }
        }
    }

    protected override Answer? Read(ReadOnlySpan<byte> message, BerReader fields, OutgoingPdu request)
    {
        var answer = _engine.Read(message, fields, _messageIds.Contains);
        if (answer is null || (!answer.Answer.IsReport && answer.RequestId != request.RequestId))
        {
            return null;
        }

        _lastAnswer = answer;
        return answer.Answer;
    }

    private UsmAnswer Ask(OutgoingPdu pdu)
    {
        if (!_engine.IsKnown)
        {
            _engine.Learn(ExchangeAnew(new OutgoingPdu(PduType.Get, []), RemoteEngine.DiscoveryEnvelope).Engine);
        }

        try
        {
            return ExchangeAnew(pdu, id => _engine.EnvelopeFor(id, Encoding.UTF8.GetBytes(context)));
        }
        catch (SnmpException)
        {
            // It may have come back as another engine, which need not say so.
            _engine.Forget();
            throw;
        }
    }

    private UsmAnswer ExchangeAnew(OutgoingPdu pdu, Func<int, UsmEnvelope> envelopeFor)
    {
        _messageIds.Clear();
        Exchange(pdu, () =>
        {
            var id = RemoteEngine.NewMessageId();
            _messageIds.Add(id);
            return envelopeFor(id);
        });
        return _lastAnswer!;
    }
}
