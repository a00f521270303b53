using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Objects;

/// <summary>Declares an agent's objects.</summary>
/// <typeparam name="TView">An immutable snapshot. One PDU reads one.</typeparam>
/// <typeparam name="TEdit">The transaction that one SET writes to.</typeparam>
public sealed class MibBuilder<TView, TEdit>
    where TView : class
    where TEdit : ISetTransaction
{
    private readonly List<MibObject> _objects = [];

    /// <param name="oid">The object type, without the final 0.</param>
    /// <param name="write">Leave it out for a read-only scalar.</param>
    public void Scalar(Oid oid, Syntax syntax, Func<TView, SnmpValue> read, Func<TEdit, SnmpValue, ErrorStatus>? write = null)
    {
        var number = oid.Arcs[^1];
        var writer = write is null ? null : new RowWriter((edit, row) => new RowError(number, write((TEdit)edit, row[number].GetValueOrDefault())), Access.Write);
        _objects.Add(new Scalar<TView>(oid, syntax, read, writer));
    }

    /// <summary>Starts a table whose indexes are numbers from 1 up. A sparse column is declared as a table of its own rows.</summary>
    /// <param name="rows">The rows in rising order of index.</param>
    /// <param name="write">Called once for each row that a SET names, in the order in which the rows first appear.</param>
    /// <param name="leastAccess">What a principal needs for its SETs to reach the writer.</param>
    public TableBuilder<TRow> Table<TRow>(
        Oid entry,
        Func<TView, IReadOnlyList<TRow>> rows,
        Func<TRow, RowIndex> index,
        Func<TEdit, RowWrite, RowError>? write = null,
        Access leastAccess = Access.Write,
        bool hasTwoIndexes = false)
    {
        var writer = write is null ? null : new RowWriter((edit, row) => write((TEdit)edit, row), leastAccess, entry);
        return new TableBuilder<TRow>((number, syntax, read, isWritable) =>
            _objects.Add(new Column<TView, TRow>(entry.Append(number), syntax, rows, index, hasTwoIndexes, read, isWritable ? writer : null)));
    }

    /// <param name="read">Gives the current snapshot, without waiting.</param>
    /// <param name="begin">Starts a transaction. It may wait, since SETs have a thread of their own.</param>
    public MibContext Build(string name, Func<TView> read, Func<Requester, TEdit> begin) =>
        new(name, new ObjectTree(_objects), read, requester => begin(requester));
}
