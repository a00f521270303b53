using System.Globalization;

namespace SnmpJukebox.Terminal;

/// <summary>Numbers as people type them. Each throws a sentence that begins with <c>what</c>.</summary>
internal static class Numbers
{
    public static long Whole(string text, long least, long most, string what) =>
        long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? number
            : throw CommandException.Usage($"{what} is a whole number from {least} to {most}, not \"{text}\".");

    public static double Fraction(string text, double least, double most, string what) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? number
            : throw CommandException.Usage($"{what} is a number from {least} to {most}, not \"{text}\".");
}
