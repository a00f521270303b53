using System.Net;
using System.Security.Cryptography.X509Certificates;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>The bounds on what a server controls. Those that can be set are for tests.</summary>
internal sealed record ReceivingLimits
{
    public const int HeaderKibibytes = 32;
    public const int Redirects = 8;
    public const int ListBytes = 2 << 20;
    public const int ListEntries = 16;
    public const int ListNesting = 4;
    public const int EntriesInAll = 32;
    public const int SegmentBytes = 16 << 20;

    public static ReceivingLimits Default { get; } = new();

    /// <summary>From the look-up of a name to the last header.</summary>
    public TimeSpan Answer { get; init; } = TimeSpan.FromSeconds(7);

    /// <summary>For each read of a body.</summary>
    public TimeSpan Silence { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>For the whole of a list or a segment.</summary>
    public TimeSpan Download { get; init; } = TimeSpan.FromSeconds(15);

    /// <summary>From a station's URL to its audio, through all redirects and lists.</summary>
    public TimeSpan Opening { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>The same, while a decoder waits to go on where a lost connection left off.</summary>
    public TimeSpan Reopening { get; init; } = TimeSpan.FromSeconds(3);

    /// <summary>For finding that place in the new connection.</summary>
    public TimeSpan Search { get; init; } = TimeSpan.FromSeconds(0.5);

    /// <summary>How long bytes may come that decode to nothing, or to too little.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(15);

    public Func<IPEndPoint, bool> IsPublic { get; init; } = server => AddressRule.IsPublic(server.Address, AddressRule.OwnAddresses());

    /// <summary>Without it, the system's roots are trusted.</summary>
    public X509ChainPolicy? Trust { get; init; }
}
