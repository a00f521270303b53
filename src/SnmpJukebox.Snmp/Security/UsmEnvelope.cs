using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Messages;

namespace SnmpJukebox.Snmp.Security;

/// <summary>The authoritative engine of a message, and its clock as the sender knows it.</summary>
internal readonly record struct EngineClock(byte[] Id, int Boots, int Seconds)
{
    public static EngineClock Of(SnmpEngine engine) => new(engine.IdOctets, engine.Boots, engine.Seconds);
}

/// <summary>Makes one SNMPv3 message: RFC 3412 section 7.1 and RFC 3414 section 3.1.</summary>
/// <param name="keys">Needed above noAuthNoPriv.</param>
internal sealed class UsmEnvelope(int messageId, SecurityLevel level, EngineClock engine, byte[] userName, LocalKeys? keys) : Envelope
{
    public override SnmpVersion Version => SnmpVersion.V3;

    public bool IsReportable { get; init; }

    public byte[] ContextEngineId { get; init; } = engine.Id;

    public byte[] Context { get; init; } = [];

    protected override bool MayPad => level == SecurityLevel.AuthPriv;

    /// <summary>Of the engine that makes the message, which need not be the authoritative one (RFC 3414 section 8.1.1.1).</summary>
    public int SenderBoots { get; init; } = engine.Boots;

    private int SignatureSize => level == SecurityLevel.NoAuthNoPriv ? 0 : keys!.SignatureSize;

    public override void Seal(MessageBuffer buffer)
    {
        buffer.PrependOctets(Context);
        buffer.PrependOctets(ContextEngineId);
        buffer.Wrap(BerTag.Sequence);
        Span<byte> salt = stackalloc byte[level == SecurityLevel.AuthPriv ? UsmCipher.SaltSize : 0];
        if (level == SecurityLevel.AuthPriv)
        {
            Encrypt(buffer, keys!.Cipher!, salt);
        }

        var dataLength = buffer.Length;
        buffer.PrependOctets(salt);
        var signatureEnd = buffer.Length;
        buffer.PrependOctets(stackalloc byte[SignatureSize]);
        buffer.PrependOctets(userName);
        buffer.PrependInteger(engine.Seconds);
        buffer.PrependInteger(engine.Boots);
        buffer.PrependOctets(engine.Id);
        buffer.PrependHeader(BerTag.Sequence, buffer.Length - dataLength);
        buffer.PrependHeader(BerTag.OctetString, buffer.Length - dataLength);
        PrependHeader(buffer);
        if (level != SecurityLevel.NoAuthNoPriv)
        {
            keys!.Sign(buffer.Written, buffer.Written[^(signatureEnd + SignatureSize)..^signatureEnd]);
        }
    }

    protected override int SealedSize(int pduSize)
    {
        var isEncrypted = level == SecurityLevel.AuthPriv;
        var scopedPdu = BerWriter.ElementSize(BerWriter.ElementSize(ContextEngineId.Length) + BerWriter.ElementSize(Context.Length) + pduSize);
        var data = isEncrypted ? BerWriter.ElementSize(keys!.Cipher!.PaddedLength(scopedPdu)) : scopedPdu;
        var security = BerWriter.ElementSize(engine.Id.Length)
            + BerWriter.IntegerElementSize(engine.Boots)
            + BerWriter.IntegerElementSize(engine.Seconds)
            + BerWriter.ElementSize(userName.Length)
            + BerWriter.ElementSize(SignatureSize)
            + BerWriter.ElementSize(isEncrypted ? UsmCipher.SaltSize : 0);
        var header = BerWriter.IntegerElementSize(messageId)
            + BerWriter.IntegerElementSize(MessageBuffer.MaxMessageSize)
            + BerWriter.ElementSize(sizeof(byte))
            + BerWriter.IntegerElementSize(UsmMessage.UsmModel);
        return BerWriter.ElementSize(
            BerWriter.IntegerElementSize((int)Version)
            + BerWriter.ElementSize(header)
            + BerWriter.ElementSize(BerWriter.ElementSize(security))
            + data);
    }

    private void Encrypt(MessageBuffer buffer, UsmCipher cipher, Span<byte> salt)
    {
        buffer.PadTo(cipher.PaddedLength(buffer.Length));
        cipher.WriteSalt(salt, SenderBoots);
        cipher.Transform(isEncrypting: true, buffer.WrittenAndSpare, buffer.Length, engine.Boots, engine.Seconds, salt);
        buffer.Wrap(BerTag.OctetString);
    }

    private void PrependHeader(MessageBuffer buffer)
    {
        var rest = buffer.Length;
        buffer.PrependInteger(UsmMessage.UsmModel);
        buffer.PrependOctets([(byte)((int)level | (IsReportable ? UsmMessage.ReportableFlag : 0))]);
        buffer.PrependInteger(MessageBuffer.MaxMessageSize);
        buffer.PrependInteger(messageId);
        buffer.PrependHeader(BerTag.Sequence, buffer.Length - rest);
        buffer.PrependInteger((int)Version);
        buffer.Wrap(BerTag.Sequence);
    }
}
