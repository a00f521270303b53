using System.Net;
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

    /// <summary>The address that they leave from. Null is a listener's.</summary>
    internal IPAddress? Source { get; init; }

    /// <summary>The contexts that it hears of, beside what concerns the whole agent. Null is all.</summary>
    internal IReadOnlyList<string>? Contexts { get; init; }

    /// <summary>
    /// Whether v3 names a context other than the default one. Some receivers drop what does, without a word.
    /// So with null only an inform does, which shows by its acknowledgement whether it was taken.
    /// </summary>
    internal bool? NamesContext { get; init; }

    internal bool Wants(Notification notification)
    {
        if (Only?.Contains(notification.Type) == false)
        {
            return false;
        }

        return Contexts is null || notification.Concerns is null || notification.Concerns.Any(Contexts.Contains);
    }
}
