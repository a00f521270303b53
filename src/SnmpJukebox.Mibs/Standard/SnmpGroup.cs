using System.Globalization;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Standard;

/// <summary>SNMPv2-MIB's snmp group, and snmpSetSerialNo.</summary>
internal static class SnmpGroup
{
    private const string AuthenTraps = "snmpEnableAuthenTraps";
    private const string SerialSets = "snmpSetSerialNo";

    private static readonly Oid Root = Oid.Parse("1.3.6.1.2.1.11");

    public static Oid Module { get; } = Oid.Parse("1.3.6.1.6.3.1");

    public static void Declare(Mib mib, SnmpCounters counters)
    {
        Counter(1, SnmpCounter.InPkts);
        Counter(3, SnmpCounter.InBadVersions);
        Counter(4, SnmpCounter.InBadCommunityNames);
        Counter(5, SnmpCounter.InBadCommunityUses);
        Counter(6, SnmpCounter.InAsnParseErrs);
        mib.Scalar(Root.Append(30), Syntax.Integer32(1, 2), view => view.State.Properties.GetValueOrDefault(AuthenTraps) == "disabled" ? 2 : 1, (edit, value) =>
        {
            edit.Transaction.SetProperty(AuthenTraps, value.Number == 1 ? "enabled" : "disabled");
            return ErrorStatus.NoError;
        });
        Counter(31, SnmpCounter.SilentDrops);

        // snmpProxyDrops: the agent is no proxy.
        mib.Scalar(Root.Append(32), Syntax.Counter32, _ => 0);
        DeclareSerialNumber(mib);

        void Counter(uint number, SnmpCounter counter) => mib.Scalar(Root.Append(number), Syntax.Counter32, _ => counters[counter]);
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
