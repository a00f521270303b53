using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Objects;

internal sealed class Column<TView, TRow>(
    Oid oid,
    Syntax syntax,
    Func<TView, IReadOnlyList<TRow>> rowsOf,
    Func<TRow, uint> indexOf,
    Func<TRow, SnmpValue> read,
    RowWriter? writer)
    : MibObject(oid, syntax, writer)
{
    public override int Search(object view, uint index)
    {
        var rows = rowsOf((TView)view);
        var (low, high) = (0, rows.Count - 1);
        while (low <= high)
        {
            var middle = (low + high) >>> 1;
            var found = indexOf(rows[middle]);
            if (found == index)
            {
                return middle;
            }

            (low, high) = found < index ? (middle + 1, high) : (low, middle - 1);
        }

        return ~low;
    }

    public override bool TryRead(object view, int row, out uint index, out SnmpValue value)
    {
        var rows = rowsOf((TView)view);
        if (row >= rows.Count)
        {
            (index, value) = (0, default);
            return false;
        }

        var item = rows[row];
        (index, value) = (indexOf(item), read(item).As(Syntax.Type));
        return true;
    }

    public override bool CanExist(uint index) => index > 0;
}
