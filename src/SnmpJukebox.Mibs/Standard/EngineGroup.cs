using System.Globalization;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Standard;

/// <summary>SNMP-FRAMEWORK-MIB's snmpEngine group, and the statistics of every module.</summary>
internal static class EngineGroup
{
    private const string EngineId = "snmpEngineID";
    private const string EngineBoots = "snmpEngineBoots";

    // net-snmp's, in whose arc for local use the companion module lives.
    private const int Enterprise = 8072;

    private static readonly Oid Root = Oid.Parse("1.3.6.1.6.3.10.2.1");

    /// <summary>Counts this start. If that cannot be stored, old messages could be replayed, so the engine takes no authenticated ones.</summary>
    public static SnmpEngine Boot(Jukebox jukebox, TimeProvider time)
    {
        using var transaction = jukebox.Begin(0, Actor.Jukebox);
        var id = transaction.GetProperty(EngineId) ?? Convert.ToHexString(SnmpEngine.NewId(Enterprise));
        var boots = (int)Math.Min(int.MaxValue, long.Parse(transaction.GetProperty(EngineBoots) ?? "0", CultureInfo.InvariantCulture) + 1);
        transaction.SetProperty(EngineId, id);
        transaction.SetProperty(EngineBoots, boots.ToString(CultureInfo.InvariantCulture));
        return new SnmpEngine(Convert.FromHexString(id), transaction.TryCommit() ? boots : int.MaxValue, time);
    }

    public static void Declare(Mib mib, SnmpEngine engine)
    {
        var id = engine.Id.ToArray();
        mib.Scalar(Root.Append(1), Syntax.OctetString(5, 32), _ => id);
        mib.Scalar(Root.Append(2), Syntax.Integer32(minimum: 1), _ => engine.Boots);
        mib.Scalar(Root.Append(3), Syntax.Integer32(minimum: 0), _ => engine.Seconds);
        mib.Scalar(Root.Append(4), Syntax.Integer32(minimum: 484), _ => SnmpEngine.MaxMessageSize);
        foreach (var counter in Enum.GetValues<SnmpCounter>())
        {
            mib.Scalar(SnmpCounters.OidOf(counter), Syntax.Counter32, _ => engine.Counters[counter]);
        }
    }
}
