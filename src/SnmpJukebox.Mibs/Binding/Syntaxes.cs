using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Binding;

/// <summary>Those that many objects share.</summary>
internal static class Syntaxes
{
    public static Syntax Text => Syntax.SnmpAdminString;

    public static Syntax Number { get; } = Syntax.Unsigned32();

    public static Syntax Id { get; } = Syntax.Unsigned32(minimum: 1);

    public static Syntax DateAndTime { get; } = Syntax.OctetString(8, 11);

    /// <summary>Of a row that is gone as soon as it is made.</summary>
    public static Syntax CreateOnly { get; } = Syntax.RowStatus(RowStatus.CreateAndGo);

    /// <summary>Of a row that is active for all its life.</summary>
    public static Syntax RowLife { get; } = Syntax.RowStatus(RowStatus.Active, RowStatus.CreateAndGo, RowStatus.Destroy);
}
