using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Operations;

/// <summary>GET and GETNEXT: RFC 3416 sections 4.2.1 and 4.2.2.</summary>
internal static class GetOperation
{
    /// <param name="position">Kept at the binding in hand, for a genErr's index.</param>
    public static PduError Run(
        ObjectTree tree, object view, in Pdu pdu, SnmpVersion version, MessageBuffer reply, int room, ref int position)
    {
        var fits = true;
        var request = new VarBindReader(pdu.VarBinds, stackalloc uint[BerOid.MaxArcs]);
        for (position = 1; request.MoveNext(); position++)
        {
            var name = request.EncodedName;
            RowIndex? index = null;
            var value = SnmpValue.Empty(SnmpType.EndOfMibView);
            if (pdu.Type == PduType.Get)
            {
                value = tree.Get(view, request.Name);
            }
            else if (tree.After(view, request.Name) is var cursor && tree.TryReadNext(view, ref cursor, out var next))
            {
                name = next.Object.Oid.Encoded;
                (index, value) = (next.Index, next.Value);
            }

            // v1 has no exceptions, and its noSuchName comes before tooBig (RFC 1157 section 4.1.2).
            if (version == SnmpVersion.V1 && value.IsException)
            {
                return new PduError(ErrorStatus.NoSuchName, position);
            }

            fits = fits && reply.TryAppend(name, index, value, room);
        }

        return fits ? default : PduError.TooBig;
    }
}
