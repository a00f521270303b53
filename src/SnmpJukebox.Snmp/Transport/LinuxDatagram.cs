using System.Buffers.Binary;
using System.Net;
using System.Runtime.InteropServices;

namespace SnmpJukebox.Snmp.Transport;

/// <summary>What the kernel's message header points to for one datagram: its buffer, its sender, and where it arrived.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct LinuxDatagram
{
    private const int ControlSize = 64;
    private const int NameSize = 28;

    private LinuxSockets.IoVector _vector;
    private fixed byte _control[ControlSize];
    private fixed byte _name[NameSize];

    public static LinuxSockets.MessageHeader HeaderToReceive(LinuxDatagram* datagram, byte* buffer, int size) =>
        Header(datagram, buffer, size, NameSize, ControlSize);

    /// <summary>Sends the request's IP_PKTINFO or IPV6_PKTINFO back, which sets the reply's source address.</summary>
    public static LinuxSockets.MessageHeader HeaderToReply(LinuxDatagram* datagram, in LinuxSockets.MessageHeader request, byte* reply, int length)
    {
        var control = (LinuxSockets.ControlHeader*)datagram->_control;
        if (request.ControlLength > 0 && control->Level == LinuxSockets.LevelIPv4)
        {
            // in_pktinfo starts with the interface. With none named, the routing table picks the way back.
            *(int*)(control + 1) = 0;
        }

        return Header(datagram, reply, length, request.NameLength, request.ControlLength);
    }

    /// <summary>Reads sockaddr_in or sockaddr_in6.</summary>
    public IPEndPoint Sender(bool isIPv6)
    {
        var name = MemoryMarshal.CreateReadOnlySpan(ref _name[0], NameSize);
        var address = isIPv6 ? new IPAddress(name[8..24], MemoryMarshal.Read<uint>(name[24..])) : new IPAddress(name[4..8]);
        return new IPEndPoint(address, BinaryPrimitives.ReadUInt16BigEndian(name[2..]));
    }

    private static LinuxSockets.MessageHeader Header(LinuxDatagram* datagram, byte* octets, int length, uint nameLength, nuint controlLength)
    {
        datagram->_vector = new LinuxSockets.IoVector { Start = octets, Length = (nuint)length };
        return new LinuxSockets.MessageHeader
        {
            Name = datagram->_name,
            NameLength = nameLength,
            Vectors = &datagram->_vector,
            VectorCount = 1,
            Control = datagram->_control,
            ControlLength = controlLength,
        };
    }
}
