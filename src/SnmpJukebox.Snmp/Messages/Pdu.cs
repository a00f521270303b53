using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Messages;

/// <summary>A received PDU, checked to its last octet and still lying in the receive buffer.</summary>
internal readonly ref struct Pdu
{
    public PduType Type { get; private init; }

    public bool IsRequest => Type is PduType.Get or PduType.GetNext or PduType.GetBulk or PduType.Set;

    /// <summary>An Integer32 by the RFC, but some managers count on to 2^32 - 1 and expect the same number back.</summary>
    public long RequestId { get; private init; }

    /// <summary>In other PDUs than GETBULK this field is the error-status.</summary>
    public int NonRepeaters { get; private init; }

    /// <summary>In other PDUs than GETBULK this field is the error-index.</summary>
    public int MaxRepetitions { get; private init; }

    public int Count { get; private init; }

    /// <summary>The content of the variable-bindings sequence.</summary>
    public ReadOnlySpan<byte> VarBinds { get; private init; }

    /// <summary>Reads a PDU that must be all that is left in <paramref name="reader"/>.</summary>
    public static bool TryRead(BerReader reader, SnmpVersion version, out Pdu pdu)
    {
        pdu = default;
        if (!reader.TryReadAny(out var tag, out var content) || !reader.IsEmpty || !Exists((PduType)tag, version))
        {
            return false;
        }

        if ((PduType)tag == PduType.TrapV1)
        {
            // It has a layout of its own, and an agent does nothing with one.
            pdu = new Pdu { Type = PduType.TrapV1 };
            return true;
        }

        var fields = new BerReader(content);
        if (!TryReadRequestId(ref fields, out var requestId)
            || !fields.TryReadInt32(out var nonRepeaters)
            || !fields.TryReadInt32(out var maxRepetitions)
            || !fields.TryRead(BerTag.Sequence, out var varBinds)
            || !fields.IsEmpty
            || !TryCount(varBinds, version, out var count))
        {
            return false;
        }

        pdu = new Pdu
        {
            Type = (PduType)tag,
            RequestId = requestId,
            NonRepeaters = nonRepeaters,
            MaxRepetitions = maxRepetitions,
            Count = count,
            VarBinds = varBinds,
        };
        return true;
    }

    /// <summary>Copies the bindings out of the buffer. Not for the read path.</summary>
    public VarBind[] DecodeVarBinds()
    {
        var decoded = new VarBind[Count];
        var reader = new VarBindReader(VarBinds, stackalloc uint[BerOid.MaxArcs]);
        for (var i = 0; reader.MoveNext(); i++)
        {
            decoded[i] = new VarBind(new Oid(reader.Name), SnmpValue.Decode(reader.Type, reader.Content));
        }

        return decoded;
    }

    private static bool TryReadRequestId(ref BerReader fields, out long requestId)
    {
        requestId = 0;
        return fields.TryRead(BerTag.Integer, out var content)
            && BerReader.TryDecodeInteger(content, out requestId)
            && requestId is >= int.MinValue and <= uint.MaxValue;
    }

    private static bool Exists(PduType type, SnmpVersion version) => version == SnmpVersion.V1
        ? type is >= PduType.Get and <= PduType.TrapV1
        : type is >= PduType.Get and <= PduType.Report and not PduType.TrapV1;

    private static bool TryCount(ReadOnlySpan<byte> varBinds, SnmpVersion version, out int count)
    {
        var reader = new VarBindReader(varBinds, stackalloc uint[BerOid.MaxArcs]);
        for (count = 0; !reader.IsAtEnd; count++)
        {
            // RFC 3584 section 4.2.2.1: a Counter64 makes a v1 message ill-formed.
            if (!reader.MoveNext() || (version == SnmpVersion.V1 && reader.Type == SnmpType.Counter64))
            {
                return false;
            }
        }

        return true;
    }
}
