using System.Buffers.Binary;
using System.Runtime.InteropServices;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.AgentX;

/// <summary>Builds one PDU, in network byte order.</summary>
internal sealed class AgentXWriter
{
    private readonly List<byte> _bytes = [];

    public AgentXWriter(AgentXType type, uint sessionId, uint transactionId = 0, uint packetId = 0, string context = "")
    {
        Octet4(AgentXHeader.Version, (byte)type, (byte)(AgentXHeader.BigEndianFlag | (context == "" ? 0 : AgentXHeader.HasContextFlag)));
        UInt32(sessionId).UInt32(transactionId).UInt32(packetId).UInt32(0);
        if (context != "")
        {
            Octets(System.Text.Encoding.UTF8.GetBytes(context));
        }
    }

    public int Length => _bytes.Count;

    public static AgentXWriter ResponseTo(AgentXHeader request, int error = 0, int index = 0) =>
        new AgentXWriter(AgentXType.Response, request.SessionId, request.TransactionId, request.PacketId).UInt32(0).UInt32((uint)((error << 16) | (ushort)index));

    /// <summary>Up to three octets, filled up to four.</summary>
    public AgentXWriter Octet4(byte first, byte second = 0, byte third = 0)
    {
        _bytes.AddRange(first, second, third, (byte)0);
        return this;
    }

    public AgentXWriter UInt32(uint value)
    {
        _bytes.AddRange((byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value);
        return this;
    }

    public AgentXWriter Octets(ReadOnlySpan<byte> octets)
    {
        UInt32((uint)octets.Length);
        _bytes.AddRange(octets);
        _bytes.AddRange(new byte[-octets.Length & 3]);
        return this;
    }

    public AgentXWriter Arcs(ReadOnlySpan<uint> arcs)
    {
        Octet4((byte)arcs.Length);
        foreach (var arc in arcs)
        {
            UInt32(arc);
        }

        return this;
    }

    public AgentXWriter VarBind(ReadOnlySpan<uint> name, SnmpValue value)
    {
        UInt32((uint)value.Type << 16).Arcs(name);
        return value.Type switch
        {
            SnmpType.OctetString => Octets(value.Octets),
            SnmpType.ObjectIdentifier => Arcs(value.Oid is { } oid ? oid.Arcs : []),
            _ => value.IsNumber ? UInt32((uint)value.Number) : this,
        };
    }

    public byte[] ToPdu()
    {
        BinaryPrimitives.WriteInt32BigEndian(CollectionsMarshal.AsSpan(_bytes)[(AgentXHeader.Size - 4)..], _bytes.Count - AgentXHeader.Size);
        return [.. _bytes];
    }
}
