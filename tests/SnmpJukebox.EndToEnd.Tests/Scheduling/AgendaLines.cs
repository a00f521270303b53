using System.Text.Json.Nodes;

namespace SnmpJukebox.EndToEnd.Tests.Scheduling;

internal static class AgendaLines
{
    /// <summary>What `config agenda --json` gives for a file, as "time zone kind name".</summary>
    public static string[] Of(string file, string from, int days)
    {
        var json = Tool.Run(Repository.Program, "config", "agenda", file, "--from", from, "--days", $"{days}", "--json").Succeeded().Output;
        return [.. JsonNode.Parse(json)!.AsArray().Select(entry => $"{entry!["time"]} {entry["zone"]} {entry["kind"]} {entry["name"]}".TrimEnd())];
    }
}
