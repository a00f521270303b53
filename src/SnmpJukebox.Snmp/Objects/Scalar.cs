using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Objects;

internal sealed class Scalar<TView>(Oid oid, Syntax syntax, Func<TView, SnmpValue> read, RowWriter? writer)
    : MibObject(oid, syntax, writer)
{
    public override int Search(object view, uint index) => index == 0 ? 0 : ~1;

    public override bool TryRead(object view, int row, out uint index, out SnmpValue value)
    {
        index = 0;
        value = row == 0 ? read((TView)view).As(Syntax.Type) : default;
        return row == 0;
    }

    public override bool CanExist(uint index) => index == 0;
}
