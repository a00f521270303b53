using System.Diagnostics;
using SnmpJukebox.Snmp.Managing;
using SnmpJukebox.Snmp.Messages;

namespace SnmpJukebox.Snmp.Notifying;

/// <summary>An inform that has not been acknowledged yet.</summary>
internal sealed class PendingInform(Notification notification)
{
    private const int MostTries = 6;
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(2);

    private long _sentAt;
    private int _tries;

    public Notification Notification => notification;

    public OutgoingPdu Pdu { get; } = new(PduType.Inform, notification.VarBinds);

    /// <summary>Of the v3 messages that have carried it, and have had no report.</summary>
    public List<int> MessageIds { get; } = [];

    /// <summary>How often it was sent again for the receiver's clock.</summary>
    public int ClockRetries { get; set; }

    /// <summary>A clause for the log, should it be given up.</summary>
    public string Cause { get; set; } = "it does not answer";

    /// <summary>Two tries have had no answer.</summary>
    public bool IsIgnored => _tries > 2;

    public bool IsOverdue => Stopwatch.GetElapsedTime(_sentAt) >= Timeout;

    public bool HasTriesLeft => _tries < MostTries;

    public void CountTry() => _tries++;

    public void RestartTimeout() => _sentAt = Stopwatch.GetTimestamp();
}
