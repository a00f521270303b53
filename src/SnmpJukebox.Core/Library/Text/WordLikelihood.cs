using System.Text.RegularExpressions;

namespace SnmpJukebox.Core.Library.Text;

/// <summary>What share of a text's non-ASCII characters stand where they could in a real word, from 0 to 1.</summary>
internal static partial class WordLikelihood
{
    // Accents are scattered among plain letters; another script read as Latin-1 is nothing but accents.
    public static double Western(string text) => Share(text, word =>
        !WesternWord().IsMatch(word) ? 0
        : word.Any(char.IsAsciiLetterOrDigit) || word.Count(character => character > '~') == 1 ? 1
        : 0.5);

    // A word in capitals or with no vowel is less sure: it may be an abbreviation, but Chinese can look like one.
    public static double Cyrillic(string text) => Share(text, word =>
        !CyrillicWord().IsMatch(word) || UnspeakableCyrillic().IsMatch(word) ? 0
        : word.Length > 1 && word.Any(char.IsLetter) && !word.Any(char.IsLower) ? (CyrillicVowel().IsMatch(word) || word.Length % 2 == 1 ? 0.95 : 0.8)
        : word.Count(char.IsLetter) >= 4 && !CyrillicVowel().IsMatch(word.ToUpperInvariant()) ? 0.8
        : 1);

    public static bool MixesScripts(string text) => MixedScripts().IsMatch(text);

    private static double Share(string text, Func<string, double> likelihood)
    {
        var words = Word().Matches(text).Select(word => (word.Value, Weight: word.Value.Count(character => character > '~'))).Where(word => word.Weight > 0).ToList();
        return words.Sum(word => word.Weight * likelihood(word.Value)) / Math.Max(1, words.Sum(word => word.Weight));
    }

    [GeneratedRegex(@"[0-9A-Za-z\u0080-\u009F\u00A1-\uFFFF]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^(?:[«“‘„¡¿©£€§]?(?:[0-9A-Za-z]|[À-ÖØ-öø-ÿŒœŠšŽž]{1,3}(?![À-ÿ])|[’´·–—×°ºªµ](?=[0-9A-Za-zÀ-ÿ]))*[»”“’…®™°ºª²³½¼¾€–—•·×]?)$")]
    private static partial Regex WesternWord();

    [GeneratedRegex(@"^[«“„№]?[0-9]*(?:(?:[А-ЯЁЄІЇҐЎЈЉЊЋЂЏ]?[а-яёєіїґўјљњћђџ’]+){1,2}|[А-ЯЁЄІЇҐЎ]+)?[0-9]*[»”“…–—]?$")]
    private static partial Regex CyrillicWord();

    [GeneratedRegex("(?:^|[аеёиоуыэюя])[ъьы]|^й[^оеа]|[бвгджзклмнпрстфхцчшщ]й|[бвгджзклмнпрстфхцчшщ]{6}|[жчшщ][ыя]|[ъь]{2}|ъ[аиоуыэ]", RegexOptions.IgnoreCase)]
    private static partial Regex UnspeakableCyrillic();

    [GeneratedRegex("[АЕЁИОУЫЭЮЯЄІЇ]")]
    private static partial Regex CyrillicVowel();

    [GeneratedRegex(@"[A-Za-z][\p{L}-[\u0000-\u024F\u1E00-\u1EFF]]|[\p{L}-[\u0000-\u024F\u1E00-\u1EFF]][A-Za-z]")]
    private static partial Regex MixedScripts();
}
