using System.Globalization;
using System.Text.RegularExpressions;

namespace SnmpJukebox.Core.Scheduling;

/// <summary>Times of day and lengths of time, as people write them. Each method throws a <see cref="FormatException"/> with a clause.</summary>
internal static partial class Times
{
    public static readonly TimeSpan WholeDay = TimeSpan.FromDays(1);

    /// <summary>From 00:00 to 24:00.</summary>
    public static TimeSpan ParseTime(string text)
    {
        var plain = text.Trim().ToLowerInvariant() switch
        {
            "noon" or "midday" => "12:00",
            "midnight" => "0:00",
            var other => other,
        };
        var match = TimeOfDay().Match(plain);
        var hour = NumberOf(match, "hour");
        var minute = NumberOf(match, "minute");
        var second = NumberOf(match, "second");
        var half = match.Groups["half"].Value;
        if (!match.Success || minute > 59 || second > 59 || (half != "" && hour is < 1 or > 12))
        {
            throw NoTime(text);
        }

        if (half != "")
        {
            hour = (hour % 12) + (half == "p" ? 12 : 0);
        }

        var time = new TimeSpan(hour, minute, second);
        return time <= WholeDay ? time : throw NoTime(text);
    }

    /// <summary>From a second to a day.</summary>
    public static TimeSpan ParseInterval(string text)
    {
        var plain = text.Trim().ToLowerInvariant();
        var match = Interval().Match(plain == "hourly" ? "1h" : plain);
        var interval = new TimeSpan(NumberOf(match, "hours"), NumberOf(match, "minutes"), NumberOf(match, "seconds"));
        return interval > TimeSpan.Zero && interval <= WholeDay
            ? interval
            : throw new FormatException($"\"{text}\" is no interval from 1s to 24h; write it like 20m, 1h30m or 45s");
    }

    private static FormatException NoTime(string text) => new($"\"{text}\" is no time of day; write it like 09:00, 17:30:15 or 5pm");

    private static int NumberOf(Match match, string group) =>
        match.Groups[group] is { Success: true } found ? int.Parse(found.Value, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(@"^(?<hour>[0-9]{1,2})(?:[:.h](?<minute>[0-9]{2})(?::(?<second>[0-9]{2}))?)?\s*(?:(?<half>[ap])\.?m\.?)?\z")]
    private static partial Regex TimeOfDay();

    [GeneratedRegex(
        @"^(?:(?<hours>[0-9]{1,2})\s*h(?:rs?|ours?)?\s*)?"
        + @"(?:(?<minutes>[0-9]{1,4})\s*m(?:ins?|inutes?)?\s*)?"
        + @"(?:(?<seconds>[0-9]{1,5})\s*s(?:ecs?|econds?)?)?\z")]
    private static partial Regex Interval();
}
