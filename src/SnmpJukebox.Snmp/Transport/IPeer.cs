using System.Net;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Objects;

namespace SnmpJukebox.Snmp.Transport;

/// <summary>Sends one reply, from any thread. A failure is not reported: the manager retries.</summary>
internal delegate void ReplySender(ReadOnlySpan<byte> message);

/// <summary>Writes the reply to a message into an empty buffer, or leaves it empty.</summary>
internal delegate void MessageHandler(ReadOnlySpan<byte> message, IPeer peer, MessageBuffer reply);

/// <summary>The sender of the message in hand. It is valid only until the handler returns.</summary>
internal interface IPeer
{
    IPEndPoint Address { get; }

    /// <summary>The size to which a GETBULK reply is filled on this transport.</summary>
    int BulkReplySize { get; }

    ReplySender KeepForLater();

    /// <summary>Tells what the next request will probably read. A transport may use its idle time on that.</summary>
    void Expect(ReadAhead? ahead)
    {
    }
}
