using SnmpJukebox.Core.Host;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Standard;

/// <summary>The standard modules by which an NMS learns of the machine. All of it is read-only, and comes from the view's snapshot.</summary>
internal static class HostModules
{
    public static (Oid Id, string Description)[] All =>
    [
        (IfMib.Module, $"The basics of {IfMib.ModuleName}"),
        (IpMib.Module, $"Two counters of {IpMib.ModuleName}"),
        (HostMib.Module, $"The basics of {HostMib.ModuleName}"),
    ];

    public static void Declare(Mib mib, HostMonitor monitor)
    {
        InterfaceTables.Declare(mib, view => HostOf(view).Interfaces);
        HostResources.Declare(mib, HostOf);

        // snmpstatus asks for these.
        mib.OptionalScalar(IpMib.IpInReceives, view => HostOf(view).Ip, ip => (uint)ip.Received);
        mib.OptionalScalar(IpMib.IpOutRequests, view => HostOf(view).Ip, ip => (uint)ip.Sent);

        HostSnapshot HostOf(View view)
        {
            monitor.NoteRead();
            return view.Host;
        }
    }
}
