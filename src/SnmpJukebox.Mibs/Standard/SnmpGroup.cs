using System.Globalization;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Standard;

/// <summary>SNMPv2-MIB's snmp group, but for the statistics, and its snmpSetSerialNo.</summary>
internal static class SnmpGroup
{
    public static (Oid Id, string Description)[] Modules =>
    [
        (Snmpv2.Module, Snmpv2.ModuleName),
        (Framework.Module, Framework.ModuleName),
        (Oid.Parse("1.3.6.1.6.3.11"), "SNMP-MPD-MIB"),
        (Oid.Parse("1.3.6.1.6.3.15"), "The statistics of SNMP-USER-BASED-SM-MIB"),
    ];

    public static bool AreAuthenTrapsEnabled(JukeboxState state) =>
        state.Properties.GetValueOrDefault(Snmpv2.SnmpEnableAuthenTraps.Name) != "disabled";

    public static void Declare(Mib mib)
    {
        var authenTraps = Snmpv2.SnmpEnableAuthenTraps;
        mib.Scalar(
            authenTraps,
            view => (int)(AreAuthenTrapsEnabled(view.State) ? SnmpEnableAuthenTraps.Enabled : SnmpEnableAuthenTraps.Disabled),
            (edit, value) => edit.Agent.ChangeSetting(authenTraps.Name, authenTraps.Values.LabelOf(value.Number)!));

        // A bare tooBig always fits, and the agent is no proxy.
        mib.Scalar(Snmpv2.SnmpSilentDrops, _ => 0);
        mib.Scalar(Snmpv2.SnmpProxyDrops, _ => 0);
        DeclareSerialNumber(mib);
    }

    // A TestAndIncr (RFC 2579), which starts anywhere after a restart.
    private static void DeclareSerialNumber(Mib mib)
    {
        var start = Random.Shared.Next();
        var name = Snmpv2.SnmpSetSerialNo.Name;
        mib.Writable(Snmpv2.SnmpSetSerialNo, view => SerialIn(view.State), TestAndIncrement);

        long SetsIn(JukeboxState state) => long.Parse(state.Properties.GetValueOrDefault(name, "0"), CultureInfo.InvariantCulture);

        long SerialIn(JukeboxState state) => (start + SetsIn(state)) & int.MaxValue;

        ErrorStatus TestAndIncrement(Edit edit, SnmpValue value)
        {
            var state = edit.Transaction.State;
            if (value.Number != SerialIn(state))
            {
                return ErrorStatus.InconsistentValue;
            }

            edit.MarkUnsafeToRepeat();
            return edit.Transaction.Agent.KeepProperty(name, $"{SetsIn(state) + 1}").ToStatus();
        }
    }
}
