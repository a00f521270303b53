using System.Globalization;

namespace SnmpJukebox.Web.Api;

/// <summary>Bindings as snmpset takes them, for the line that does what a request did.</summary>
internal static class Snmpset
{
    /// <summary>What snmpset takes at once.</summary>
    public const int MostBindings = 128;

    public static string Spell(this MibScalar scalar, long number) => Spell(scalar, row: 0, number);

    public static string Spell(this MibScalar scalar, Enum choice) => Spell(scalar, row: 0, choice);

    public static string Spell(this ObjectType type, uint row, long number) =>
        $"{type.Name}.{row} = {type.Values.LabelOf(number) ?? $"{number}"}";

    public static string Spell(this ObjectType type, uint row, Enum choice) =>
        Spell(type, row, Convert.ToInt64(choice, CultureInfo.InvariantCulture));

    public static string Spell(this ObjectType type, uint row, string text) => $"{type.Name}.{row} s {ShellQuote(text)}";

    public static string Spell(this ObjectType type, uint parent, uint row, long number) =>
        $"{type.Name}.{parent}.{row} = {type.Values.LabelOf(number) ?? $"{number}"}";

    private static string ShellQuote(string text) => "'" + text.Replace("'", @"'\''", StringComparison.Ordinal) + "'";
}
