using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Objects;

/// <summary>Declares the columns of one table.</summary>
public sealed class TableBuilder<TRow>
{
    private readonly Action<uint, Syntax, Func<TRow, SnmpValue>, bool> _add;

    internal TableBuilder(Action<uint, Syntax, Func<TRow, SnmpValue>, bool> add) => _add = add;

    public TableBuilder<TRow> Column(uint number, Syntax syntax, Func<TRow, SnmpValue> read)
    {
        _add(number, syntax, read, false);
        return this;
    }

    /// <summary>A column whose SETs go to the table's writer.</summary>
    public TableBuilder<TRow> WritableColumn(uint number, Syntax syntax, Func<TRow, SnmpValue> read)
    {
        _add(number, syntax, read, true);
        return this;
    }
}
