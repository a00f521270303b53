using AnyAscii;

namespace SnmpJukebox.Core.Library;

/// <summary>A name as it is tagged, and as it reads where only ASCII will do.</summary>
public readonly record struct TagText
{
    private const int LongestAscii = 255;

    // For most names the two are one string, and a library holds four names for each song.
    private readonly object _text;

    public TagText(string value) => _text = value.Length <= LongestAscii && IsPrintable(value) ? value : new Spellings(value);

    public static TagText Empty { get; } = new("");

    public string Value => _text as string ?? ((Spellings)_text).Value;

    /// <summary>Printable, and at most 255 characters.</summary>
    public string Ascii => _text as string ?? ((Spellings)_text).Ascii;

    public bool IsEmpty => Value.Length == 0;

    public override string ToString() => Value;

    private static bool IsPrintable(string text) => !text.AsSpan().ContainsAnyExceptInRange(' ', '~');

    private static string ToAscii(string text)
    {
        if (!IsPrintable(text))
        {
            text = text.Transliterate();
            text = (IsPrintable(text) ? text : string.Concat(text.Where(character => character is >= ' ' and <= '~'))).Trim();
        }

        return text.Length > LongestAscii ? text[..LongestAscii] : text;
    }

    private sealed record Spellings(string Value)
    {
        public string Ascii => field ??= ToAscii(Value);

        public bool Equals(Spellings? other) => Value == other?.Value;

        public override int GetHashCode() => Value.GetHashCode(StringComparison.Ordinal);
    }
}
