using System.Globalization;

namespace SnmpJukebox.Core.Library.Text;

/// <summary>
/// Unicode's normalization form C, in which "é" is one character however it was typed.
/// <see cref="string.Normalize()"/> returns its text unchanged in a program with invariant globalization.
/// </summary>
internal static class ComposedText
{
    private const char FirstMark = '\u0300';

    // Hangul syllables are composed by arithmetic: The Unicode Standard, section 3.12.
    private const char FirstSyllable = '\uAC00';
    private const char LastSyllable = '\uD7A3';
    private const char FirstLead = '\u1100';
    private const char LastLead = '\u1112';
    private const char FirstVowel = '\u1161';
    private const char LastVowel = '\u1175';
    private const char FirstTail = '\u11A8';
    private const char LastTail = '\u11C2';
    private const int Vowels = 21;
    private const int Endings = 28;

    /// <summary>Characters beyond the Basic Multilingual Plane, and broken ones, are left as they are.</summary>
    public static string Of(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange(FirstMark, char.MaxValue) || !text.Any(Tables.Unsettled.Contains))
        {
            return text;
        }

        List<char> parts = new(text.Length);
        foreach (var character in text)
        {
            Decompose(character, parts);
        }

        SortMarks(parts);
        return Compose(parts);
    }

    private static int ClassOf(char character) => Tables.Classes.GetValueOrDefault(character);

    private static void Decompose(char character, List<char> parts)
    {
        if (!Tables.Parts.TryGetValue(character, out var ownParts))
        {
            parts.Add(character);
            return;
        }

        foreach (var part in ownParts)
        {
            Decompose(part, parts);
        }
    }

    private static void SortMarks(List<char> parts)
    {
        for (var start = 0; start < parts.Count; start++)
        {
            var end = start;
            while (end < parts.Count && ClassOf(parts[end]) != 0)
            {
                end++;
            }

            if (end - start > 1)
            {
                foreach (var mark in parts[start..end].OrderBy(ClassOf))
                {
                    parts[start++] = mark;
                }
            }
        }
    }

    private static string Compose(List<char> parts)
    {
        List<char> composed = new(parts.Count);
        var letter = -1;
        foreach (var part in parts)
        {
            var reachesLetter = letter >= 0 && (letter == composed.Count - 1 || ClassOf(composed[^1]) < ClassOf(part));
            if (reachesLetter && Join(composed[letter], part) is { } joined)
            {
                composed[letter] = joined;
                continue;
            }

            if (ClassOf(part) == 0)
            {
                letter = composed.Count;
            }

            composed.Add(part);
        }

        return new string([.. composed]);
    }

    private static char? Join(char first, char second)
    {
        if (first is >= FirstLead and <= LastLead && second is >= FirstVowel and <= LastVowel)
        {
            return (char)(FirstSyllable + ((((first - FirstLead) * Vowels) + (second - FirstVowel)) * Endings));
        }

        var isOpenSyllable = first is >= FirstSyllable and <= LastSyllable && (first - FirstSyllable) % Endings == 0;
        if (isOpenSyllable && second is >= FirstTail and <= LastTail)
        {
            return (char)(first + (second - FirstTail) + 1);
        }

        return Tables.Pairs.TryGetValue((first, second), out var joined) ? joined : null;
    }

    // A class of its own, so that a library in plain Latin letters never builds them.
    private static class Tables
    {
        public static readonly Dictionary<(char, char), char> Pairs = Rows(CompositionData.Pairs)
            .ToDictionary(row => (row[1], row[2]), row => row[0]);

        public static readonly Dictionary<char, char[]> Parts = Rows(CompositionData.Pairs).Concat(Rows(CompositionData.Replaced))
            .ToDictionary(row => row[0], row => row[1..]);

        public static readonly Dictionary<char, int> Classes = Rows(CompositionData.Classes)
            .SelectMany(row => Run(row[0], row[1]).Select(mark => KeyValuePair.Create(mark, (int)row[2])))
            .ToDictionary();

        /// <summary>Text with none of these is composed already.</summary>
        public static readonly HashSet<char> Unsettled =
        [
            .. Classes.Keys,
            .. Pairs.Keys.Select(pair => pair.Item2),
            .. Rows(CompositionData.Replaced).Select(row => row[0]),
            .. Run(FirstVowel, LastTail),
        ];

        private static IEnumerable<char> Run(char first, char last) => Enumerable.Range(first, last - first + 1).Select(code => (char)code);

        private static IEnumerable<char[]> Rows(string table) => table
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Select(row => Array.ConvertAll(row.Split(','), hex => (char)int.Parse(hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture)));
    }
}
