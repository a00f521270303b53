using System.Formats.Asn1;
using System.Numerics;
using System.Text;

namespace SnmpJukebox.Testing;

/// <summary>One binding. The value is a whole BER element.</summary>
public sealed record Binding(string Oid, byte[] Value)
{
    public byte Tag => Value[0];

    public byte[] Content => Packet.ContentOf(Value);

    public long Number => (long)new BigInteger(Content, isBigEndian: true);

    public string Text => Encoding.UTF8.GetString(Content);

    public static Binding Null(string oid) => new(oid, [5, 0]);

    public static Binding Int32Of(string oid, long value) => new(oid, Packet.Number(value));

    public static Binding UInt32Of(string oid, long value) => new(oid, Packet.Number(value, 0x42));

    public static Binding TextOf(string oid, string value) => new(oid, Packet.Element(4, Encoding.UTF8.GetBytes(value)));
}

/// <summary>A PDU, for what net-snmp's tools cannot send or do not show. It is read as DER, so whatever is not minimal fails.</summary>
public sealed record Packet(byte Type, int RequestId, Binding[] Bindings, int Status = 0, int Index = 0)
{
    public const byte Get = 0xA0;
    public const byte GetNext = 0xA1;
    public const byte Response = 0xA2;
    public const byte Set = 0xA3;
    public const byte GetBulk = 0xA5;

    public static byte[] Element(byte tag, params byte[][] parts)
    {
        var writer = new AsnWriter(AsnEncodingRules.DER);
        writer.WriteOctetString([.. parts.SelectMany(part => part)]);
        return [tag, .. writer.Encode()[1..]];
    }

    public static byte[] Number(long value, byte tag = 2) => Element(tag, new BigInteger(value).ToByteArray(isBigEndian: true));

    public static byte[] Name(string oid)
    {
        var writer = new AsnWriter(AsnEncodingRules.DER);
        writer.WriteObjectIdentifier(oid);
        return writer.Encode();
    }

    public static byte[] ContentOf(byte[] element) => new AsnReader(element, AsnEncodingRules.DER).PeekContentBytes().ToArray();

    /// <summary>The elements inside an element.</summary>
    public static byte[][] Children(byte[] element)
    {
        List<byte[]> children = [];
        for (var reader = new AsnReader(ContentOf(element), AsnEncodingRules.DER); reader.HasData;)
        {
            children.Add(reader.ReadEncodedValue().ToArray());
        }

        return [.. children];
    }

    public static int Int32Of(byte[] element) => (int)new AsnReader(element, AsnEncodingRules.DER).ReadInteger();

    public static Packet FromMessage(byte[] message) => FromPdu(Children(message)[2]);

    public static Packet FromPdu(byte[] pdu)
    {
        var fields = Children(pdu);
        var bindings = Children(fields[3]).Select(Children).Select(pair => new Binding(new AsnReader(pair[0], AsnEncodingRules.DER).ReadObjectIdentifier(), pair[1]));
        return new Packet(pdu[0], Int32Of(fields[0]), [.. bindings], Int32Of(fields[1]), Int32Of(fields[2]));
    }

    public byte[] ToPdu() =>
        Element(Type, Number(RequestId), Number(Status), Number(Index), Element(0x30, [.. Bindings.Select(binding => Element(0x30, Name(binding.Oid), binding.Value))]));

    public byte[] ToMessage(string community = "private", int version = 1) =>
        Element(0x30, Number(version), Element(4, Encoding.UTF8.GetBytes(community)), ToPdu());
}
