using SnmpJukebox.Core.Library;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Standard;

/// <summary>SNMPv2-MIB's system group, where an NMS starts its discovery.</summary>
internal static class SystemGroup
{
    // End-to-end and application layers: 2^(4-1) + 2^(7-1).
    private const int Services = 72;

    /// <param name="modules">For sysORTable.</param>
    public static void Declare(Mib mib, SystemIdentity identity, SnmpEngine engine, (Oid Id, string Description)[] modules)
    {
        mib.Scalar(Snmpv2.SysDescr, _ => identity.Description);
        mib.Scalar(Snmpv2.SysObjectID, _ => Au.Module);
        mib.Scalar(Snmpv2.SysUpTime, _ => engine.UpTime);
        DeclareText(mib, Snmpv2.SysContact, identity.Contact, initial: "");
        DeclareText(mib, Snmpv2.SysName, identity.Name, initial: Environment.MachineName);
        DeclareText(mib, Snmpv2.SysLocation, identity.Location, initial: "");
        mib.Scalar(Snmpv2.SysServices, _ => Services);
        mib.Scalar(Snmpv2.SysORLastChange, _ => 0);

        var rows = modules.Index().ToArray();
        mib.Table(Snmpv2.SysORTable, _ => rows, row => (uint)row.Index + 1)
            .Column(Snmpv2.SysORID, row => row.Item.Id)
            .Column(Snmpv2.SysORDescr, row => row.Item.Description)
            .Column(Snmpv2.SysORUpTime, _ => 0);
    }

    // What the settings give cannot be set.
    private static void DeclareText(Mib mib, MibScalar scalar, string? given, string initial)
    {
        var text = new TagText(given ?? initial).Ascii;
        if (given is not null)
        {
            mib.Scalar(scalar, _ => text);
            return;
        }

        mib.Scalar(
            scalar,
            view => view.State.Properties.GetValueOrDefault(scalar.Name, text),
            (edit, value) => edit.Agent.ChangeSetting(scalar.Name, value.Text));
    }
}
