using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Binding;

/// <summary>What a SET gives for a column, by its type. Null where it does not name the column.</summary>
internal static class RowWrites
{
    public static uint? Number(this RowWrite row, MibColumn column) => (uint?)row[column]?.Number;

    public static string? Text(this RowWrite row, MibColumn column) => row[column]?.Text;

    public static RowStatus? Status(this RowWrite row, MibColumn column) => (RowStatus?)row[column]?.Number;
}
