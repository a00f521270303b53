using System.Globalization;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.MibObjects;

/// <summary>A scalar or a column, as its MIB file declares it.</summary>
internal abstract record ObjectType(string Name, Oid Oid, ValueSet Values, bool IsWritable);

internal sealed record MibScalar(string Name, Oid Oid, ValueSet Values, bool IsWritable = false) : ObjectType(Name, Oid, Values, IsWritable)
{
    public Oid Instance => Oid.Append(0);

    /// <summary>The binding that sets it.</summary>
    public VarBind To(SnmpValue value) => new(Instance, Values.Typed(value));

    public VarBind To(Enum choice) => To(Convert.ToInt64(choice, CultureInfo.InvariantCulture));
}

internal sealed record MibColumn(string Name, Oid Oid, ValueSet Values, bool IsWritable = false) : ObjectType(Name, Oid, Values, IsWritable)
{
    /// <summary>Its number within the row, by which the engine knows it.</summary>
    public static implicit operator uint(MibColumn column) => column.Oid.Arcs[^1];

    public Oid At(params ReadOnlySpan<uint> index) => Oid.Append(index);

    /// <summary>The binding that sets it in a row.</summary>
    public VarBind To(uint row, SnmpValue value) => new(At(row), Values.Typed(value));

    public VarBind To(uint row, Enum choice) => To(row, Convert.ToInt64(choice, CultureInfo.InvariantCulture));
}

/// <param name="Entry">The OID of its row.</param>
internal sealed record MibTable(string Name, Oid Entry, int Indexes);

internal sealed record MibNotification(string Name, Oid Oid, ObjectType[] Objects);
