using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Messages;

/// <summary>Steps through encoded variable bindings, decoding each name into the caller's scratch space.</summary>
internal ref struct VarBindReader(ReadOnlySpan<byte> varBinds, Span<uint> scratch)
{
    private readonly Span<uint> _scratch = scratch;
    private BerReader _reader = new(varBinds);

    public readonly bool IsAtEnd => _reader.IsEmpty;

    public ReadOnlySpan<uint> Name { get; private set; }

    public ReadOnlySpan<byte> EncodedName { get; private set; }

    public SnmpType Type { get; private set; }

    public ReadOnlySpan<byte> Content { get; private set; }

    /// <summary>False at the end, and at a malformed binding.</summary>
    public bool MoveNext()
    {
        if (!_reader.TryReadSequence(out var pair)
            || !pair.TryRead(BerTag.ObjectIdentifier, out var name)
            || !BerOid.TryDecode(name, _scratch, out var arcs)
            || !pair.TryReadAny(out var tag, out var content)
            || !pair.IsEmpty)
        {
            return false;
        }

        Name = _scratch[..arcs];
        EncodedName = name;
        Type = (SnmpType)tag;
        Content = content;
        return true;
    }
}
