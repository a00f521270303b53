namespace SnmpJukebox.Snmp.Messages;

/// <summary>The statistics of RFC 3418, under its names.</summary>
public enum SnmpCounter
{
    InPkts,
    InBadVersions,
    InBadCommunityNames,
    InBadCommunityUses,
    InAsnParseErrs,
    SilentDrops,
}

/// <summary>An agent's statistics. Any thread may count or read; each wraps as a Counter32 does.</summary>
public sealed class SnmpCounters
{
    private readonly uint[] _counts = new uint[Enum.GetValues<SnmpCounter>().Length];

    public uint this[SnmpCounter counter] => Volatile.Read(ref _counts[(int)counter]);

    internal uint Increment(SnmpCounter counter) => Interlocked.Increment(ref _counts[(int)counter]);
}
