using System.Text.RegularExpressions;

namespace SnmpJukebox.EndToEnd.Tests;

public partial class RecipeTests
{
    [Fact]
    public void EveryCommandInTheRecipes_WorksOnTheDemo()
    {
        Tool.Find("snmpset");
        using var agent = new Agent().StartWith("--output", "null");
        var script = string.Concat(ShellBlock().Matches(File.ReadAllText(Repository.PathOf("docs/recipes.md"))).Select(block => block.Groups[1].Value));

        var result = Tool.Run("bash", ["-ec", script.Replace("127.0.0.1:1161", $"-t 20 {agent.Address}", StringComparison.Ordinal)], agent.Snmp.Environment).Succeeded();

        Assert.DoesNotContain("No Such", result.Output);
        Assert.Contains("A Walk in the Tree", result.Output);
        Assert.Equal("playlist|Morning", agent.Snmp.Get("jbAutoplay.0 jbPlaylistName.1"));
    }

    [GeneratedRegex("```sh\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex ShellBlock();
}
