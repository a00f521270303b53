using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Messages;

/// <summary>
/// Builds one message in place, from the inside out: bindings are appended, then each header is put
/// in front, when its length is known. Nothing is moved or copied. One thread owns a buffer.
/// </summary>
internal sealed class MessageBuffer
{
    /// <summary>The most that one UDP datagram carries.</summary>
    public const int MaxMessageSize = 65_507;

    private const int HeaderRoom = 1024;

    // Pinned, so that a listener can hand its address to the kernel.
    private readonly byte[] _octets = GC.AllocateUninitializedArray<byte>(HeaderRoom + MaxMessageSize, pinned: true);
    private int _start = HeaderRoom;
    private int _end = HeaderRoom;

    public int Length => _end - _start;

    public Span<byte> Written => _octets.AsSpan(_start, Length);

    /// <summary>For a cipher that works on whole blocks.</summary>
    public Span<byte> WrittenAndSpare => _octets.AsSpan(_start);

    /// <summary>The size of the three numbers that <see cref="WrapAsPdu"/> writes. Every error-status is as long as 0.</summary>
    public static int PduFieldsSize(long requestId, int errorIndex) =>
        BerWriter.IntegerElementSize(requestId) + BerWriter.IntegerElementSize(0) + BerWriter.IntegerElementSize(errorIndex);

    public void Clear() => _start = _end = HeaderRoom;

    public void PadTo(int length)
    {
        WrittenAndSpare[Length..length].Clear();
        _end = _start + length;
    }

    /// <summary>Appends a binding named by a prefix and an optional index, unless that would pass the limit.</summary>
    public bool TryAppend(ReadOnlySpan<byte> encodedName, RowIndex? index, in SnmpValue value, int limit)
    {
        var (first, second) = index.GetValueOrDefault();
        var nameLength = encodedName.Length + (index is null ? 0 : BerWriter.ArcSize(first)) + (second == 0 ? 0 : BerWriter.ArcSize(second));
        var valueLength = value.ContentLength;
        var pairLength = BerWriter.ElementSize(nameLength) + BerWriter.ElementSize(valueLength);
        var size = BerWriter.ElementSize(pairLength);
        if (Length + size > limit)
        {
            return false;
        }

        var writer = new BerWriter(_octets.AsSpan(_end, size));
        writer.WriteHeader(BerTag.Sequence, pairLength);
        writer.WriteHeader(BerTag.ObjectIdentifier, nameLength);
        writer.WriteRaw(encodedName);
        if (index is not null)
        {
            writer.WriteArc(first);
        }

        if (second != 0)
        {
            writer.WriteArc(second);
        }

        value.WriteTo(ref writer, valueLength);
        _end += size;
        return true;
    }

    public bool TryAppend(ReadOnlySpan<VarBind> varBinds, int limit)
    {
        foreach (var (name, value) in varBinds)
        {
            if (!TryAppend(name.Encoded, null, value, limit))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Turns the appended bindings into a PDU. A GETBULK's two counts go where the error goes.</summary>
    public void WrapAsPdu(PduType type, long requestId, int errorStatus = 0, int errorIndex = 0)
    {
        Wrap(BerTag.Sequence);
        PrependInteger(errorIndex);
        PrependInteger(errorStatus);
        PrependInteger(requestId);
        Wrap((byte)type);
    }

    /// <summary>Makes all that is written so far the content of one element.</summary>
    public void Wrap(byte tag) => PrependHeader(tag, Length);

    public void PrependHeader(byte tag, int contentLength) => Prepend(BerWriter.HeaderSize(contentLength)).WriteHeader(tag, contentLength);

    public void PrependInteger(long value, byte tag = BerTag.Integer) => Prepend(BerWriter.IntegerElementSize(value)).WriteInteger(tag, value);

    public void PrependOctets(ReadOnlySpan<byte> content, byte tag = BerTag.OctetString)
    {
        Prepend(content.Length).WriteRaw(content);
        PrependHeader(tag, content.Length);
    }

    private BerWriter Prepend(int size)
    {
        _start -= size;
        return new BerWriter(_octets.AsSpan(_start, size));
    }
}
