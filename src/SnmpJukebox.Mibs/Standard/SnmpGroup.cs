using System.Globalization;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Standard;

/// <summary>SNMPv2-MIB's snmp group, but for the statistics, and its snmpSetSerialNo and notifications.</summary>
internal static class SnmpGroup
{
    private const string AuthenTraps = "snmpEnableAuthenTraps";
    private const string SerialSets = "snmpSetSerialNo";

    private static readonly Oid Root = Oid.Parse("1.3.6.1.2.1.11");
    private static readonly Oid Module = Oid.Parse("1.3.6.1.6.3.1");

    public static Oid ColdStart { get; } = Module.Append(1, 5, 1);

    public static Oid AuthenticationFailure { get; } = Module.Append(1, 5, 5);

    public static (Oid Id, string Description)[] Modules =>
    [
        (Module, "SNMPv2-MIB"),
        (Oid.Parse("1.3.6.1.6.3.10"), "SNMP-FRAMEWORK-MIB"),
        (Oid.Parse("1.3.6.1.6.3.11"), "SNMP-MPD-MIB"),
        (Oid.Parse("1.3.6.1.6.3.15"), "The statistics of SNMP-USER-BASED-SM-MIB"),
    ];

    public static bool AreAuthenTrapsEnabled(JukeboxState state) => state.Properties.GetValueOrDefault(AuthenTraps) != "disabled";

    public static void Declare(Mib mib)
    {
        mib.Scalar(Root.Append(30), Syntax.Integer32(1, 2), view => AreAuthenTrapsEnabled(view.State) ? 1 : 2, (edit, value) =>
            edit.SetAgentProperty(AuthenTraps, value.Number == 1 ? "enabled" : "disabled"));

        // snmpSilentDrops and snmpProxyDrops: a bare tooBig always fits, and the agent is no proxy.
        mib.Scalar(Root.Append(31), Syntax.Counter32, _ => 0);
        mib.Scalar(Root.Append(32), Syntax.Counter32, _ => 0);
        DeclareSerialNumber(mib);
    }

    // A TestAndIncr (RFC 2579), which starts anywhere after a restart.
    private static void DeclareSerialNumber(Mib mib)
    {
        var start = Random.Shared.Next();
        mib.Scalar(Module.Append(1, 6, 1), Syntax.Integer32(minimum: 0), view => Serial(Count(view.State.Properties.GetValueOrDefault(SerialSets))), (edit, value) =>
        {
            var sets = Count(edit.Transaction.GetProperty(SerialSets));
            edit.Transaction.SetProperty(SerialSets, (sets + 1).ToString(CultureInfo.InvariantCulture));
            return value.Number == Serial(sets) ? ErrorStatus.NoError : ErrorStatus.InconsistentValue;
        });

        long Serial(long sets) => (start + sets) & int.MaxValue;

        static long Count(string? stored) => long.Parse(stored ?? "0", CultureInfo.InvariantCulture);
    }
}
