using System.Buffers.Binary;
using System.Text;
using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.AgentX;

/// <summary>Reads a payload in either byte order (RFC 2741 section 5). What is malformed is thrown as <see cref="InvalidDataException"/>.</summary>
internal sealed class AgentXReader(AgentXHeader header, byte[] payload)
{
    private int _position;

    public bool IsAtEnd => _position == payload.Length;

    private bool IsBigEndian => (header.Flags & AgentXHeader.BigEndianFlag) != 0;

    public ushort UInt16() => IsBigEndian ? BinaryPrimitives.ReadUInt16BigEndian(Take(2)) : BinaryPrimitives.ReadUInt16LittleEndian(Take(2));

    public uint UInt32() => IsBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(Take(4)) : BinaryPrimitives.ReadUInt32LittleEndian(Take(4));

    public string Context() => (header.Flags & AgentXHeader.HasContextFlag) != 0 ? Encoding.UTF8.GetString(Octets()) : "";

    /// <summary>Any arcs at all, since the bounds of a search need not be a valid OID.</summary>
    public uint[] Arcs(out bool isIncluded)
    {
        var head = Take(4);
        var (count, prefix) = (head[0], head[1]);
        isIncluded = head[2] != 0;
        uint[] start = prefix == 0 ? [] : [1, 3, 6, 1, prefix];
        return start.Length + count <= BerOid.MaxArcs ? [.. start, .. Enumerable.Range(0, count).Select(_ => UInt32())] : throw Malformed();
    }

    public VarBind VarBind()
    {
        var type = (SnmpType)(UInt16() is <= byte.MaxValue and var number ? number : throw Malformed());
        UInt16();
        var name = Name();
        return new VarBind(name, type switch
        {
            SnmpType.Integer32 => (int)UInt32(),
            SnmpType.Counter32 or SnmpType.Gauge32 or SnmpType.TimeTicks => SnmpValue.Of(type, UInt32()),
            SnmpType.OctetString or SnmpType.IpAddress or SnmpType.Opaque => SnmpValue.Decode(type, Octets()),
            SnmpType.ObjectIdentifier => Arcs(out _) is var arcs && Oid.IsValid(arcs) ? new Oid(arcs) : new Oid(0, 0),
            SnmpType.Counter64 => SnmpValue.Decode(type, Take(8)),
            SnmpType.Null or (>= SnmpType.NoSuchObject and <= SnmpType.EndOfMibView) => SnmpValue.Empty(type),
            _ => throw Malformed(),
        });
    }

    private static InvalidDataException Malformed() => new("it sent a malformed PDU");

    private Oid Name() => Arcs(out _) is var arcs && Oid.IsValid(arcs) ? new Oid(arcs) : throw Malformed();

    private ReadOnlySpan<byte> Octets()
    {
        var length = UInt32();
        return Take((length + 3L) / 4 * 4)[..(int)length];
    }

    private ReadOnlySpan<byte> Take(long count)
    {
        var taken = count <= payload.Length - _position ? payload.AsSpan(_position, (int)count) : throw Malformed();
        _position += (int)count;
        return taken;
    }
}
