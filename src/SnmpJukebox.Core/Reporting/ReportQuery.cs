using System.Globalization;
using System.Text.RegularExpressions;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Core.Reporting;

/// <summary>What a report is to hold.</summary>
/// <param name="TimeZone">In which its dates are meant and its times are shown.</param>
/// <param name="From">In UTC. Rows that began at or after it.</param>
/// <param name="Until">In UTC. Rows that began before it.</param>
internal sealed partial record ReportQuery(TimeZoneInfo TimeZone, DateTime From, DateTime Until)
{
    private const int FirstYear = 1900;
    private const int LastYear = 9000;

    private static readonly string[] DayFormats =
        ["yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "yyyyMMdd", "d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy"];

    private static readonly string[] MonthFormats = ["yyyy-M", "yyyy/M", "MMM yyyy", "MMMM yyyy"];

    /// <summary>Null is all.</summary>
    public IReadOnlyList<string>? Zones { get; init; }

    public bool IsBySong { get; init; }

    /// <summary>Only so many rows: the latest plays with the latest first, or the most played songs. Null is all.</summary>
    public int? Limit { get; init; }

    /// <summary>From the choices as they were typed, each null if it was not. Both days are included.</summary>
    /// <param name="now">In UTC.</param>
    /// <exception cref="FormatException">With a sentence.</exception>
    public static ReportQuery Parse(string? from, string? to, string? by, TimeZoneInfo timeZone, DateTime now)
    {
        if (by is not null && !by.Trim().Equals("song", StringComparison.OrdinalIgnoreCase))
        {
            throw new FormatException($"A report can be added up by \"song\", and not by \"{by}\".");
        }

        var today = LocalDay.Containing(now, timeZone).Date;
        var start = from is null ? DateTime.MinValue : new LocalDay(ParseDays(from, today).First, timeZone).Start;
        var end = to is null ? DateTime.MaxValue : new LocalDay(ParseDays(to, today).Last, timeZone).End;
        if (end <= start)
        {
            throw new FormatException($"The report would end ({to}) before it begins ({from}); swap the dates.");
        }

        return new ReportQuery(timeZone, start, end) { IsBySong = by is not null };
    }

    // A day, or a whole month.
    private static (DateOnly First, DateOnly Last) ParseDays(string text, DateOnly today)
    {
        var plain = text.Replace(',', ' ').Trim().ToLowerInvariant();
        if (plain is "today" or "yesterday")
        {
            var named = plain == "today" ? today : today.AddDays(-1);
            return (named, named);
        }

        if (TryParse(plain, DayFormats, out var day))
        {
            return (day, day);
        }

        if (TryParse(plain, MonthFormats, out var first))
        {
            return (first, first.AddMonths(1).AddDays(-1));
        }

        // 25/03/2027 too, or a script that uses the form would work on some days only.
        var fault = DayOrMonthFirst().IsMatch(plain) ? "is ambiguous, since some put the day first and some the month" : "is no date";
        throw new FormatException($"\"{text}\" {fault}; write it like 2027-03-26, or 2027-03 for a month.");
    }

    private static bool TryParse(string text, string[] formats, out DateOnly date) =>
        DateOnly.TryParseExact(text, formats, CultureInfo.InvariantCulture, DateTimeStyles.AllowWhiteSpaces, out date)
        && date.Year is >= FirstYear and <= LastYear;

    [GeneratedRegex(@"^[0-9]{1,2}[-/.][0-9]{1,2}[-/.][0-9]{2,4}\z")]
    private static partial Regex DayOrMonthFirst();
}
