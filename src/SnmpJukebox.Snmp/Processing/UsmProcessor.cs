using System.Buffers;
using System.Text;
using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Operations;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Processing;

/// <summary>An incoming SNMPv3 message: the steps of RFC 3412 section 7.2, and within them those of RFC 3414 section 3.2.</summary>
internal sealed class UsmProcessor(SnmpEngine engine, CommandResponder responder, AuthenticationFailed onFailure)
{
    private const int TimeWindowSeconds = 150;

    private static readonly byte[][] CounterNames = [.. Enum.GetValues<SnmpCounter>().Select(counter => SnmpCounters.OidOf(counter).Encoded)];

    public void Handle(ReadOnlySpan<byte> whole, BerReader fields, Grants grants, IPeer peer, MessageBuffer reply)
    {
        SnmpCounter? dropped =
            !UsmMessage.TryRead(fields, out var message) ? SnmpCounter.InAsnParseErrs // 7.2 step 2
            : message.SecurityModel != UsmMessage.UsmModel ? SnmpCounter.UnknownSecurityModels // 7.2 step 4
            : !Enum.IsDefined(message.Level) ? SnmpCounter.InvalidMsgs // 7.2 step 5
            : !message.TryReadSecurityParameters() ? SnmpCounter.InAsnParseErrs // 3.2 step 1
            : null;
        if (dropped is not null)
        {
            engine.Counters.Increment(dropped.Value);
            return;
        }

        var (keys, principal) = grants.FindUser(message.UserName).GetValueOrDefault();
        var plaintext = ArrayPool<byte>.Shared.Rent(message.PlaintextSize);
        if (Check(whole, ref message, keys, plaintext) is { } failure)
        {
            // Step 7 has this one signed, so that the manager can trust the time in it.
            Report(message, failure, failure == SnmpCounter.NotInTimeWindows ? SecurityLevel.AuthNoPriv : SecurityLevel.NoAuthNoPriv, keys, reply);
            if (failure is SnmpCounter.UnknownUserNames or SnmpCounter.WrongDigests)
            {
                onFailure(peer, failure == SnmpCounter.WrongDigests ? "its authentication password or protocol is wrong" : "its user is unknown");
            }
        }
        else
        {
            Deliver(message, keys, principal, peer, reply);
        }

        ArrayPool<byte>.Shared.Return(plaintext);
    }

    private SnmpCounter? Check(ReadOnlySpan<byte> whole, ref UsmMessage message, LocalKeys? keys, byte[] plaintext) =>
        !message.EngineId.SequenceEqual(engine.Id) ? SnmpCounter.UnknownEngineIds // step 3, which is also discovery
        : keys is null ? SnmpCounter.UnknownUserNames // step 4
        : message.Level > keys.User.Level ? SnmpCounter.UnsupportedSecLevels // step 5
        : message.Level == SecurityLevel.NoAuthNoPriv ? null
        : !keys.IsAuthentic(whole, message.Signature) ? SnmpCounter.WrongDigests // step 6
        : engine.Boots == int.MaxValue || message.Boots != engine.Boots || Math.Abs(message.Seconds - engine.Seconds) > TimeWindowSeconds ? SnmpCounter.NotInTimeWindows // step 7
        : !message.TryDecrypt(keys.Cipher, plaintext) ? SnmpCounter.DecryptionErrors // step 8
        : null;

    private void Deliver(in UsmMessage message, LocalKeys keys, Principal principal, IPeer peer, MessageBuffer reply)
    {
        if (!message.TryReadScopedPdu(out var contextEngineId, out var name, out var pdu))
        {
            // 7.2 step 7. The sender has proved who it is, so it is told that its privacy password is wrong, not left to time out.
            engine.Counters.Increment(SnmpCounter.InAsnParseErrs);
            if (message.Level == SecurityLevel.AuthPriv)
            {
                Report(message, SnmpCounter.DecryptionErrors, SecurityLevel.NoAuthNoPriv, keys, reply);
            }
        }
        else if (!pdu.IsRequest || !(contextEngineId.IsEmpty || contextEngineId.SequenceEqual(engine.Id)))
        {
            Report(message, SnmpCounter.UnknownPduHandlers, message.Level, keys, reply);
        }
        else if (responder.FindContext(Encoding.UTF8.GetString(name)) is not { } context)
        {
            Report(message, SnmpCounter.UnknownContexts, message.Level, keys, reply);
        }
        else
        {
            // A user is held to its level: below it, as from another network, it may do nothing.
            var isAllowed = message.Level == keys.User.Level && Grants.IsAllowedSource(principal, peer);
            var envelope = new UsmEnvelope(message.Id, message.Level, EngineClock.Of(engine), keys.User.Name, keys) { Context = name.ToArray(), MaxMessageSize = message.MaxSize };
            responder.Respond(pdu, isAllowed ? principal : null, context, envelope, peer, reply);
        }
    }

    // RFC 3412 section 7.1 step 3.
    private void Report(in UsmMessage message, SnmpCounter counter, SecurityLevel level, LocalKeys? keys, MessageBuffer reply)
    {
        var count = engine.Counters.Increment(counter);
        if (message.TryReadScopedPdu(out _, out _, out var pdu) ? pdu.IsRequest || pdu.Type == PduType.Inform : message.IsReportable)
        {
            reply.TryAppend(CounterNames[(int)counter], new RowIndex(0), SnmpValue.Of(SnmpType.Counter32, count), MessageBuffer.MaxMessageSize);
            reply.WrapAsPdu(PduType.Report, pdu.RequestId);
            new UsmEnvelope(message.Id, level, EngineClock.Of(engine), message.UserName.ToArray(), keys).Seal(reply);
        }
    }
}
