using System.Globalization;

namespace SnmpJukebox.LocalPlayer.Pm123;

/// <summary>Arguments as PM123 writes them. Each gives null for what is malformed.</summary>
internal static class Pm123Values
{
    private const double Largest = 2_000_000;

    /// <param name="now">What "toggle", or no word, turns round.</param>
    public static bool? Switch(string word, bool now) => word.ToLowerInvariant() switch
    {
        "on" or "1" or "true" or "yes" => true,
        "off" or "0" or "false" or "no" => false,
        "toggle" or "" => !now,
        _ => null,
    };

    /// <summary>With no sign.</summary>
    public static double? Number(string text)
    {
        var isNumber = double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number);
        return isNumber && number is >= 0 and <= Largest ? number : null;
    }

    public static int? Whole(string text, int limit)
    {
        var isNumber = int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number);
        return isNumber && number >= -limit && number <= limit ? number : null;
    }

    /// <summary>62.7, 1:02.7 or 0:01:02.7.</summary>
    public static TimeSpan? Time(string text)
    {
        var parts = text.Split(':');
        var seconds = parts.Aggregate((double?)0, (sum, part) => (sum * 60) + Number(part));
        return parts.Length <= 3 && seconds <= Largest ? new TimeSpan((long)Math.Round(seconds.Value * TimeSpan.TicksPerSecond)) : null;
    }

    /// <summary>One name, with or without quotes around it.</summary>
    public static string Unquoted(string text) => text is ['"', .. var inner, '"'] ? inner : text;
}
