using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote.Client;

/// <summary>Where a zone stands in its schedule. With an agent that has none, it is never closed.</summary>
/// <param name="Values">Of at least <see cref="Scalars"/>.</param>
internal sealed record RemoteStanding(Reading Values)
{
    public static MibScalar[] Scalars => [Jb.CurrentSlot, Jb.Closed, Jb.NextChange, Jb.FollowSchedule];

    public string? Slot => Values.Text(Jb.CurrentSlot) is [_, ..] name ? name : null;

    public bool IsClosed => Values.Has(Jb.Closed) && Values[Jb.Closed].IsTrue;

    /// <summary>In ISO 8601. Null if none is planned, which the agent says with zeros.</summary>
    public string? NextChange => Values.Has(Jb.NextChange) && Values[Jb.NextChange].Octets.ContainsAnyExcept((byte)0)
        ? MibValues.DateAndTime(Values[Jb.NextChange])
        : null;

    /// <summary>Such as "closed until 2027-03-29T09:00:00+02:00".</summary>
    public string Closure => NextChange is { } opening ? $"closed until {opening}" : "closed";

    /// <summary>A person sees only those that have something to say.</summary>
    public Listing.Cell[] Cells =>
    [
        new("slot", Slot),
        Values.Cell("closed", Jb.Closed) with { Shown = IsClosed ? null : "" },
        new("next_change", NextChange),
        new("override", IsOverridden) { Shown = IsOverridden == true ? "yes; `snmpjukebox schedule follow` ends it" : "" },
    ];

    private bool? IsOverridden => Values.Has(Jb.FollowSchedule) ? !Values[Jb.FollowSchedule].IsTrue : null;

    public static RemoteStanding Of(RemoteAgent agent) => new(agent.Read(Scalars));
}
