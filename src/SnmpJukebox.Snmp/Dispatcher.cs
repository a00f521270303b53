using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Operations;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp;

/// <summary>RFC 3412 section 4.2: takes a message from any transport to the command responder, or counts and drops it.</summary>
internal sealed class Dispatcher(Community[] communities, CommandResponder responder, SnmpCounters counters)
{
    public void Handle(ReadOnlySpan<byte> message, IPeer peer, MessageBuffer reply)
    {
        counters.Increment(SnmpCounter.InPkts);
        var reader = new BerReader(message);
        if (!reader.TryReadSequence(out var fields) || !reader.IsEmpty || !fields.TryReadInt32(out var version))
        {
            counters.Increment(SnmpCounter.InAsnParseErrs);
        }
        else if ((SnmpVersion)version is SnmpVersion.V1 or SnmpVersion.V2c)
        {
            HandleCommunityMessage(fields, (SnmpVersion)version, peer, reply);
        }
        else
        {
            counters.Increment(SnmpCounter.InBadVersions);
        }
    }

    private void HandleCommunityMessage(BerReader fields, SnmpVersion version, IPeer peer, MessageBuffer reply)
    {
        if (!fields.TryRead(BerTag.OctetString, out var secret) || !Pdu.TryRead(fields, version, out var pdu))
        {
            counters.Increment(SnmpCounter.InAsnParseErrs);
            return;
        }

        foreach (var community in communities)
        {
            if (community.Matches(secret))
            {
                responder.Respond(pdu, community.Principal, community.EnvelopeFor(version), peer, reply);
                return;
            }
        }

        counters.Increment(SnmpCounter.InBadCommunityNames);
    }
}
