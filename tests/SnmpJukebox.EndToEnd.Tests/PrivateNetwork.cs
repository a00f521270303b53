namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>
/// A network namespace with no way out, in which even loopback starts down. Names resolve from its own hosts file alone.
/// The test is skipped where the system allows none.
/// </summary>
internal sealed class PrivateNetwork : IDisposable
{
    private const string SetUp = "mount --bind hosts /etc/hosts && mount --bind nsswitch /etc/nsswitch.conf && echo ready && exec cat";

    private readonly TempFolder _folder = new();
    private readonly ChildProcess _holder;

    public PrivateNetwork()
    {
        Assert.SkipWhen(Tool.Run("unshare", "-rnm", "true").ExitCode != 0, "Namespaces are not allowed here.");
        _folder.WriteText("hosts", "");
        _folder.WriteText("nsswitch", "passwd: files\ngroup: files\nhosts: files\n");
        _holder = new ChildProcess("unshare", ["-rnm", "sh", "-c", SetUp], folder: _folder.Root);
        _holder.WaitFor("ready");
    }

    /// <summary>What runs a program in it.</summary>
    public string[] Command(string program) =>
        ["nsenter", "--target", $"{_holder.Id}", "--user", "--net", "--mount", "--preserve-credentials", Tool.Find(program)];

    public ToolResult Run(string program, string arguments) =>
        Tool.Run("nsenter", [.. Command(program)[1..], .. NetSnmp.Words(arguments)], new NetSnmp("", _folder).Environment);

    /// <summary>Brings loopback up, with these addresses beside its own.</summary>
    public void BringUp(params string[] addresses)
    {
        Run("ip", "link set lo up").Succeeded();
        foreach (var address in addresses)
        {
            Run("ip", $"address add {address}/32 dev lo").Succeeded();
        }
    }

    public void SetHosts(string lines) => File.WriteAllText(_folder["hosts"], lines + "\n");

    public void Dispose()
    {
        _holder.Dispose();
        _folder.Dispose();
    }
}
