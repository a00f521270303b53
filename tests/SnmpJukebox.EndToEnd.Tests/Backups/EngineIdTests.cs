namespace SnmpJukebox.EndToEnd.Tests.Backups;

public sealed class EngineIdTests : IDisposable
{
    // It polls once for each line that it reads, and keeps what it has learnt of the agent's boots.
    private const string Manager = """
        import sys
        from pysnmp.hlapi import *
        engine = SnmpEngine()
        user = UsmUserData("dj", "auth-s3cret", authProtocol=usmHMACSHAAuthProtocol)
        target = UdpTransportTarget(("127.0.0.1", int(sys.argv[1])), timeout=10, retries=2)
        for line in sys.stdin:
            error, _, _, bindings = next(getCmd(engine, user, target, ContextData(), ObjectType(ObjectIdentity("1.3.6.1.6.3.10.2.1.2.0"))))
            print(error or int(bindings[0][1]), flush=True)
        """;

    private readonly Site _site = new();

    [Theory]
    [InlineData("command")]
    [InlineData("by hand")]
    [InlineData("into an empty folder")]
    public void RunningV3Manager_PollsOnAcrossARestore(string way)
    {
        _site.Start().Stop();
        _site.Run("backup", _site.Backup).Succeeded();
        File.Copy(_site.Agent.Database, _site.Folder["copy.db"]);
        _site.Start().Stop();
        var id = _site.Start().EngineId;
        using var manager = new ChildProcess("/usr/bin/python3", ["-c", Manager, $"{_site.Agent.Address.Port}"]);
        Assert.Equal("3", Poll(manager));
        _site.Stop();

        if (way == "into an empty folder")
        {
            Directory.Delete(_site.State, recursive: true);
        }

        if (way == "by hand")
        {
            File.Copy(_site.Folder["copy.db"], _site.Agent.Database, overwrite: true);
        }
        else
        {
            _site.Run("restore", _site.Backup).Succeeded();
        }

        Assert.Equal(id, _site.Start().EngineId);
        Assert.True(_site.Boots > 3);
        Assert.Equal($"{_site.Boots}", Poll(manager));
    }

    [Fact]
    public void RenewedId_OutlastsTheRestoreOfAnOlderBackup()
    {
        var old = _site.Start().EngineId;
        _site.Run("backup", _site.Backup).Succeeded();
        ServeTests.AssertRefused(_site.Run("engine-id", "renew"), 1, "stop it first");
        _site.Stop();

        var said = _site.Run("engine-id", "renew").Succeeded().Output;

        var renewed = _site.Start().EngineId;
        Assert.NotEqual(old, renewed);
        Assert.Contains($"0x{renewed}", said);
        Assert.Equal("1", (_site.Agent.Snmp with { Credentials = "-v3 -l authNoPriv -u dj -a SHA -A auth-s3cret" }).Get("snmpEngineBoots.0"));

        _site.Stop();
        _site.Run("restore", _site.Backup).Succeeded();
        Assert.Equal(renewed, _site.Start().EngineId);
        Assert.Equal(2, _site.Boots);
    }

    [Theory]
    [InlineData("keep")]
    [InlineData("renew")]
    public void StateFromAnotherMachine_IsWarnedOfUntilThatIsSettled(string answer)
    {
        var id = _site.Start().EngineId;
        _site.Stop();
        var changed = Site.Sqlite(_site.Agent.Database, "UPDATE property SET value = 'other' WHERE name = 'machine' AND value != '' RETURNING 1");
        Assert.SkipWhen(changed is [], "This machine has no id.");

        _site.Start().Agent.Process.WaitFor("The state comes from another machine");
        _site.Agent.WaitUntil(() => _site.Health.StartsWith("degraded|The state comes from another machine", StringComparison.Ordinal));
        _site.Stop();
        _site.Run("engine-id", answer).Succeeded();

        Assert.Equal(answer == "keep", _site.Start().EngineId == id);
        Assert.StartsWith("ok|", _site.Health);
        Assert.DoesNotContain("another machine", _site.Agent.Process.All);
    }

    public void Dispose() => _site.Dispose();

    private static string Poll(ChildProcess manager)
    {
        var before = manager.Output.Length;
        manager.Input.WriteLine();
        Wait.Until(() => manager.Output[before..].EndsWith('\n'), () => manager.All);
        return manager.Output[before..].Trim();
    }
}
