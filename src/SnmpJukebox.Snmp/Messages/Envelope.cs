using SnmpJukebox.Snmp.Ber;

namespace SnmpJukebox.Snmp.Messages;

/// <summary>What a message-processing model puts around a PDU.</summary>
internal abstract class Envelope
{
    // From this length to that of the largest message, every BER header has the same size.
    private const int LongContent = 256;

    public abstract SnmpVersion Version { get; }

    /// <summary>The largest message that the other side takes.</summary>
    public int MaxMessageSize { get; init; } = MessageBuffer.MaxMessageSize;

    /// <summary>Whether <see cref="Seal"/> may fill the PDU up to a cipher's block.</summary>
    protected virtual bool MayPad => false;

    /// <summary>Exactly how many octets of bindings fit in a message of this size.</summary>
    public int RoomForVarBinds(int messageSize, long requestId, int errorIndex = 0)
    {
        var size = Math.Min(messageSize, MaxMessageSize);
        var fields = MessageBuffer.PduFieldsSize(requestId, errorIndex);
        var overhead = SizeWith(LongContent) - LongContent;
        var room = size - overhead;
        if (room >= LongContent && !MayPad)
        {
            return room;
        }

        // Padding and shorter headers leave that a few octets out.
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
