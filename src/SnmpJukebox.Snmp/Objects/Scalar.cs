using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Objects;

internal sealed class Scalar<TView>(Oid oid, Syntax syntax, Func<TView, SnmpValue> read, RowWriter? writer)
    : MibObject(oid, syntax, writer)
{
    public override int Search(object view, RowIndex index) => index == default ? 0 : ~1;

    public override bool TryRead(object view, int row, out RowIndex index, out SnmpValue value)
    {
        index = default;
        value = row == 0 ? Syntax.Fit(read((TView)view)) : default;
        return row == 0;
    }

    public override bool CanExist(RowIndex index) => index == default;
}
