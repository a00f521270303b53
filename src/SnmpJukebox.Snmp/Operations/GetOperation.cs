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
            else if (TryReadNext(tree, view, request.Name, version, out var next))
            {
                name = next.Object.Oid.Encoded;
                (index, value) = (next.Index, next.Value);
            }

            // v1 has no exceptions and no Counter64, and its noSuchName comes before tooBig (RFC 1157 section 4.1.2).
            if (version == SnmpVersion.V1 && (value.IsException || value.Type == SnmpType.Counter64))
            {
                return new PduError(ErrorStatus.NoSuchName, position);
            }

            fits = fits && reply.TryAppend(name, index, value, room);
        }

        return fits ? default : PduError.TooBig;
    }

    // RFC 3584 section 4.2.2.1: v1 steps over a Counter64.
    private static bool TryReadNext(ObjectTree tree, object view, ReadOnlySpan<uint> name, SnmpVersion version, out Instance next)
    {
        var cursor = tree.After(view, name);
        while (tree.TryReadNext(view, ref cursor, out next))
        {
            if (version != SnmpVersion.V1 || next.Value.Type != SnmpType.Counter64)
            {
                return true;
            }
        }

        return false;
    }
}
