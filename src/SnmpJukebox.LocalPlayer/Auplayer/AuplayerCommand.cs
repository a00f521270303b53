using System.Globalization;

namespace SnmpJukebox.LocalPlayer.Auplayer;

/// <summary>A line of the form "[count] c [argument]".</summary>
internal sealed record AuplayerCommand(int Count, char Letter, string Argument)
{
    public const int LargestCount = 10_000;

    /// <summary>Null if it has no letter, or too large a count.</summary>
    public static AuplayerCommand? Parse(string line)
    {
        var digits = string.Concat(line.TakeWhile(char.IsAsciiDigit));
        var rest = line[digits.Length..].TrimStart();
        var isCount = int.TryParse(digits == "" ? "1" : digits, CultureInfo.InvariantCulture, out var count) && count <= LargestCount;
        return isCount && rest != "" ? new AuplayerCommand(count, rest[0], rest[1..].Trim()) : null;
    }
}
