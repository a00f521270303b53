namespace SnmpJukebox.Core.Host;

/// <summary>What is known of the machine. A part is null or empty before its first sample, and where the system does not tell.</summary>
internal sealed record HostSnapshot
{
    public static HostSnapshot Empty { get; } = new();

    /// <summary>In rising order of index.</summary>
    public IReadOnlyList<HostInterface>? Interfaces { get; init; }

    public IpTraffic? Ip { get; init; }

    public HostMemory? Memory { get; init; }

    public IReadOnlyList<ProcessorLoad> Processors { get; init; } = [];

    /// <summary>The memory and then the folders, in rising order of index.</summary>
    public IReadOnlyList<StorageArea> Storage { get; init; } = [];

    /// <summary>How long the machine has been suspended, which <see cref="Environment.TickCount64"/> leaves out on Linux.</summary>
    public TimeSpan Suspended { get; init; }

    public TimeSpan UpTime => TimeSpan.FromMilliseconds(Environment.TickCount64) + Suspended;
}

/// <summary>IPv4 datagrams since the machine started.</summary>
internal sealed record IpTraffic(long Received, long Sent);

/// <param name="UsedBytes">Without the caches that the system would give up. Null where it does not tell.</param>
internal sealed record HostMemory(long TotalBytes, long? UsedBytes);

/// <param name="Number">The system's, from 0.</param>
internal sealed record ProcessorLoad(int Number, int Percent);
