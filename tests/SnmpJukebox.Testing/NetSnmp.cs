using System.Text.RegularExpressions;

namespace SnmpJukebox.Testing;

/// <summary>net-snmp's tools with our MIB files, and with none of this machine's settings.</summary>
public sealed partial record NetSnmp(string Target, TempFolder Folder)
{
    public string Credentials { get; init; } = "-v2c -c private";

    public string MibOptions { get; init; } = "-M mibs:mibs/base -m ALL";

    public Dictionary<string, string> Environment => new() { ["SNMPCONFPATH"] = Folder.Root, ["SNMP_PERSISTENT_DIR"] = Folder.Subfolder("net-snmp/cert_indexes") + "/.." };

    /// <summary>Splits at spaces, but not inside single quotes.</summary>
    public static IEnumerable<string> Words(string line) => Word().Matches(line).Select(match => match.Value.Trim('\''));

    public ToolResult Run(string tool, string arguments, string options = "") =>
        Tool.Run(tool, [.. Words($"-t 20 -r 0 {Credentials} {MibOptions} {options}"), Target, .. Words(arguments)], Environment);

    /// <summary>The values alone, joined by "|".</summary>
    public string Get(string names) => string.Join('|', Run("snmpget", names, "-OqvU").Succeeded().Output.Split('\n')[..^1]);

    public string[] Walk(string name) => [.. Run("snmpwalk", name, "-OqsU -CI").Succeeded().Lines];

    /// <summary>A column's values, joined by "|".</summary>
    public string Column(string name) => string.Join('|', Walk(name).Select(line => line.Split(' ', 2)[1]));

    public void Set(string bindings) => Run("snmpset", bindings).Succeeded();

    /// <summary>"ok", or the error and the binding that it names. -Ir leaves the checking of values to the agent.</summary>
    public string TrySet(string bindings)
    {
        var result = Run("snmpset", bindings, "-Ir -Os");
        return result.ExitCode == 0 ? "ok" : Failure().Match(result.Errors) is { Success: true } match ? $"{match.Groups[1]} {match.Groups[2]}" : result.All;
    }

    [GeneratedRegex(@"'[^']*'|\S+")]
    private static partial Regex Word();

    [GeneratedRegex(@"Reason: \(?(\w+).*\nFailed object: (\S+)")]
    private static partial Regex Failure();
}
