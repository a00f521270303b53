using System.Text.RegularExpressions;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote.Announcing;

/// <summary>A line of the file that --agents names.</summary>
/// <param name="Zones">In place of --zones, unless there are none.</param>
internal sealed record ListedAgent(string Address, string[] Zones)
{
    public override string ToString() => $"{Address} {string.Join(',', Zones)}".TrimEnd();
}

/// <summary>Reads the file that --agents names. An address is not judged here, so that a wrong one fails only its own line.</summary>
internal static partial class AgentList
{
    // Each gets a thread and a socket.
    private const int MostAgents = 1000;

    public static List<ListedAgent> Read(string path)
    {
        List<ListedAgent> agents =
        [
            .. ReadText(path).Split('\n')
                .Select(ParseLine)
                .OfType<ListedAgent>()
                .DistinctBy(agent => agent.ToString(), StringComparer.OrdinalIgnoreCase),
        ];
        return agents.Count switch
        {
            0 => throw CommandException.Usage($"{path} names no player; write one on each line, like shop-1:161."),
            > MostAgents => throw CommandException.Usage($"{path} names {agents.Count} players; at most {MostAgents} are asked at once."),
            _ => agents,
        };
    }

    private static string ReadText(string path)
    {
        if (!File.Exists(path))
        {
            throw CommandException.Usage($"There is no file \"{path}\"; --agents takes a list of players, one on each line.");
        }

        using var file = File.OpenRead(path);
        return TextInput.Read(file, path);
    }

    private static ListedAgent? ParseLine(string line)
    {
        string[] words = [.. Word().Matches(line.Split('#')[0]).Select(match => match.Value)];
        return words is [var address, .. var zones] ? new ListedAgent(address, zones) : null;
    }

    // A spreadsheet's separators and quotes part words as spaces do, and so do the invisible characters that come with pasting.
    [GeneratedRegex("""[^\s,;"\p{Cf}]+""")]
    private static partial Regex Word();
}
