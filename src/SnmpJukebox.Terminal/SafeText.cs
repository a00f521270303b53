namespace SnmpJukebox.Terminal;

internal static class SafeText
{
    /// <summary>Spells out controls, so that a file's name or tag can neither drive the terminal nor forge a line of the log.</summary>
    public static string Of(string text) => text.Any(IsUnsafe)
        ? string.Concat(text.Select(character => IsUnsafe(character) ? $"\\u{(int)character:x4}" : character.ToString()))
        : text;

    /// <summary>One word for a POSIX shell.</summary>
    public static string Quoted(string word) => word.Length > 0 && word.All(character => char.IsAsciiLetterOrDigit(character) || "_.:/@+-".Contains(character))
        ? word
        : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    // Beside the controls: line separators, and the overrides that turn the rest of a line around.
    private static bool IsUnsafe(char character) => char.IsControl(character) || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
