using System.Text.RegularExpressions;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>Reads the tags of an HLS playlist (RFC 8216, section 4).</summary>
internal static partial class HlsTags
{
    public static string NameOf(string line) => line.Split(':', 2)[0];

    public static string ValueOf(string line) => line.Split(':', 2) is [_, var value] ? value.Trim() : "";

    /// <summary>The values are without their quotes.</summary>
    public static Dictionary<string, string> AttributesOf(string list)
    {
        Dictionary<string, string> attributes = new(StringComparer.OrdinalIgnoreCase);
        for (var match = Attribute().Match(list); match.Success; match = match.NextMatch())
        {
            attributes.TryAdd(match.Groups["name"].Value, match.Groups["value"].Value.Trim());
        }

        return attributes;
    }

    [GeneratedRegex("""\G[, ]{0,8}(?<name>[\w-]{1,64})=(?:"(?<value>[^"]*)"|(?<value>[^,]*))""")]
    private static partial Regex Attribute();
}
