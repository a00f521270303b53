namespace SnmpJukebox.Snmp.Messages;

/// <summary>What a message-processing model puts around a PDU.</summary>
internal abstract class Envelope
{
    public abstract SnmpVersion Version { get; }

    /// <summary>The largest message that the other side takes.</summary>
    public int MaxMessageSize { get; init; } = MessageBuffer.MaxMessageSize;

    /// <summary>How many octets of bindings fit in a message of this size.</summary>
    public int RoomForVarBinds(int messageSize, int requestId)
    {
        var size = Math.Min(messageSize, MaxMessageSize);
        return size - Overhead(size) - MessageBuffer.PduOverhead(requestId, size);
    }

    /// <summary>Turns the PDU in the buffer into a whole message.</summary>
    public abstract void Seal(MessageBuffer buffer);

    protected abstract int Overhead(int messageSize);
}
