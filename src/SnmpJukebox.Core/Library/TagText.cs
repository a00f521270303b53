using AnyAscii;

namespace SnmpJukebox.Core.Library;

/// <summary>A name as it is tagged, and as it reads where only ASCII will do.</summary>
public readonly record struct TagText(string Value)
{
    private const int LongestAscii = 255;

    public static TagText Empty { get; } = new("");

    /// <summary>Printable, and at most 255 characters. For most names it is the same string.</summary>
    public string Ascii { get; } = ToAscii(Value);

    public bool IsEmpty => Value.Length == 0;

    public override string ToString() => Value;

    private static string ToAscii(string text)
    {
        if (text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            text = string.Concat(text.Transliterate().Where(character => character is >= ' ' and <= '~')).Trim();
        }

        return text.Length > LongestAscii ? text[..LongestAscii] : text;
    }
}
