namespace SnmpJukebox.Snmp.Transport;

/// <summary>A bound socket and the thread that serves it.</summary>
internal interface IListener : IDisposable
{
    /// <summary>With the port that the system chose, if 0 was asked for.</summary>
    SnmpEndpoint Endpoint { get; }

    /// <summary>Returns when no handler runs any more. Replies that were kept for later can still be sent.</summary>
    void StopReceiving();
}
