using System.Net.NetworkInformation;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Host;

/// <summary>A network interface at one moment.</summary>
/// <param name="Index">The system's own number for it, which it keeps for as long as it exists.</param>
internal sealed record HostInterface(int Index, TagText Name, TagText Description, NetworkInterfaceType Type)
{
    public TagText Alias { get; init; } = TagText.Empty;

    public byte[] Address { get; init; } = [];

    public int Mtu { get; init; }

    /// <summary>0 if unknown.</summary>
    public long BitsPerSecond { get; init; }

    public bool IsEnabled { get; init; }

    public bool IsUp { get; init; }

    /// <summary>The agent's uptime when the interface was seen to come, go up or go down; 0 if that was before the start.</summary>
    public long LastChange { get; init; }

    public Traffic In { get; init; }

    public Traffic Out { get; init; }
}

/// <summary>The counters of one direction.</summary>
internal readonly record struct Traffic(long Octets, long Unicasts, long NonUnicasts, long Discards, long Errors);
