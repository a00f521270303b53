using System.Globalization;
using SnmpJukebox.Snmp.Ber;

namespace SnmpJukebox.Snmp.Smi;

/// <summary>An object identifier of 2 to 128 arcs.</summary>
public sealed class Oid : IEquatable<Oid>
{
    private readonly uint[] _arcs;

    public Oid(params ReadOnlySpan<uint> arcs)
    {
        if (!IsValid(arcs))
        {
            throw new ArgumentException("An OID has 2 to 128 arcs and starts with 0.0 to 0.39, 1.0 to 1.39, or 2.", nameof(arcs));
        }

        _arcs = arcs.ToArray();
        Encoded = BerOid.Encode(arcs);
    }

    public ReadOnlySpan<uint> Arcs => _arcs;

    internal byte[] Encoded { get; }

    /// <summary>Reads dotted numbers, with or without a leading dot.</summary>
    public static Oid Parse(string text) =>
        new([.. text.TrimStart('.').Split('.').Select(arc => uint.Parse(arc, NumberStyles.None, CultureInfo.InvariantCulture))]);

    public Oid Append(params ReadOnlySpan<uint> arcs) => new([.. _arcs, .. arcs]);

    public bool Equals(Oid? other) => other is not null && Arcs.SequenceEqual(other.Arcs);

    public override bool Equals(object? obj) => Equals(obj as Oid);

    public override int GetHashCode()
    {
        var hash = new HashCode();
        hash.AddBytes(Encoded);
        return hash.ToHashCode();
    }

    public override string ToString() => string.Join('.', _arcs);

    internal static bool IsValid(ReadOnlySpan<uint> arcs) => arcs.Length <= BerOid.MaxArcs && arcs is [2, _, ..] or [< 2, < 40, ..];
}
