using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Standard;

/// <summary>SNMP-FRAMEWORK-MIB's snmpEngine group, and the statistics of every module.</summary>
internal static class EngineGroup
{
    // net-snmp's, in whose arc for local use the companion module lives.
    private const int Enterprise = 8072;

    /// <summary>Counts this start. If that cannot be stored, old messages could be replayed, so the engine takes no authenticated ones.</summary>
    public static SnmpEngine Boot(Jukebox jukebox, TimeProvider time)
    {
        using var transaction = jukebox.Begin(0, Actor.Jukebox);
        var identity = jukebox.Engine.NextBoot(transaction.State.Properties, NewId);
        foreach (var (name, value) in identity.ToProperties())
        {
            transaction.SetProperty(name, value);
        }

        var id = Convert.FromHexString(identity.Id);
        if (!transaction.TryCommit())
        {
            return new SnmpEngine(id, int.MaxValue, time);
        }

        jukebox.Engine.Remember(identity);
        return new SnmpEngine(id, identity.Boots, time);
    }

    /// <summary>In hex.</summary>
    public static string NewId() => Convert.ToHexString(SnmpEngine.NewId(Enterprise));

    public static void Declare(Mib mib, SnmpEngine engine)
    {
        var id = engine.Id.ToArray();
        mib.Scalar(Framework.SnmpEngineID, _ => id);
        mib.Scalar(Framework.SnmpEngineBoots, _ => engine.Boots);
        mib.Scalar(Framework.SnmpEngineTime, _ => engine.Seconds);
        mib.Scalar(Framework.SnmpEngineMaxMessageSize, _ => SnmpEngine.MaxMessageSize);
        foreach (var counter in Enum.GetValues<SnmpCounter>())
        {
            mib.Builder.Scalar(SnmpCounters.OidOf(counter), Syntax.Counter32, _ => engine.Counters[counter]);
        }
    }
}
