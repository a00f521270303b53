using SnmpJukebox.Snmp.Ber;

namespace SnmpJukebox.Snmp.Messages;

/// <summary>What a message-processing model puts around a PDU.</summary>
internal abstract class Envelope
{
    public abstract SnmpVersion Version { get; }

    /// <summary>The largest message that the other side takes.</summary>
    public int MaxMessageSize { get; init; } = MessageBuffer.MaxMessageSize;

    /// <summary>Exactly how many octets of bindings fit in a message of this size.</summary>
    public int RoomForVarBinds(int messageSize, long requestId, int errorIndex = 0)
    {
        var size = Math.Min(messageSize, MaxMessageSize);
        var fields = MessageBuffer.PduFieldsSize(requestId, errorIndex);

        // Lengths and padding vary with the content, so this guess may be a few octets out.
        var overhead = SizeWith(size) - size;
        var room = size - overhead;
        while (room > 0 && SizeWith(room) > size)
        {
            room--;
        }

        while (room >= 0 && SizeWith(room + 1) <= size)
        {
            room++;
        }

        return room;

        int SizeWith(int varBindsLength) => SealedSize(BerWriter.ElementSize(fields + BerWriter.ElementSize(varBindsLength)));
    }

    /// <summary>Turns the PDU in the buffer into a whole message.</summary>
    public abstract void Seal(MessageBuffer buffer);

    /// <summary>The size of the message that <see cref="Seal"/> makes of a PDU of this size.</summary>
    protected abstract int SealedSize(int pduSize);
}
