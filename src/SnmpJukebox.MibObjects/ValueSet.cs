using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.MibObjects;

/// <summary>An object's SYNTAX clause: the values that it may have, and their labels. The properties are named as the SMI's types are.</summary>
/// <param name="Least">Of a number, or of a string's length.</param>
internal sealed record ValueSet(SnmpType Type, long Least, long Most, Syntax Syntax)
{
    public static ValueSet Integer32 { get; } = new(SnmpType.Integer32, int.MinValue, int.MaxValue, Syntax.Integer32());

    public static ValueSet Unsigned32 { get; } = new(SnmpType.Gauge32, 0, uint.MaxValue, Syntax.Unsigned32());

    public static ValueSet Gauge32 => Unsigned32;

    public static ValueSet Counter32 { get; } = new(SnmpType.Counter32, 0, uint.MaxValue, Syntax.Counter32);

    public static ValueSet Counter64 { get; } = new(SnmpType.Counter64, 0, long.MaxValue, Syntax.Counter64);

    public static ValueSet TimeTicks { get; } = new(SnmpType.TimeTicks, 0, uint.MaxValue, Syntax.TimeTicks);

    public static ValueSet ObjectIdentifier { get; } = new(SnmpType.ObjectIdentifier, 1, ushort.MaxValue, Syntax.ObjectIdentifier);

    public static ValueSet OctetString { get; } = Octets(0, ushort.MaxValue);

    public static ValueSet DisplayString { get; } = new(SnmpType.OctetString, 0, 255, Syntax.DisplayString);

    public static ValueSet SnmpAdminString { get; } = new(SnmpType.OctetString, 0, 255, Syntax.SnmpAdminString);

    public static ValueSet DateAndTime { get; } = Octets(8, 11);

    public static ValueSet TruthValue { get; } = Enumeration(first: 1, "true", "false");

    public static ValueSet StorageType { get; } = Enumeration(first: 1, "other", "volatile", "nonVolatile", "permanent", "readOnly");

    /// <summary>Our rows are active for all their life, so a SET takes only the three values that such a row needs.</summary>
    public static ValueSet RowStatus { get; } =
        Enumeration(first: 1, "active", "notInService", "notReady", "createAndGo", "createAndWait", "destroy") with
        {
            Syntax = Syntax.RowStatus(Snmp.Smi.RowStatus.Active, Snmp.Smi.RowStatus.CreateAndGo, Snmp.Smi.RowStatus.Destroy),
        };

    /// <summary>Of an enumeration, in the order of their numbers from <see cref="Least"/> on.</summary>
    public IReadOnlyList<string> Labels { get; private init; } = [];

    public static ValueSet Enumeration(int first, params string[] labels) =>
        Integer32.Within(first, first + labels.Length - 1) with { Labels = labels };

    public static ValueSet Bits(int count) => Octets(0, (count + 7) / 8);

    public ValueSet Within(long least, long most) => Type switch
    {
        SnmpType.Integer32 => new(Type, least, most, Syntax.Integer32((int)least, (int)most)),
        SnmpType.Gauge32 => new(Type, least, most, Syntax.Unsigned32((uint)least, (uint)most)),
        SnmpType.OctetString => new(Type, least, most, Syntax.WithLength((int)least, (int)most)),
        _ => throw new NotSupportedException($"A {Type} has no range."),
    };

    public bool Contains(long number) => number >= Least && number <= Most;

    /// <summary>Null for a number that has none.</summary>
    public string? LabelOf(long number) => Labels.Count > 0 && Contains(number) ? Labels[(int)(number - Least)] : null;

    /// <summary>The number of each label.</summary>
    public Dictionary<string, long> Numbers() => Labels.Index().ToDictionary(label => label.Item, label => Least + label.Index);

    /// <summary>Gives a number this type on the wire.</summary>
    public SnmpValue Typed(SnmpValue value) => value.Type == SnmpType.Integer32 ? SnmpValue.Of(Type, value.Number) : value;

    private static ValueSet Octets(int shortest, int longest) =>
        new(SnmpType.OctetString, shortest, longest, Syntax.OctetString(shortest, longest));
}
