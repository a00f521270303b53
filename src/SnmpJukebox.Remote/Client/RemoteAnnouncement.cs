using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote.Client;

/// <summary>How an announcement stands in one zone.</summary>
internal sealed record RemoteDelivery(string Zone, JbAnnounceZoneState State, string Reason)
{
    public bool HasEnded => State is not (JbAnnounceZoneState.Waiting or JbAnnounceZoneState.Playing);

    /// <summary>It has ended unheard, and not because someone wanted that.</summary>
    public bool IsMissed => HasEnded && State is not (JbAnnounceZoneState.Heard or JbAnnounceZoneState.Cancelled);

    public string Label => Jb.AnnounceZoneState.LabelOf(State);

    public Listing.Cell[] Cells => [new("zone", Zone), new("state", Label), new("reason", Reason)];

    public override string ToString() => Reason == "" ? $"{Zone}: {Label}" : $"{Zone}: {Label} ({Reason})";
}

/// <summary>One look at a row of jbAnnounceTable, with its zones.</summary>
internal sealed record RemoteAnnouncement(Reading Row, IReadOnlyList<RemoteDelivery> Deliveries)
{
    public static MibColumn[] Columns { get; } =
        [Jb.AnnounceState, Jb.AnnounceTime, Jb.AnnouncePriority, Jb.AnnounceSender, Jb.AnnounceSummary];

    public uint Id => Row.Index;

    public string State => Row.Label(Jb.AnnounceState)!;

    public string Summary => Row[Jb.AnnounceSummary].Text;

    /// <summary>The zones are read after the row, and so know more.</summary>
    public bool HasEnded => Deliveries.All(delivery => delivery.HasEnded);

    public bool WasHeard => Deliveries.All(delivery => delivery.State == JbAnnounceZoneState.Heard);

    public Listing.Cell ZonesCell => new("zones", Deliveries.Select(delivery => delivery.Cells)) { Shown = ZonesInShort() };

    public Listing.Cell[] Cells =>
    [
        new("id", Id),
        Row.Cell("time", Jb.AnnounceTime),
        new("state", State),
        Row.Cell("priority", Jb.AnnouncePriority),
        ZonesCell,
        Row.Cell("sender", Jb.AnnounceSender),
        new("summary", Summary),
    ];

    /// <summary>Once a row has been removed, another may have its id.</summary>
    public bool IsSameAs(RemoteAnnouncement other) => Identity == other.Identity;

    private (string Time, string Sender, string Summary) Identity =>
        (Convert.ToHexString(Row[Jb.AnnounceTime].Octets), Row[Jb.AnnounceSender].Text, Summary);

    private string ZonesInShort() =>
        string.Join(", ", Deliveries.Select(delivery => delivery.Label == State ? delivery.Zone : $"{delivery.Zone} ({delivery.Label})"));
}
