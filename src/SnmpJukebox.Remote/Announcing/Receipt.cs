using SnmpJukebox.Remote.Client;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote.Announcing;

/// <summary>What has come of asking one agent for an announcement.</summary>
internal sealed record Receipt
{
    /// <summary>Null unless the agent is known to have accepted it.</summary>
    public uint? Id { get; init; }

    /// <summary>As it was last seen, if it was.</summary>
    public RemoteAnnouncement? Announcement { get; init; }

    /// <summary>Sentences on zones that are known not to hear it.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Why it was not accepted, or why the wait for its outcome failed.</summary>
    public string? Error { get; init; }

    public bool WasHeard => Announcement is { WasHeard: true };

    public IReadOnlyList<RemoteDelivery> Deliveries => Announcement?.Deliveries ?? [];

    public Listing.Cell[] Cells =>
    [
        new("id", Id),
        new("state", Announcement?.State),
        new("zones", Deliveries.Select(delivery => delivery.Cells)),
        new("warning", Warnings.Count == 0 ? null : string.Join(' ', Warnings)),
    ];

    /// <summary>It claims no more than that the agent has it.</summary>
    public string Acceptance => Deliveries.Count == 0
        ? $"Accepted as announcement {Id}."
        : $"Accepted as announcement {Id}, for {string.Join(", ", Deliveries.Select(delivery => delivery.Zone))}.";
}
