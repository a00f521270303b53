using System.Globalization;
using System.Text.RegularExpressions;

namespace SnmpJukebox.Core.Scheduling;

/// <summary>A date or a run of dates, both ends included: in one year, or in every year.</summary>
internal sealed partial record DateRange(DateOnly First, DateOnly Last, bool IsYearly)
{
    // Yearly dates are kept in this year, which has a 29 February.
    private const int LeapYear = 2000;

    private static readonly string[] WithYear = ["yyyy-M-d", "yyyy/M/d", "d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy"];
    private static readonly string[] Yearly = ["M-d yyyy", "d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy"];

    /// <summary>Such as "12-25", "12-24..01-02" or "2027-03-26..2027-03-29".</summary>
    /// <exception cref="FormatException">With a clause.</exception>
    public static DateRange Parse(string text)
    {
        var ends = RangeMark().Split(text.Trim(), 2);
        var first = ParseOne(ends[0]);
        var last = ParseOne(ends[^1]);
        if (first.IsYearly != last.IsYearly)
        {
            throw new FormatException($"in \"{text}\", give the year at both ends or at neither");
        }

        if (!first.IsYearly && last.First < first.First)
        {
            throw new FormatException($"\"{text}\" ends before it begins; swap its ends");
        }

        return first with { Last = last.First };
    }

    public bool Contains(DateOnly date)
    {
        if (!IsYearly)
        {
            return date >= First && date <= Last;
        }

        var day = new DateOnly(LeapYear, date.Month, date.Day);
        var passesNewYear = Last < First;
        return passesNewYear ? day >= First || day <= Last : day >= First && day <= Last;
    }

    private static DateRange ParseOne(string text)
    {
        if (TryParse(text, WithYear, out var date))
        {
            return new DateRange(date, date, IsYearly: false);
        }

        if (TryParse($"{text} {LeapYear}", Yearly, out date))
        {
            return new DateRange(date, date, IsYearly: true);
        }

        var fault = DayOrMonthFirst().IsMatch(text) ? "is ambiguous, since some put the day first and some the month" : "is no date";
        throw new FormatException($"\"{text}\" {fault}; write it like 2027-03-26, or 12-25 for every year");
    }

    private static bool TryParse(string text, string[] formats, out DateOnly date) =>
        DateOnly.TryParseExact(text, formats, CultureInfo.InvariantCulture, DateTimeStyles.AllowWhiteSpaces, out date);

    [GeneratedRegex(@"\s*(?:\.\.+|…|–|—|\bto\b|\s-\s)\s*")]
    private static partial Regex RangeMark();

    [GeneratedRegex(@"^[0-9]{1,2}([/.][0-9]{1,2}\.?|[-/.][0-9]{1,2}[-/.][0-9]{2,4})\z")]
    private static partial Regex DayOrMonthFirst();
}
