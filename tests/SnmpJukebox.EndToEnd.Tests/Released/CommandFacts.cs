using System.Net.Sockets;

namespace SnmpJukebox.EndToEnd.Tests.Released;

/// <summary>The commands, flags and numbers of arguments, from --help and from lines that the program refuses before it acts.</summary>
internal sealed class CommandFacts : IDisposable
{
    // No help shows these, so a new hidden flag is named here. They belong with --agent.
    private static readonly string[] HiddenFlags = ["-v", "-l"];

    // The last stands for any number.
    private static readonly int[] ArgumentCounts = [1, 2, 3, 50];

    private readonly TempFolder _folder = new();

    // Should a command act after all, it finds only this folder, and an agent that is the test's own silent socket.
    private readonly UdpClient _agent = new(Ports.Free());

    public List<string> Read() => [.. Of([])];

    public void Dispose()
    {
        _agent.Dispose();
        _folder.Dispose();
    }

    private static string[] Blanks(int count) => [.. Enumerable.Repeat("", count)];

    private static IEnumerable<string> FlagsOf(HelpPage help)
    {
        foreach (var option in help.Options)
        {
            var longName = option.Names.MaxBy(name => name.Length)!;
            yield return option.TakesValue ? $"flag {longName} with a value" : $"flag {longName}";
            foreach (var alias in option.Names.Where(name => name != longName))
            {
                yield return $"alias {alias} of {longName}";
            }

            if (option.IsRequired)
            {
                yield return $"{RecordFile.Requires} {longName}";
            }
        }
    }

    private IEnumerable<string> Of(string[] command)
    {
        var help = new HelpPage(Run([.. command, "--help"]).Succeeded().Output);
        var counts = AcceptedCounts(command, help);
        string[] statements =
        [
            .. FlagsOf(help),
            .. HiddenFlagsOf([.. command, .. Blanks(counts.FirstOrDefault())], help),
            .. counts.Select(count => $"takes {count} arguments"),
        ];

        var subject = string.Join(' ', ["snmpjukebox", .. command]);
        var below = help.Commands.SelectMany(entry => entry.Names).SelectMany(name => Of([.. command, name]));
        return statements.Select(statement => $"{subject}: {statement}").Concat(below);
    }

    // Every command refuses an empty argument, but only after the parser has counted them.
    private List<int> AcceptedCounts(string[] command, HelpPage help)
    {
        List<int> counts = help.RequiresArguments ? [] : [0];
        if (help.HasArguments)
        {
            counts.AddRange(ArgumentCounts.Where(count => Refusal([.. command, .. Blanks(count)]).Contains("An argument is empty")));
        }

        return counts;
    }

    // The parser asks for a flag's value only if it knows the flag.
    private IEnumerable<string> HiddenFlagsOf(string[] line, HelpPage help)
    {
        if (!help.Options.Any(option => option.Names.Contains("--agent")))
        {
            return [];
        }

        return HiddenFlags
            .Where(flag => Refusal([.. line, flag]).Contains($"Required argument missing for option: '{flag}'"))
            .Select(flag => $"flag {flag} with a value");
    }

    private string Refusal(string[] arguments)
    {
        var result = Run(arguments);
        Assert.True(result.ExitCode != 0, $"`snmpjukebox {string.Join(' ', arguments)}` was not refused:\n{result.All}");
        return result.All;
    }

    private ToolResult Run(string[] arguments)
    {
        var environment = new Dictionary<string, string> { ["SNMPJUKEBOX_AGENT"] = $"{_agent.Client.LocalEndPoint}" };
        return Tool.Run(Repository.Program, arguments, environment, _folder.Root);
    }
}
