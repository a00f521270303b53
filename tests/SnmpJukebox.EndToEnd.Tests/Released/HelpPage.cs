using System.Text.RegularExpressions;

namespace SnmpJukebox.EndToEnd.Tests.Released;

/// <param name="Names">With the aliases.</param>
internal sealed record HelpEntry(string[] Names, bool TakesValue, bool IsRequired);

/// <summary>What a command prints for --help.</summary>
internal sealed partial class HelpPage(string text)
{
    public IEnumerable<HelpEntry> Options => Section("Options:").Select(ToEntry);

    public IEnumerable<HelpEntry> Commands => Section("Commands:").Select(ToEntry);

    public bool HasArguments => Usage.Contains('<');

    /// <summary>One that may be left out is in brackets.</summary>
    public bool RequiresArguments => Usage.Contains(" <", StringComparison.Ordinal);

    private string Usage => Section("Usage:").First();

    // Such as "-n, --zone <NAME> (REQUIRED)  What it is for."
    private static HelpEntry ToEntry(string line)
    {
        var head = line.Trim().Split("  ")[0];
        var names = Names().Match(head).Value.Split(", ");
        return new HelpEntry(names, TakesValue: head.Contains('<'), IsRequired: head.Contains("(REQUIRED)", StringComparison.Ordinal));
    }

    [GeneratedRegex(@"^[^ ,]+(, [^ ,]+)*")]
    private static partial Regex Names();

    private IEnumerable<string> Section(string heading) => text.Split('\n')
        .SkipWhile(line => line != heading)
        .Skip(1)
        .TakeWhile(line => line != "")
        .Where(line => !line.StartsWith("   ", StringComparison.Ordinal));
}
