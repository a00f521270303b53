using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Objects;

internal sealed class Column<TView, TRow>(
    Oid oid,
    Syntax syntax,
    Func<TView, IReadOnlyList<TRow>> rowsOf,
    Func<TRow, RowIndex> indexOf,
    bool hasTwoIndexes,
    Func<TRow, SnmpValue> read,
    RowWriter? writer)
    : MibObject(oid, syntax, writer)
{
    public override int Search(object view, RowIndex index)
    {
        var rows = rowsOf((TView)view);
        var low = 0;
        var high = rows.Count - 1;

        // Most tables are numbered from 1 without gaps. Looking there first spares a large one some twenty waits for memory.
        var middle = (int)Math.Min(Math.Max(index.First, 1) - 1L, high);
        while (low <= high)
        {
            var found = indexOf(rows[middle]).Order;
            if (found == index.Order)
            {
                return middle;
            }

            (low, high) = found < index.Order ? (middle + 1, high) : (low, middle - 1);
            middle = (low + high) >>> 1;
        }

        return ~low;
    }

    public override bool TryRead(object view, int row, out RowIndex index, out SnmpValue value)
    {
        var rows = rowsOf((TView)view);
        if (row >= rows.Count)
        {
            (index, value) = (default, default);
            return false;
        }

        var item = rows[row];
        (index, value) = (indexOf(item), Syntax.Fit(read(item)));
        return true;
    }

    public override bool CanExist(RowIndex index) => index.First > 0 && (index.Second > 0) == hasTwoIndexes;
}
