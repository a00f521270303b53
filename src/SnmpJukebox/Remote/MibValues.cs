using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Remote;

/// <summary>The modules' enumerations, each in the order of its numbers from 1, and their other types.</summary>
internal static class MibValues
{
    public const int CreateAndGo = 4;
    public const int Destroy = 6;

    public static readonly string[] PlayStates = ["idle", "playing", "paused", "stopped"];
    public static readonly string[] Healths = ["ok", "degraded", "failed"];
    public static readonly string[] Repeats = ["off", "one", "all"];
    public static readonly string[] Endings = ["played", "skipped", "failed"];
    public static readonly string[] QueueActions = ["clear", "clearWaiting", "shuffle", "shuffleAlbums"];
    public static readonly string[] Kinds = ["song", "album", "artist", "genre", "year", "playlist"];
    public static readonly string[] Places = ["end", "next", "now", "replace", "interrupt"];

    public static string NameOf(this string[] names, SnmpValue value) => value.Number >= 1 && value.Number <= names.Length ? names[value.Number - 1] : "unknown";

    public static SnmpValue ValueOf(this string[] names, string name) => Array.IndexOf(names, name) + 1;

    public static SnmpValue Unsigned(long number) => SnmpValue.Of(SnmpType.Gauge32, number);

    /// <summary>Any index will do for a row that lives for a moment. One by chance keeps managers apart.</summary>
    public static uint FreshIndex() => (uint)Random.Shared.Next(1 << 16, 1 << 30);

    /// <summary>A DateAndTime (RFC 2579) in ISO 8601.</summary>
    public static string DateAndTime(SnmpValue value) => value.Octets.ToArray() switch
    {
        [var high, var low, var month, var day, var hour, var minute, var second, _, .. var zone] =>
            $"{(high << 8) | low:0000}-{month:00}-{day:00}T{hour:00}:{minute:00}:{second:00}" + (zone is [var sign, var hours, var minutes] ? $"{(char)sign}{hours:00}:{minutes:00}" : ""),
        _ => "",
    };
}
