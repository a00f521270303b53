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
    public void GeneratedObjects_AreWhatTheMibFilesSay()
    {
        using var fresh = new TempFolder();
        Tool.Find("smidump");
        Tool.Run("python3", Repository.PathOf("tools/generate-mib-objects"), fresh.Root).Succeeded();

        var checkedIn = Directory.GetFiles(Repository.PathOf("src/SnmpJukebox.MibObjects"), "*.g.cs");

        Assert.Equal(Directory.GetFiles(fresh.Root).Select(Path.GetFileName).Order(), checkedIn.Select(Path.GetFileName).Order());
        Assert.All(checkedIn, file => Assert.True(
            File.ReadAllText(file) == File.ReadAllText(fresh[Path.GetFileName(file)]),
            $"{Path.GetFileName(file)} is out of date. Run tools/generate-mib-objects."));
    }

    [Theory]
    [InlineData("IANAifType-MIB")]
    [InlineData("IF-MIB")]
    [InlineData("IP-MIB")]
    [InlineData("HOST-RESOURCES-MIB")]
    [InlineData("HOST-RESOURCES-TYPES")]
    public void StandInOfAHostModule_LoadsAloneWithNoWarning(string module)
    {
        using var folder = new TempFolder();
        var environment = new NetSnmp("", folder).Environment;

        var result = Tool.Run("snmptranslate", ["-M", "mibs/base", "-m", module, "-On", "SNMPv2-SMI::mib-2"], environment);

        Assert.Equal(".1.3.6.1.2.1\n", result.All);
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
