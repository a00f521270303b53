using System.CommandLine;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Cli.Scheduling;

/// <summary>The days that an agenda is asked for.</summary>
/// <param name="From">Null for today.</param>
internal sealed record AgendaOptions(DateRange? From, int Days)
{
    private const int DefaultDays = 7;
    private const int MostDays = 3660;
    private const int FirstYear = 1970;
    private const int LastYear = 2999;

    private static readonly Option<string> FromOption =
        Options.Text("--from", "DATE", "Such as 2027-03-26, or 12-24 for the next. Default: today.");

    private static readonly Option<string> DaysOption = Options.Text("--days", "N", $"Default: {DefaultDays}.");

    public static Option[] All => [FromOption, DaysOption];

    public static AgendaOptions Read(ParseResult parsed)
    {
        var from = parsed.GetValue(FromOption) is { } date ? ParseDate(date) : null;
        var days = parsed.GetValue(DaysOption) is { } count ? Numbers.Whole(count, 1, MostDays, DaysOption.Name) : DefaultDays;
        return new AgendaOptions(from, (int)days);
    }

    /// <summary>A date without its year is the next of its kind.</summary>
    public DateOnly FirstDay(DateOnly today)
    {
        if (From is { IsYearly: false })
        {
            return From.First;
        }

        var day = today;
        while (From?.Contains(day) == false)
        {
            day = day.AddDays(1);
        }

        return day;
    }

    private static DateRange? ParseDate(string text)
    {
        if (text.Trim().Equals("today", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        try
        {
            var range = DateRange.Parse(text);
            return range.First == range.Last && range.First.Year is >= FirstYear and <= LastYear
                ? range
                : throw CommandException.Usage($"--from is one date from {FirstYear} to {LastYear}; --days says how many follow.");
        }
        catch (FormatException exception)
        {
            throw CommandException.Usage($"--from: {exception.Message}.");
        }
    }
}
