using SnmpJukebox.Core.Host;
using SnmpJukebox.Mibs.Binding;

namespace SnmpJukebox.Mibs.Standard;

/// <summary>IF-MIB's ifNumber, ifTable and ifXTable. A cast to uint wraps a counter, as a Counter32 must.</summary>
internal static class InterfaceTables
{
    private const long BitsInMegabit = 1_000_000;

    public static void Declare(Mib mib, Func<View, IReadOnlyList<HostInterface>?> interfacesOf)
    {
        mib.OptionalScalar(IfMib.IfNumber, interfacesOf, interfaces => interfaces.Count);

        // .NET numbers the types as IANA does.
        Table(IfMib.IfTable)
            .Column(IfMib.IfIndex, row => row.Index)
            .Column(IfMib.IfDescr, row => row.Description.Ascii)
            .Column(IfMib.IfType, row => (int)row.Type)
            .Column(IfMib.IfMtu, row => row.Mtu)
            .Column(IfMib.IfSpeed, row => Math.Min(row.BitsPerSecond, uint.MaxValue))
            .Column(IfMib.IfPhysAddress, row => row.Address)
            .Column(IfMib.IfAdminStatus, row => row.IsEnabled ? IfAdminStatus.Up : IfAdminStatus.Down)
            .Column(IfMib.IfOperStatus, row => row.IsUp ? IfOperStatus.Up : IfOperStatus.Down)
            .Column(IfMib.IfLastChange, row => row.LastChange)
            .Column(IfMib.IfInOctets, row => (uint)row.In.Octets)
            .Column(IfMib.IfInUcastPkts, row => (uint)row.In.Unicasts)
            .Column(IfMib.IfInNUcastPkts, row => (uint)row.In.NonUnicasts)
            .Column(IfMib.IfInDiscards, row => (uint)row.In.Discards)
            .Column(IfMib.IfInErrors, row => (uint)row.In.Errors)
            .Column(IfMib.IfOutOctets, row => (uint)row.Out.Octets)
            .Column(IfMib.IfOutUcastPkts, row => (uint)row.Out.Unicasts)
            .Column(IfMib.IfOutNUcastPkts, row => (uint)row.Out.NonUnicasts)
            .Column(IfMib.IfOutDiscards, row => (uint)row.Out.Discards)
            .Column(IfMib.IfOutErrors, row => (uint)row.Out.Errors);

        Table(IfMib.IfXTable)
            .Column(IfMib.IfName, row => row.Name.Ascii)
            .Column(IfMib.IfHCInOctets, row => row.In.Octets)
            .Column(IfMib.IfHCInUcastPkts, row => row.In.Unicasts)
            .Column(IfMib.IfHCOutOctets, row => row.Out.Octets)
            .Column(IfMib.IfHCOutUcastPkts, row => row.Out.Unicasts)
            .Column(IfMib.IfHighSpeed, row => Math.Min((row.BitsPerSecond + (BitsInMegabit / 2)) / BitsInMegabit, uint.MaxValue))
            .Column(IfMib.IfAlias, row => row.Alias.Ascii);

        TableBinding<HostInterface> Table(MibTable table) => mib.Table(table, view => interfacesOf(view) ?? [], row => (uint)row.Index);
    }
}
