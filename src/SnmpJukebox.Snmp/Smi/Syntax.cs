namespace SnmpJukebox.Snmp.Smi;

/// <summary>An object's SYNTAX clause: its type on the wire, and the values that a SET may give it.</summary>
public sealed class Syntax
{
    // Bounds of the value for numbers, and of the length for strings.
    private readonly long _minimum;
    private readonly long _maximum;
    private readonly Func<SnmpValue, bool>? _isAllowed;

    private Syntax(SnmpType type, long minimum, long maximum, Func<SnmpValue, bool>? isAllowed = null)
    {
        Type = type;
        _minimum = minimum;
        _maximum = maximum;
        _isAllowed = isAllowed;
    }

    public static Syntax Counter32 { get; } = new(SnmpType.Counter32, 0, uint.MaxValue);

    public static Syntax TimeTicks { get; } = new(SnmpType.TimeTicks, 0, uint.MaxValue);

    public static Syntax ObjectIdentifier { get; } = new(SnmpType.ObjectIdentifier, 1, ushort.MaxValue);

    public static Syntax DisplayString { get; } = new(SnmpType.OctetString, 0, 255, value => IsNvtAscii(value.Octets));

    public static Syntax SnmpAdminString { get; } = new(SnmpType.OctetString, 0, 255, value => System.Text.Unicode.Utf8.IsValid(value.Octets));

    public static Syntax TruthValue { get; } = Integer32(1, 2);

    internal static Syntax Counter64 { get; } = new(SnmpType.Counter64, 0, long.MaxValue);

    internal SnmpType Type { get; }

    public static Syntax Integer32(int minimum = int.MinValue, int maximum = int.MaxValue) => new(SnmpType.Integer32, minimum, maximum);

    public static Syntax Unsigned32(uint minimum = 0, uint maximum = uint.MaxValue) => new(SnmpType.Gauge32, minimum, maximum);

    public static Syntax OctetString(int minimumLength, int maximumLength) => new(SnmpType.OctetString, minimumLength, maximumLength);

    /// <summary>An enumeration with the numbers of <typeparamref name="T"/>.</summary>
    public static Syntax Enumeration<T>()
        where T : struct, Enum => new(SnmpType.Integer32, int.MinValue, int.MaxValue, value => Enum.IsDefined(typeof(T), (int)value.Number));

    /// <summary>A RowStatus column that takes only the given values.</summary>
    public static Syntax RowStatus(params RowStatus[] writable) =>
        new(SnmpType.Integer32, 1, 6, value => writable.Contains((RowStatus)value.Number));

    /// <summary>The same kind of string, with other bounds to its length.</summary>
    internal Syntax WithLength(int shortest, int longest) => new(Type, shortest, longest, _isAllowed);

    /// <summary>Gives a value that was read this type, and cuts text that is too long for it at a character boundary.</summary>
    internal SnmpValue Fit(SnmpValue value) => value.As(Type, mostOctets: (int)Math.Min(_maximum, int.MaxValue));

    /// <summary>Steps 3 to 6 of RFC 3416 section 4.2.5.</summary>
    internal ErrorStatus Check(SnmpValue value)
    {
        if (value.Type != Type)
        {
            return ErrorStatus.WrongType;
        }

        if (Type is SnmpType.OctetString or SnmpType.ObjectIdentifier)
        {
            if (!IsInBounds(value.ContentLength))
            {
                return ErrorStatus.WrongLength;
            }
        }
        else if (!value.IsNumber)
        {
            return value.ContentLength == 0 ? ErrorStatus.WrongEncoding : ErrorStatus.WrongValue;
        }
        else if (!IsInBounds(value.Number))
        {
            return ErrorStatus.WrongValue;
        }

        return _isAllowed?.Invoke(value) == false ? ErrorStatus.WrongValue : ErrorStatus.NoError;
    }

    // RFC 2579: seven bits, and a CR only before LF or NUL.
    private static bool IsNvtAscii(ReadOnlySpan<byte> text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] > 0x7F || (text[i] == '\r' && text[(i + 1)..] is not [0 or (byte)'\n', ..]))
            {
                return false;
            }
        }

        return true;
    }

    private bool IsInBounds(long number) => number >= _minimum && number <= _maximum;
}
