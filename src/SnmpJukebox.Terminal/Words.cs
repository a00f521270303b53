using AnyAscii;

namespace SnmpJukebox.Terminal;

/// <summary>Fixed words as people type them.</summary>
internal static class Words
{
    /// <summary>Case, hyphens and spaces do not matter.</summary>
    public static T Choose<T>(string text, IReadOnlyDictionary<string, T> choices, string what) =>
        choices.FirstOrDefault(choice => Plain(choice.Key) == Plain(text)) is { Key: not null } found
            ? found.Value
            : throw CommandException.Usage($"\"{what}\" is one of {string.Join(", ", choices.DistinctBy(choice => choice.Value).Select(choice => choice.Key))}.");

    /// <summary>Whether each of the words is somewhere in the text, whatever its case, accents or alphabet.</summary>
    public static bool AllOccur(string words, string text) =>
        text.Transliterate() is var ascii && words.Transliterate().Split(' ', StringSplitOptions.RemoveEmptyEntries) is [_, ..] all && all.All(word => ascii.Contains(word, StringComparison.OrdinalIgnoreCase));

    public static string Nearest(string word, IEnumerable<string> known) => known.MinBy(candidate => EditDistance(Plain(word), Plain(candidate))) ?? "";

    /// <summary>How many letters must be added, dropped or changed.</summary>
    public static int SlipsBetween(string word, string other) => EditDistance(Plain(word), Plain(other));

    private static string Plain(string word) => string.Concat(word.Where(character => character is not ('-' or '_') && !char.IsWhiteSpace(character))).ToUpperInvariant();

    private static int EditDistance(string from, string to)
    {
        int[] costs = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (var character in from)
        {
            var diagonal = costs[0]++;
            for (var i = 1; i < costs.Length; i++)
            {
                (diagonal, costs[i]) = (costs[i], Math.Min(diagonal + (character == to[i - 1] ? 0 : 1), 1 + Math.Min(costs[i], costs[i - 1])));
            }
        }

        return costs[^1];
    }
}
