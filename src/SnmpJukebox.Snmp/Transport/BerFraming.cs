using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Messages;

namespace SnmpJukebox.Snmp.Transport;

/// <summary>RFC 3430: on a stream, each message is found by its own BER length.</summary>
internal static class BerFraming
{
    /// <summary>The whole size of the message that starts here; 0 if more octets are needed to tell; -1 if it is none, or too large.</summary>
    public static int SizeOf(ReadOnlySpan<byte> start)
    {
        if (start is not [var tag, var first, .. var rest])
        {
            return 0;
        }

        var octets = first < 0x80 ? 0 : first & 0x7F;
        long length = octets == 0 ? first : 0;
        foreach (var octet in rest[..Math.Min(octets, rest.Length)])
        {
            length = Math.Min((length << 8) | octet, int.MaxValue);
        }

        return tag != BerTag.Sequence || first == 0x80 || 2 + octets + length > MessageBuffer.MaxMessageSize ? -1
            : rest.Length < octets ? 0
            : 2 + octets + (int)length;
    }
}
