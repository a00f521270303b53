using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Operations;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Processing;

/// <summary>Told of a message that was not properly authenticated, and why, in words that hold nothing from the message.</summary>
internal delegate void AuthenticationFailed(IPeer peer, string reason);

/// <summary>RFC 3412 section 4.2: takes a message from any transport to the command responder, or counts and drops it.</summary>
internal sealed class Dispatcher(SnmpEngine engine, CommandResponder responder, AuthenticationFailed onFailure)
{
    private readonly UsmProcessor _usm = new(engine, responder, onFailure);
    private volatile Grants _grants = new([], []);

    public Grants Grants
    {
        get => _grants;
        set => _grants = value;
    }

    public void Handle(ReadOnlySpan<byte> message, IPeer peer, MessageBuffer reply)
    {
        engine.Counters.Increment(SnmpCounter.InPkts);
        var reader = new BerReader(message);
        if (!reader.TryReadSequence(out var fields) || !fields.TryReadInt32(out var version))
        {
            engine.Counters.Increment(SnmpCounter.InAsnParseErrs);
        }
        else if ((SnmpVersion)version is SnmpVersion.V1 or SnmpVersion.V2c)
        {
            HandleCommunityMessage(fields, (SnmpVersion)version, peer, reply);
        }
        else if ((SnmpVersion)version == SnmpVersion.V3)
        {
            // Padding after the message is no part of what was signed.
            _usm.Handle(message[..^reader.Remaining.Length], fields, Grants, peer, reply);
        }
        else
        {
            engine.Counters.Increment(SnmpCounter.InBadVersions);
        }
    }

    private void HandleCommunityMessage(BerReader fields, SnmpVersion version, IPeer peer, MessageBuffer reply)
    {
        if (!fields.TryRead(BerTag.OctetString, out var secret) || !Pdu.TryRead(fields, version, out var pdu))
        {
            engine.Counters.Increment(SnmpCounter.InAsnParseErrs);
        }
        else if (Grants.FindCommunity(secret, peer) is not var (community, principal, name) || responder.FindContext(name) is not { } context)
        {
            engine.Counters.Increment(SnmpCounter.InBadCommunityNames);
            onFailure(peer, "its community is unknown, or not allowed from there");
        }
        else if (!pdu.IsRequest)
        {
            engine.Counters.Increment(SnmpCounter.UnknownPduHandlers);
        }
        else
        {
            responder.Respond(pdu, principal, context, community.EnvelopeFor(version, name), peer, reply);
        }
    }
}
