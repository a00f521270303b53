using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Operations;

/// <summary>The first phase of a SET, RFC 3416 section 4.2.5: every binding is tried on a transaction.</summary>
internal static class SetOperation
{
    /// <summary>Of several errors, returns the one at the earliest binding. The caller commits.</summary>
    /// <param name="position">Kept at the binding in hand, for a genErr's index.</param>
    public static PduError Try(ObjectTree tree, Principal sender, ReadOnlySpan<VarBind> varBinds, ISetTransaction transaction, ref int position)
    {
        PduError first = default;
        var rows = new OrderedDictionary<(RowWriter Writer, RowIndex Index), RowWrite>();
        for (position = 1; position <= varBinds.Length; position++)
        {
            KeepEarliest(ref first, new PduError(Gather(tree, sender, varBinds[position - 1], position, rows), position));
        }

        foreach (var ((writer, _), row) in rows)
        {
            if (!row.IsRefused)
            {
                position = row.PositionOf(0);
                var error = writer.Write(transaction, row);
                KeepEarliest(ref first, new PduError(error.Status, row.PositionOf(error.Column)));
            }
        }

        return first;
    }

    // Steps 1 to 7 need no state. The writers do the rest, a whole row at a time.
    private static ErrorStatus Gather(ObjectTree tree, Principal sender, VarBind varBind, int position, OrderedDictionary<(RowWriter, RowIndex), RowWrite> rows)
    {
        if (tree.Owner(varBind.Name.Arcs) is not { Writer: { } writer } owner || !sender.MayWrite(varBind.Name, writer.LeastAccess))
        {
            return sender.Access < Access.Write ? ErrorStatus.NoAccess : ErrorStatus.NotWritable;
        }

        var status = owner.Syntax.Check(varBind.Value);
        if (RowIndex.Of(varBind.Name.Arcs[owner.Oid.Arcs.Length..]) is not { } index || !owner.CanExist(index))
        {
            return status == ErrorStatus.NoError ? ErrorStatus.NoCreation : status;
        }

        if (!rows.TryGetValue((writer, index), out var row))
        {
            rows.Add((writer, index), row = new RowWrite(index));
        }

        row.Add(owner.Oid.Arcs[^1], varBind.Value, position);
        row.IsRefused |= status != ErrorStatus.NoError;
        return status;
    }

    private static void KeepEarliest(ref PduError first, PduError candidate)
    {
        if (candidate.IsError && (!first.IsError || candidate.Index < first.Index))
        {
            first = candidate;
        }
    }
}
