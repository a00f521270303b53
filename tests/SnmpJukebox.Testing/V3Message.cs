using System.Security.Cryptography;
using System.Text;

namespace SnmpJukebox.Testing;

/// <summary>A localised key, used both to sign and for AES-128.</summary>
public sealed record V3Keys(HashAlgorithmName Hash, byte[] Key)
{
    public int SignatureSize => Hash == HashAlgorithmName.SHA256 ? 24 : 12;

    public static V3Keys Of(HashAlgorithmName hash, string password, byte[] engineId)
    {
        var key = CryptographicOperations.HashData(hash, [.. Enumerable.Range(0, 1 << 20).Select(i => (byte)password[i % password.Length])]);
        return new V3Keys(hash, CryptographicOperations.HashData(hash, [.. key, .. engineId, .. key]));
    }

    public byte[] Sign(byte[] message) => CryptographicOperations.HmacData(Hash, Key, message)[..SignatureSize];
}

/// <summary>An SNMPv3 message, field by field, for what net-snmp's tools cannot send or would forgive.</summary>
public sealed record V3Message(Packet Pdu)
{
    public int Id { get; init; } = 1;

    public int MaxSize { get; init; } = 65_507;

    /// <summary>1 signed, 2 encrypted, 4 reportable.</summary>
    public byte Flags { get; init; } = 4;

    public int SecurityModel { get; init; } = 3;

    public byte[] EngineId { get; init; } = [];

    public int Boots { get; init; }

    public int Time { get; init; }

    public string User { get; init; } = "";

    public byte[] Salt { get; init; } = [1, 2, 3, 4, 5, 6, 7, 8];

    public byte[]? ContextEngineId { get; init; }

    public string Context { get; init; } = "";

    public V3Keys? Keys { get; init; }

    /// <summary>Fails the test if the message claims to be signed and is not.</summary>
    public static V3Message Read(byte[] message, V3Keys? keys)
    {
        var parts = Packet.Children(message);
        var (header, security) = (Packet.Children(parts[1]), Packet.Children(Packet.ContentOf(parts[2])));
        var read = new V3Message(new Packet(0, 0, []))
        {
            Id = Packet.Int32Of(header[0]),
            Flags = Packet.ContentOf(header[2])[0],
            EngineId = Packet.ContentOf(security[0]),
            Boots = Packet.Int32Of(security[1]),
            Time = Packet.Int32Of(security[2]),
            User = Encoding.UTF8.GetString(Packet.ContentOf(security[3])),
            Salt = Packet.ContentOf(security[5]),
            Keys = keys,
        };
        if ((read.Flags & 1) != 0)
        {
            var (signature, blanked) = (Packet.ContentOf(security[4]), message.ToArray());
            blanked.AsSpan(message.AsSpan().IndexOf(signature), signature.Length).Clear();
            Assert.Equal(keys!.Sign(blanked), signature);
        }

        return read with { Pdu = Packet.FromPdu(Packet.Children((read.Flags & 2) == 0 ? parts[3] : read.Cipher(Packet.ContentOf(parts[3]), isEncrypting: false))[2]) };
    }

    public byte[] ToMessage() => (Flags & 1) == 0 ? Assemble([]) : Assemble(Keys!.Sign(Assemble(new byte[Keys.SignatureSize])));

    private byte[] Assemble(byte[] signature)
    {
        var scoped = Packet.Element(0x30, Packet.Element(4, ContextEngineId ?? EngineId), Packet.Element(4, Encoding.UTF8.GetBytes(Context)), Pdu.ToPdu());
        var security = Packet.Element(
            0x30, Packet.Element(4, EngineId), Packet.Number(Boots), Packet.Number(Time), Packet.Element(4, Encoding.UTF8.GetBytes(User)), Packet.Element(4, signature), Packet.Element(4, (Flags & 2) == 0 ? [] : Salt));
        return Packet.Element(
            0x30,
            Packet.Number(3),
            Packet.Element(0x30, Packet.Number(Id), Packet.Number(MaxSize), Packet.Element(4, [Flags]), Packet.Number(SecurityModel)),
            Packet.Element(4, security),
            (Flags & 2) == 0 ? scoped : Packet.Element(4, Cipher(scoped, isEncrypting: true)));
    }

    private byte[] Cipher(byte[] data, bool isEncrypting)
    {
        using var aes = Aes.Create();
        aes.Key = Keys!.Key[..16];
        byte[] iv = [.. BitConverter.GetBytes(((long)Boots << 32) | (uint)Time).Reverse(), .. Salt.Concat(new byte[8]).Take(8)];
        byte[] blocks = [.. data, .. new byte[-data.Length & 15]];
        return (isEncrypting ? aes.EncryptCfb(blocks, iv, PaddingMode.None, 128) : aes.DecryptCfb(blocks, iv, PaddingMode.None, 128))[..data.Length];
    }
}
