using System.Globalization;
using System.Text;

namespace SnmpJukebox.Core.Announcing;

/// <summary>Keeps a text to words, so that no speech engine can take any of it for a command.</summary>
internal static class SpokenText
{
    public const int MostCharacters = 1000;

    // Engines mark phonemes with [[ ]] and { }, SSML with < >, and other commands with a backslash.
    private const string Markup = @"[]{}<>\";

    public static bool IsTooLong(string text) => text.EnumerateRunes().Count() > MostCharacters;

    /// <summary>A sentence on why it cannot be spoken, or null.</summary>
    public static string? FindFlaw(string text)
    {
        if (IsTooLong(text))
        {
            return $"A text has at most {MostCharacters} characters.";
        }

        if (text.EnumerateRunes().Contains(Rune.ReplacementChar))
        {
            return "The text is not UTF-8.";
        }

        return ForEngine(text) == "" ? "There is nothing to say: give a text, or a message." : null;
    }

    /// <summary>On one line, without control characters, as it is stored and shown.</summary>
    public static string Tidy(string text) => Without(text, IsControl);

    public static string ForEngine(string text) => Without(text, each => IsControl(each) || IsMarkup(each));

    private static bool IsMarkup(Rune character) => character.IsAscii && Markup.Contains((char)character.Value, StringComparison.Ordinal);

    // The joiners belong to the spelling of Persian and of Indian scripts.
    private static bool IsControl(Rune character) => Rune.IsControl(character)
        || (Rune.GetUnicodeCategory(character) == UnicodeCategory.Format && character.Value is not (0x200C or 0x200D));

    private static string Without(string text, Func<Rune, bool> isUnwanted)
    {
        var spaced = string.Concat(text.EnumerateRunes().Select(each => isUnwanted(each) ? " " : each.ToString()));
        return string.Join(' ', spaced.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
    }
}
