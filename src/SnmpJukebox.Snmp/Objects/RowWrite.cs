using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Objects;

/// <summary>Why a row was refused, and the column to blame. The default is success.</summary>
public readonly record struct RowError(uint Column, ErrorStatus Status)
{
    public static RowError None => default;
}

/// <summary>All that one SET says about one row. Each value has passed its column's syntax.</summary>
public sealed class RowWrite
{
    private readonly List<(uint Column, SnmpValue Value, int Position)> _cells = [];

    internal RowWrite(RowIndex index) => Index = index;

    public RowIndex Index { get; }

    /// <summary>Set once a binding of this row has failed. The writer is not given such a row, since the rest alone would mislead it.</summary>
    internal bool IsRefused { get; set; }

    /// <summary>Set as it goes to the writer, which may be ahead of its turn.</summary>
    internal bool IsTried { get; set; }

    /// <summary>The value given for a column, if any. Of two, the later counts.</summary>
    public SnmpValue? this[uint column] => Find(column) is >= 0 and var cell ? _cells[cell].Value : default(SnmpValue?);

    internal void Add(uint column, SnmpValue value, int position) => _cells.Add((column, value, position));

    /// <summary>The error-index for a column: its binding, or the row's first.</summary>
    internal int PositionOf(uint column) => _cells[Math.Max(Find(column), 0)].Position;

    private int Find(uint column) => _cells.FindLastIndex(cell => cell.Column == column);
}
