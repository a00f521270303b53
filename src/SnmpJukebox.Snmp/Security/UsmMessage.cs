using System.Security.Cryptography;
using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Messages;

namespace SnmpJukebox.Snmp.Security;

/// <summary>A received SNMPv3 message (RFC 3412 section 6), still lying in the receive buffer.</summary>
internal ref struct UsmMessage
{
    public const int UsmModel = 3;
    public const byte ReportableFlag = 4;
    public const int LongestEngineId = 32;

    private const int SmallestMaxSize = 484;

    public int Id;
    public int MaxSize;
    public int SecurityModel;
    public ReadOnlySpan<byte> EngineId;
    public int Boots;
    public int Seconds;
    public ReadOnlySpan<byte> UserName;
    public ReadOnlySpan<byte> Signature;

    private byte _flags;
    private ReadOnlySpan<byte> _securityParameters;
    private ReadOnlySpan<byte> _salt;
    private byte _dataTag;
    private ReadOnlySpan<byte> _data;

    /// <summary>2, privacy without authentication, is no level.</summary>
    public readonly SecurityLevel Level => (SecurityLevel)(_flags & 3);

    public readonly bool IsReportable => (_flags & ReportableFlag) != 0;

    /// <summary>The room that <see cref="TryDecrypt"/> needs.</summary>
    public readonly int PlaintextSize => _data.Length + UsmCipher.BlockSize;

    /// <param name="fields">What follows the version.</param>
    public static bool TryRead(BerReader fields, out UsmMessage message)
    {
        message = default;
        if (fields.TryReadSequence(out var header)
            && header.TryReadInt32(out message.Id) && message.Id >= 0
            && header.TryReadInt32(out message.MaxSize) && message.MaxSize >= SmallestMaxSize
            && header.TryRead(BerTag.OctetString, out var flags) && flags.Length == 1
            && header.TryReadInt32(out message.SecurityModel) && message.SecurityModel >= 1 && header.IsEmpty
            && fields.TryRead(BerTag.OctetString, out message._securityParameters)
            && fields.TryReadAny(out message._dataTag, out message._data) && fields.IsEmpty)
        {
            message._flags = flags[0];
            return message._dataTag is BerTag.Sequence or BerTag.OctetString;
        }

        return false;
    }

    /// <summary>RFC 3414 section 2.4.</summary>
    public bool TryReadSecurityParameters()
    {
        var wrapper = new BerReader(_securityParameters);
        return wrapper.TryReadSequence(out var fields) && wrapper.IsEmpty
            && fields.TryRead(BerTag.OctetString, out EngineId)
            && fields.TryReadInt32(out Boots) && Boots >= 0
            && fields.TryReadInt32(out Seconds) && Seconds >= 0
            && fields.TryRead(BerTag.OctetString, out UserName) && UserName.Length <= UsmUser.MaxNameLength
            && fields.TryRead(BerTag.OctetString, out Signature)
            && fields.TryRead(BerTag.OctetString, out _salt) && fields.IsEmpty;
    }

    /// <summary>Does nothing to a message that is not encrypted. A wrong key shows only when the PDU is read.</summary>
    public bool TryDecrypt(UsmCipher? cipher, byte[] plaintext)
    {
        if (Level != SecurityLevel.AuthPriv)
        {
            return true;
        }

        if (_dataTag != BerTag.OctetString || cipher?.CanDecrypt(_data.Length, _salt.Length) != true)
        {
            return false;
        }

        _data.CopyTo(plaintext);
        try
        {
            cipher.Transform(isEncrypting: false, plaintext, _data.Length, Boots, Seconds, _salt);
        }
        catch (CryptographicException)
        {
            // A system may lack or forbid a cipher. That costs the request, not the agent.
            return false;
        }

        // Padding may follow the element.
        new BerReader(plaintext.AsSpan(0, _data.Length)).TryReadAny(out _dataTag, out _data);
        return true;
    }

    public readonly bool TryReadScopedPdu(out ReadOnlySpan<byte> contextEngineId, out ReadOnlySpan<byte> context, out Pdu pdu)
    {
        var fields = new BerReader(_data);
        context = default;
        pdu = default;
        return fields.TryRead(BerTag.OctetString, out contextEngineId) && _dataTag == BerTag.Sequence
            && fields.TryRead(BerTag.OctetString, out context)
            && Pdu.TryRead(fields, SnmpVersion.V3, out pdu);
    }
}
