using System.IO.Compression;

namespace SnmpJukebox.EndToEnd.Tests;

public class PackageTests
{
    [Fact]
    public void PackedToolInAnEmptyFolder_PlaysItsDemoWhenItsOwnLinesArePasted()
    {
        Tool.Find("snmpset");
        using var agent = new Agent();
        var (feed, tools) = (agent.Folder["feed"], agent.Folder["tools"]);
        var settings = agent.Folder.WriteText("nuget.config", $"""<configuration><packageSources><clear /><add key="local" value="{feed}" /></packageSources></configuration>""");
        Tool.Run("dotnet", "pack", "src/SnmpJukebox", "--no-build", "-c", Repository.Configuration, "-o", feed, "--disable-build-servers").Succeeded();
        Tool.Run("dotnet", ["tool", "install", "SnmpJukebox", "--tool-path", tools, "--configfile", settings], null, agent.Folder.Root).Succeeded();
        agent.Command = [Path.Join(tools, "snmpjukebox")];

        agent.StartWith("--output", "pipe:out.pcm");

        Assert.Contains("Cold Start", Paste("snmpwalk").Output);
        Paste("snmpset");
        agent.WaitUntil(() => agent.Played.Length > 2 * Sound.Rate);
        Assert.InRange(agent.Played.Max(), 3000, 20_000);

        Media.Ffmpeg(agent.Folder["music/a.flac"], Sound.Noise(0.1, seed: 1));
        Assert.Contains("1 song", Tool.Run(agent.Command[0], "scan", agent.Music).Output);

        using var package = ZipFile.OpenRead(Directory.GetFiles(feed).Single());
        var platforms = package.Entries.Select(entry => entry.FullName.Split("/runtimes/")).Where(parts => parts.Length > 1).Select(parts => parts[1].Split('/', '-')[0]);
        Assert.Equal(["linux", "osx", "unix", "win"], platforms.Distinct().Order());

        ToolResult Paste(string tool) =>
            Tool.Run("sh", ["-c", agent.Process.Output.Split('\n').Single(line => line.Contains(tool, StringComparison.Ordinal))], agent.Snmp.Environment, agent.Folder.Root).Succeeded();
    }
}
