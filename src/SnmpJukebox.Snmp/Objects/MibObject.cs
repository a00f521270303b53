using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Objects;

/// <summary>Applies all that one SET says about one row, or one scalar, to a transaction.</summary>
/// <param name="LeastAccess">What a principal needs to try.</param>
/// <param name="Entry">Of its table. Null for a scalar.</param>
internal sealed record RowWriter(Func<ISetTransaction, RowWrite, RowError> Write, Access LeastAccess, Oid? Entry = null);

/// <summary>
/// An accessible object type: its instances are rows in index order, numbered from 0 within one view.
/// A scalar is a column of one row, whose index is 0.
/// </summary>
internal abstract class MibObject(Oid oid, Syntax syntax, RowWriter? writer)
{
    public Oid Oid { get; } = oid;

    public Syntax Syntax { get; } = syntax;

    /// <summary>Null when read-only. The columns of a table share one writer.</summary>
    public RowWriter? Writer { get; } = writer;

    /// <summary>The row with this index, or the complement of the first row after it.</summary>
    public abstract int Search(object view, RowIndex index);

    /// <summary>False past the last row.</summary>
    public abstract bool TryRead(object view, int row, out RowIndex index, out SnmpValue value);

    public abstract bool CanExist(RowIndex index);
}
