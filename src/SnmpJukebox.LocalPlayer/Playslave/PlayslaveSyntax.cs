using System.Globalization;
using SnmpJukebox.LocalPlayer.Controlling;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer.Playslave;

/// <summary>Requests and responses: a word of four letters, and then words or quoted strings.</summary>
internal static class PlayslaveSyntax
{
    private const double MostSeconds = 2_000_000;

    /// <summary>Null if a quote is not closed.</summary>
    public static List<string>? Split(string line) => QuotedWords.Split(line, hasEscapes: true);

    /// <summary>Always one line.</summary>
    public static string Join(IEnumerable<string> words) => SafeText.Of(string.Join(' ', words.Select(Quoted)));

    /// <summary>Microseconds, or seconds with "s" or "sec". Null for anything else.</summary>
    public static TimeSpan? TimeOf(string text)
    {
        var number = text.TrimEnd('s', 'e', 'c');
        var unit = text[number.Length..];
        var isNumber = double.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var amount);
        if (!isNumber || unit is not ("" or "s" or "sec"))
        {
            return null;
        }

        var seconds = unit == "" ? amount / 1e6 : amount;
        return seconds is >= 0 and <= MostSeconds ? new TimeSpan((long)Math.Round(seconds * TimeSpan.TicksPerSecond)) : null;
    }

    private static string Quoted(string word)
    {
        var isPlain = word != "" && word.All(character => char.IsBetween(character, '!', '~') && character is not ('"' or '\\'));
        if (isPlain)
        {
            return word;
        }

        var escaped = word.Replace(@"\", @"\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }
}
