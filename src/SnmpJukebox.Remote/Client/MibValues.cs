using System.Globalization;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote.Client;

/// <summary>Values of the MIB as people read and type them.</summary>
internal static class MibValues
{
    public static string LabelOf(this ObjectType type, SnmpValue value) => type.Values.LabelOf(value.Number) ?? "unknown";

    public static string LabelOf(this ObjectType type, Enum choice) => type.LabelOf(Convert.ToInt64(choice, CultureInfo.InvariantCulture));

    /// <summary>One of the object's labels, or a number in its range.</summary>
    /// <param name="what">What the sentence about a wrong one calls it.</param>
    public static long Parse(this ObjectType type, string text, string what) => type.Values.Labels.Count > 0
        ? Words.Choose(text, type.Values.Numbers(), what)
        : Numbers.Whole(text, type.Values.Least, type.Values.Most, what);

    /// <summary>Any index will do for a row that lives for a moment. One by chance keeps managers apart.</summary>
    public static uint FreshIndex() => (uint)Random.Shared.Next(1 << 16, 1 << 30);

    /// <summary>A DateAndTime (RFC 2579) in ISO 8601.</summary>
    public static string DateAndTime(SnmpValue value)
    {
        if (value.Octets is not [var high, var low, var month, var day, var hour, var minute, var second, _, .. var zone])
        {
            return "";
        }

        var offset = zone is [var sign, var hours, var minutes] ? $"{(char)sign}{hours:00}:{minutes:00}" : "";
        return $"{(high << 8) | low:0000}-{month:00}-{day:00}T{hour:00}:{minute:00}:{second:00}{offset}";
    }
}
