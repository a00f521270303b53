using System.Text.RegularExpressions;

namespace SnmpJukebox.Core.Scheduling;

/// <summary>Some days of the week.</summary>
/// <param name="Bits">One for each <see cref="DayOfWeek"/>.</param>
internal readonly partial record struct DaySet(int Bits)
{
    private const int Week = 7;

    public static DaySet All { get; } = new((1 << Week) - 1);

    /// <summary>Such as "mon-fri", "fri-mon", "sat, Sunday" or "weekdays".</summary>
    /// <exception cref="FormatException">With a clause.</exception>
    public static DaySet Parse(string text)
    {
        var plain = RangeMark().Replace(text.ToLowerInvariant().Replace("every day", "daily", StringComparison.Ordinal), "-");
        var parts = Separator().Split(plain).Where(part => part != "");
        var bits = parts.Aggregate(0, (sum, part) => sum | BitsOf(part));
        return bits != 0 ? new DaySet(bits) : throw NoDay(text);
    }

    public bool Contains(DayOfWeek day) => (Bits & (1 << (int)day)) != 0;

    /// <summary>Such as "mon" and "sun", from Monday on.</summary>
    public string[] ShortNames() =>
        [.. Enumerable.Range(1, Week).Select(day => (DayOfWeek)(day % Week)).Where(Contains).Select(ShortNameOf)];

    private static string ShortNameOf(DayOfWeek day) => $"{day}"[..3].ToLowerInvariant();

    private static int BitsOf(string part) => part.Split('-') switch
    {
        ["daily" or "everyday" or "all" or "*"] => All.Bits,
        ["weekday" or "weekdays"] => Stretch(DayOfWeek.Monday, DayOfWeek.Friday),
        ["weekend" or "weekends"] => Stretch(DayOfWeek.Saturday, DayOfWeek.Sunday),
        [var day] => 1 << (int)DayOf(day),
        [var first, var last] => Stretch(DayOf(first), DayOf(last)),
        _ => throw NoDay(part),
    };

    // It may go round the end of the week.
    private static int Stretch(DayOfWeek first, DayOfWeek last)
    {
        var count = ((last - first + Week) % Week) + 1;
        return Enumerable.Range((int)first, count).Sum(day => 1 << (day % Week));
    }

    // Two letters tell the days apart.
    private static DayOfWeek DayOf(string word)
    {
        var start = word.TrimEnd('.').Replace("weds", "wed", StringComparison.Ordinal);
        var days = Enum.GetValues<DayOfWeek>().Where(day => $"{day}s".StartsWith(start, StringComparison.OrdinalIgnoreCase)).ToList();
        return start.Length >= 2 && days is [var only] ? only : throw NoDay(word);
    }

    private static FormatException NoDay(string text) => new($"\"{text}\" is no day of the week; write them like mon-fri, sat or weekdays");

    [GeneratedRegex(@"\s*(?:[-–—]|\.\.|\b(?:to|through|thru)\b)\s*")]
    private static partial Regex RangeMark();

    [GeneratedRegex(@"[\s,;&+/]+|\band\b")]
    private static partial Regex Separator();
}
