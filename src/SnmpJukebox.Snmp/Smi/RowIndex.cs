namespace SnmpJukebox.Snmp.Smi;

/// <summary>The index of a row: one number, or two of which the second is not 0. A scalar's is 0.</summary>
public readonly record struct RowIndex(uint First, uint Second = 0)
{
    /// <summary>Rises as the OIDs do.</summary>
    internal ulong Order => ((ulong)First << 32) | Second;

    internal uint[] Arcs => Second == 0 ? [First] : [First, Second];

    public static implicit operator RowIndex(uint index) => new(index);

    public override string ToString() => string.Join('.', Arcs);

    /// <summary>Null for arcs that no row can have.</summary>
    internal static RowIndex? Of(ReadOnlySpan<uint> arcs) => arcs switch
    {
        [var only] => new RowIndex(only),
        [var first, > 0 and var second] => new RowIndex(first, second),
        _ => default(RowIndex?),
    };
}
