using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Binding;

/// <summary>Binds the columns of one table. SETs of those that the MIB makes writable go to the table's writer.</summary>
internal sealed class TableBinding<TRow>(MibTable table, TableBuilder<TRow> builder, UnsafeWrites unsafeWrites)
{
    public TableBinding<TRow> Column(MibColumn column, Func<TRow, SnmpValue> read)
    {
        if (!column.Oid.Arcs.StartsWith(table.Entry.Arcs))
        {
            throw new ArgumentException($"{column.Name} is no column of {table.Name}.", nameof(column));
        }

        if (column.IsWritable)
        {
            builder.WritableColumn(column, column.Values.Syntax, read);
        }
        else
        {
            builder.Column(column, column.Values.Syntax, read);
        }

        return this;
    }

    public TableBinding<TRow> Column<T>(MibColumn column, Func<TRow, T> read)
        where T : struct, Enum => Column(column, Choices.Reader(column, read));

    /// <summary>A column that does something each time that it is set to other than 0. A retry does not do it again.</summary>
    public TableBinding<TRow> ActionColumn(MibColumn column, Func<TRow, SnmpValue> read)
    {
        unsafeWrites.Add(row => row.Number(column) > 0);
        return Column(column, read);
    }

    /// <summary>A column of a row that is gone as soon as it is made.</summary>
    public TableBinding<TRow> UnreadColumn(MibColumn column) => Column(column, _ => default(SnmpValue));

    /// <summary>The status of such a row.</summary>
    public TableBinding<TRow> CreateOnlyStatus(MibColumn column) =>
        UnreadColumn(column with { Values = column.Values with { Syntax = Syntax.RowStatus(RowStatus.CreateAndGo, RowStatus.Destroy) } });

    /// <summary>The status of a row that is active for all its life.</summary>
    public TableBinding<TRow> Status(MibColumn column)
    {
        unsafeWrites.Add(row => row.Status(column) == RowStatus.CreateAndGo);
        return Column(column, _ => RowStatus.Active);
    }
}
