using System.Text;
using SnmpJukebox.Snmp.Ber;

namespace SnmpJukebox.Snmp.Smi;

/// <summary>
/// One value. It refers to the string or array that it was made from, so making one allocates nothing.
/// A number becomes an Integer32 until an object's <see cref="Syntax"/> gives it another type.
/// </summary>
public readonly struct SnmpValue
{
    // A string, the content octets, or null for a number.
    private readonly object? _content;

    private SnmpValue(SnmpType type, long number, object? content)
    {
        Type = type;
        Number = number;
        _content = content;
    }

    public SnmpType Type { get; }

    public long Number { get; }

    /// <summary>The content of a value that is no number; text is UTF-8.</summary>
    public ReadOnlySpan<byte> Octets => _content is string text ? Encoding.UTF8.GetBytes(text) : (byte[]?)_content;

    public string Text => _content as string ?? Encoding.UTF8.GetString(Octets);

    /// <summary>Null unless it is a well-formed object identifier.</summary>
    public Oid? Oid => Type == SnmpType.ObjectIdentifier && new uint[BerOid.MaxArcs] is var arcs && BerOid.TryDecode(Octets, arcs, out var count) ? new Oid(arcs.AsSpan(0, count)) : null;

    /// <summary>noSuchObject, noSuchInstance or endOfMibView.</summary>
    public bool IsException => Type >= SnmpType.NoSuchObject;

    /// <summary>For a TruthValue.</summary>
    public bool IsTrue => Number == 1;

    internal bool IsNumber => _content is null;

    internal int ContentLength => _content switch
    {
        null => BerWriter.IntegerSize(Number),
        string text => Encoding.UTF8.GetByteCount(text),
        _ => ((byte[])_content).Length,
    };

    public static implicit operator SnmpValue(long number) => new(SnmpType.Integer32, number, null);

    /// <summary>A TruthValue.</summary>
    public static implicit operator SnmpValue(bool isTrue) => isTrue ? 1 : 2;

    public static implicit operator SnmpValue(string text) => new(SnmpType.OctetString, 0, text);

    public static implicit operator SnmpValue(byte[] octets) => new(SnmpType.OctetString, 0, octets);

    public static implicit operator SnmpValue(Oid oid) => new(SnmpType.ObjectIdentifier, 0, oid.Encoded);

    /// <summary>A number of another type than Integer32.</summary>
    public static SnmpValue Of(SnmpType type, long number) => new(type, number, null);

    /// <summary>NULL, or one of the three exceptions.</summary>
    internal static SnmpValue Empty(SnmpType type) => new(type, 0, Array.Empty<byte>());

    /// <summary>Never fails: what is not understood keeps its octets, for a SET to refuse and echo.</summary>
    internal static SnmpValue Decode(SnmpType type, ReadOnlySpan<byte> content) =>
        type is SnmpType.Integer32 or SnmpType.Counter32 or SnmpType.Gauge32 or SnmpType.TimeTicks or SnmpType.Counter64
        && BerReader.TryDecodeInteger(content, out var number)
            ? new(type, number, null)
            : new(type, 0, content.ToArray());

    internal SnmpValue As(SnmpType type, int mostOctets)
    {
        if (_content is byte[] octets && octets.Length > mostOctets)
        {
            Rune.DecodeLastFromUtf8(octets.AsSpan(0, mostOctets), out var last, out var lastLength);
            return new(type, 0, octets[..(last == Rune.ReplacementChar ? mostOctets - lastLength : mostOctets)]);
        }

        if (_content is not string text || text.Length * 3 <= mostOctets || Encoding.UTF8.GetByteCount(text) <= mostOctets)
        {
            return new(type, Number, _content);
        }

        System.Text.Unicode.Utf8.FromUtf16(text, stackalloc byte[mostOctets], out var characters, out _);
        return new(type, 0, text[..characters]);
    }

    internal void WriteTo(ref BerWriter writer, int contentLength)
    {
        if (_content is null)
        {
            writer.WriteInteger((byte)Type, Number);
            return;
        }

        writer.WriteHeader((byte)Type, contentLength);
        if (_content is string text)
        {
            Encoding.UTF8.GetBytes(text, writer.Take(contentLength));
        }
        else
        {
            writer.WriteRaw((byte[])_content);
        }
    }
}
