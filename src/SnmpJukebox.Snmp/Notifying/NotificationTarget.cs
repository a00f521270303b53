using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Notifying;

public enum NotificationKind
{
    Trap,
    Inform,

    /// <summary>Needs a community.</summary>
    TrapV1,
}

/// <summary>Where notifications go: as v2c with a community, as v3 with a user.</summary>
public sealed record NotificationTarget(SnmpEndpoint Endpoint, NotificationKind Kind, Credential Credential)
{
    /// <summary>The notifications that it gets. Null is all.</summary>
    public IReadOnlySet<Oid>? Only { get; init; }
}
