using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Managing;

/// <summary>SNMPv2c.</summary>
internal sealed class CommunitySession(SnmpEndpoint remote, Community community, string context, TimeSpan timeout, int retries) : Session(remote, timeout, retries)
{
    public override SnmpReply Request(OutgoingPdu pdu) => Exchange(pdu, () => community.EnvelopeFor(SnmpVersion.V2c, context)).Reply;

    protected override Answer? Read(ReadOnlySpan<byte> message, BerReader fields, OutgoingPdu request) =>
        fields.TryRead(BerTag.OctetString, out _) && Pdu.TryRead(fields, SnmpVersion.V2c, out var pdu) && (pdu.Type, pdu.RequestId) == (PduType.Response, request.RequestId)
            ? Answer.Of(pdu)
            : null;
}
