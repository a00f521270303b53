using System.Collections.Immutable;
using System.Globalization;
using System.Text;

namespace SnmpJukebox.Core.Scheduling;

/// <summary>What is wrong with one field of a row.</summary>
/// <param name="Clause">Says what is wrong, and how to mend it.</param>
/// <param name="IsMalformed">The value is wrong by itself, and not only beside the others.</param>
internal sealed record Flaw(string Key, string Clause, bool IsMalformed)
{
    public string Sentence => $"{char.ToUpperInvariant(Clause[0])}{Clause[1..]}.";
}

/// <summary>
/// Reads a row from its fields as text, which is how every front end gives them. A list has commas between its items, and
/// an empty field is absent. A bad value is noted, and read as absent.
/// </summary>
internal sealed class FieldReader(IEnumerable<KeyValuePair<string, string>> given)
{
    private const int LongestName = 255;
    private const int LongestField = 4000;

    public ImmutableSortedDictionary<string, string> Fields { get; } = given
        .Where(field => !string.IsNullOrWhiteSpace(field.Value))
        .ToImmutableSortedDictionary(field => field.Key, field => field.Value.Trim(), StringComparer.Ordinal);

    public List<Flaw> Flaws { get; } = [];

    public bool Has(string key) => Fields.ContainsKey(key);

    /// <summary>For a fault that lies between fields.</summary>
    public void Refuse(string key, string clause) => Flaws.Add(new Flaw(key, clause, IsMalformed: false));

    /// <param name="parse">Refuses by throwing a <see cref="FormatException"/> with a clause.</param>
    public T Value<T>(string key, Func<string, T> parse, T absent)
    {
        if (!Fields.TryGetValue(key, out var text))
        {
            return absent;
        }

        try
        {
            return Encoding.UTF8.GetByteCount(text) <= LongestField
                ? parse(text)
                : throw new FormatException($"\"{key}\" is over {LongestField} bytes long; split the row in two");
        }
        catch (FormatException exception)
        {
            Flaws.Add(new Flaw(key, exception.Message, IsMalformed: true));
            return absent;
        }
    }

    public T[] List<T>(string key, Func<string, T> parse) => Value(key, text => Array.ConvertAll(ItemsOf(key, text), item => parse(item)), []);

    public string Name(string key) => Value(key, text => CheckName(key, text), "");

    public int? Level(string key) => Value<int?>(key, text => ParseLevel(key, text), null);

    private static string[] ItemsOf(string key, string text) =>
        text.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is [_, ..] items
            ? items
            : throw new FormatException($"\"{key}\" lists nothing; name something, or leave it out");

    private static string CheckName(string key, string text) => Encoding.UTF8.GetByteCount(text) <= LongestName && !text.Any(char.IsControl)
        ? text
        : throw new FormatException($"\"{key}\" is at most {LongestName} bytes on one line");

    private static int ParseLevel(string key, string text) =>
        int.TryParse(text.TrimEnd('%', ' '), CultureInfo.InvariantCulture, out var level) && level is >= 0 and <= 100
            ? level
            : throw new FormatException($"\"{key}\" is a number from 0 to 100");
}
