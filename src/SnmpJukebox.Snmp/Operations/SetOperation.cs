using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Operations;

/// <summary>The first phase of a SET, RFC 3416 section 4.2.5: every binding is tried on a transaction.</summary>
internal sealed class SetOperation(ObjectTree tree, Principal sender, ISetTransaction transaction)
{
    private readonly OrderedDictionary<(RowWriter Writer, RowIndex Index), RowWrite> _rows = [];
    private ILookup<(Oid? Entry, uint FirstIndex), (RowWriter Writer, RowIndex Index)>? _keysByTable;
    private PduError _earliestError;
    private int _position;

    /// <summary>Of several errors, returns the one at the earliest binding. The caller commits.</summary>
    /// <param name="position">Left at the binding in hand, for a genErr's index.</param>
    public static PduError Try(ObjectTree tree, Principal sender, ReadOnlySpan<VarBind> varBinds, ISetTransaction transaction, ref int position)
    {
        var operation = new SetOperation(tree, sender, transaction);
        try
        {
            return operation.Run(varBinds);
        }
        finally
        {
            position = operation._position;
        }
    }

    private PduError Run(ReadOnlySpan<VarBind> varBinds)
    {
        for (_position = 1; _position <= varBinds.Length; _position++)
        {
            KeepIfEarliest(new PduError(Gather(varBinds[_position - 1]), _position));
        }

        (transaction as ILooksAhead)?.LookAheadWith(TryApplyAhead);
        foreach (var ((writer, _), row) in _rows)
        {
            Apply(writer, row);
        }

        return _earliestError;
    }

    // Steps 1 to 7 need no state. The writers do the rest, a whole row at a time.
    private ErrorStatus Gather(VarBind varBind)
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

        if (!_rows.TryGetValue((writer, index), out var row))
        {
            row = new RowWrite(index);
            _rows.Add((writer, index), row);
        }

        row.Add(owner.Oid.Arcs[^1], varBind.Value, _position);
        row.IsRefused |= status != ErrorStatus.NoError;
        return status;
    }

    private void Apply(RowWriter writer, RowWrite row)
    {
        if (row.IsRefused || row.IsTried)
        {
            return;
        }

        row.IsTried = true;
        _position = row.PositionOf(0);
        var error = writer.Write(transaction, row);
        row.IsRefused = error.Status != ErrorStatus.NoError;
        KeepIfEarliest(new PduError(error.Status, row.PositionOf(error.Column)));
    }

    private bool TryApplyAhead(Oid entry, uint firstIndex)
    {
        _keysByTable ??= _rows.Keys.ToLookup(key => (key.Writer.Entry, key.Index.First));
        var askingPosition = _position;
        foreach (var key in _keysByTable[(entry, firstIndex)])
        {
            Apply(key.Writer, _rows[key]);
        }

        _position = askingPosition;
        return !_keysByTable[(entry, firstIndex)].Any(key => _rows[key].IsRefused);
    }

    private void KeepIfEarliest(PduError candidate)
    {
        if (candidate.IsError && (!_earliestError.IsError || candidate.Index < _earliestError.Index))
        {
            _earliestError = candidate;
        }
    }
}
