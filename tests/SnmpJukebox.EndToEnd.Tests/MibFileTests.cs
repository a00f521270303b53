namespace SnmpJukebox.EndToEnd.Tests;

public class MibFileTests
{
    [Fact]
    public void OurModules_PassSmilintAtItsStrictest()
    {
        var modules = Directory.GetFiles(Repository.PathOf("mibs"));

        Assert.NotEmpty(modules);
        Assert.All(modules, module => Assert.Equal("", Tool.Run("smilint", ["-c", "/dev/null", "-l", "6", module], new Dictionary<string, string> { ["SMIPATH"] = "mibs:mibs/base" }).All));
    }

    [Fact]
    public void WrittenFiles_LoadBesideNetSnmpsOwnWithNoWarning()
    {
        using var agent = Agent.WithLongSongs(1).Start();
        var folder = agent.Folder["exported"];
        Tool.Run(Repository.Program, "mibs", folder).Succeeded();

        var result = (agent.Snmp with { MibOptions = $"-M +{folder}:{folder}/base -m ALL" }).Run("snmpget", "auDbYear.1 auHwCapabilities.0", "-Os");

        Assert.Equal("auDbYear.1 = STRING: 0-1-1,0:0:0.0\nauHwCapabilities.0 = BITS: F0 volume(0) bass(1) treble(2) balance(3) \n", result.All);
    }
}
