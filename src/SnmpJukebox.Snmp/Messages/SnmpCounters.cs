using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Messages;

/// <summary>The statistics of RFC 3412, 3413, 3414 and 3418, under their names.</summary>
public enum SnmpCounter
{
    InPkts,
    InBadVersions,
    InBadCommunityNames,
    InBadCommunityUses,
    InAsnParseErrs,
    UnknownSecurityModels,
    InvalidMsgs,
    UnknownPduHandlers,
    UnknownContexts,
    UnsupportedSecLevels,
    NotInTimeWindows,
    UnknownUserNames,
    UnknownEngineIds,
    WrongDigests,
    DecryptionErrors,
}

/// <summary>An agent's statistics. Any thread may count or read; each wraps as a Counter32 does.</summary>
public sealed class SnmpCounters
{
    private readonly uint[] _counts = new uint[Enum.GetValues<SnmpCounter>().Length];

    public uint this[SnmpCounter counter] => Volatile.Read(ref _counts[(int)counter]);

    /// <summary>The counter's object type, without the final 0.</summary>
    public static Oid OidOf(SnmpCounter counter) => Oid.Parse(counter switch
    {
        SnmpCounter.InPkts => "1.3.6.1.2.1.11.1",
        SnmpCounter.InBadVersions => "1.3.6.1.2.1.11.3",
        SnmpCounter.InBadCommunityNames => "1.3.6.1.2.1.11.4",
        SnmpCounter.InBadCommunityUses => "1.3.6.1.2.1.11.5",
        SnmpCounter.InAsnParseErrs => "1.3.6.1.2.1.11.6",
        SnmpCounter.UnknownSecurityModels => "1.3.6.1.6.3.11.2.1.1",
        SnmpCounter.InvalidMsgs => "1.3.6.1.6.3.11.2.1.2",
        SnmpCounter.UnknownPduHandlers => "1.3.6.1.6.3.11.2.1.3",
        SnmpCounter.UnknownContexts => "1.3.6.1.6.3.12.1.5",
        _ => $"1.3.6.1.6.3.15.1.1.{counter - SnmpCounter.UnsupportedSecLevels + 1}",
    });

    internal uint Increment(SnmpCounter counter) => Interlocked.Increment(ref _counts[(int)counter]);
}
