using System.Globalization;

namespace SnmpJukebox.Terminal;

internal static class Clock
{
    private const double MostSeconds = 2_000_000;

    /// <summary>90, 1:30 or 1:01:30.5. A sign makes it relative.</summary>
    public static (TimeSpan Time, bool IsRelative) Parse(string text)
    {
        var isRelative = text is ['+' or '-', ..];
        var parts = text[(isRelative ? 1 : 0)..].Split(':');
        var seconds = parts.Aggregate(0.0, (sum, part) => (sum * 60) + (double.TryParse(part, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number) && number >= 0 ? number : double.NaN));
        return parts.Length <= 3 && seconds <= MostSeconds
            ? (TimeSpan.FromSeconds(text[0] == '-' ? -seconds : seconds), isRelative)
            : throw CommandException.Usage($"\"{text}\" is no time; write it like 90, 1:30, +10 or -10.");
    }

    /// <summary>3:07, or 1:03:07.</summary>
    public static string Of(TimeSpan time)
    {
        var seconds = (long)(time.TotalSeconds + 0.5);
        return seconds >= 3600 ? $"{seconds / 3600}:{seconds / 60 % 60:00}:{seconds % 60:00}" : $"{seconds / 60}:{seconds % 60:00}";
    }
}
