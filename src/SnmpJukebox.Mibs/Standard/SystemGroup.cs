using SnmpJukebox.Core.Library;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Standard;

/// <summary>SNMPv2-MIB's system group, where an NMS starts its discovery.</summary>
internal static class SystemGroup
{
    // End-to-end and application layers: 2^(4-1) + 2^(7-1).
    private const int Services = 72;

    private static readonly Oid Root = Oid.Parse("1.3.6.1.2.1.1");

    /// <param name="modules">For sysORTable.</param>
    public static void Declare(Mib mib, SystemIdentity identity, SnmpEngine engine, Oid objectId, (Oid Id, string Description)[] modules)
    {
        mib.Scalar(Root.Append(1), Syntax.DisplayString, _ => identity.Description);
        mib.Scalar(Root.Append(2), Syntax.ObjectIdentifier, _ => objectId);
        mib.Scalar(Root.Append(3), Syntax.TimeTicks, _ => engine.UpTime);
        Text(mib, 4, "sysContact", identity.Contact, "");
        Text(mib, 5, "sysName", identity.Name, Environment.MachineName);
        Text(mib, 6, "sysLocation", identity.Location, "");
        mib.Scalar(Root.Append(7), Syntax.Integer32(0, 127), _ => Services);
        mib.Scalar(Root.Append(8), Syntax.TimeTicks, _ => 0);

        var rows = modules.Index().ToArray();
        mib.Table(Root.Append(9, 1), _ => rows, row => (uint)row.Index + 1)
            .Column(2, Syntax.ObjectIdentifier, row => row.Item.Id)
            .Column(3, Syntax.DisplayString, row => row.Item.Description)
            .Column(4, Syntax.TimeTicks, _ => 0);
    }

    private static void Text(Mib mib, uint number, string name, string? given, string initial)
    {
        var text = new TagText(given ?? initial).Ascii;
        if (given is not null)
        {
            mib.Scalar(Root.Append(number), Syntax.DisplayString, _ => text);
            return;
        }

        mib.Scalar(Root.Append(number), Syntax.DisplayString, view => view.State.Properties.GetValueOrDefault(name, text), (edit, value) => edit.SetAgentProperty(name, value.Text));
    }
}
