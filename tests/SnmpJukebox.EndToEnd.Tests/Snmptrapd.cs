using System.Net;

namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>A real snmptrapd on loopback. It prints each notification on one line: its security, v1's fields, then its bindings.</summary>
internal sealed class Snmptrapd : IDisposable
{
    private readonly TempFolder _folder = new();

    public Snmptrapd(IPEndPoint address, string settings = "authCommunity log traps")
    {
        Process = new ChildProcess(
            "snmptrapd",
            ["-f", "-Lo", "-n", "-X", "-C", "-c", _folder.WriteText("test.conf", settings + "\n"), "-M", "mibs:mibs/base", "-m", "ALL", "-OqsU", "-F", @"%P|%N %w %q|%V;%v\n", $"udp:{address}"],
            new NetSnmp("", _folder).Environment);
        Process.WaitFor("NET-SNMP version");
    }

    public ChildProcess Process { get; }

    public void WaitFor(params string[] parts) =>
        Wait.Until(() => Process.Output.Split('\n').Any(line => parts.All(line.Contains)), () => Process.All, string.Join(" and ", parts));

    public void Dispose()
    {
        Process.Dispose();
        _folder.Dispose();
    }
}
