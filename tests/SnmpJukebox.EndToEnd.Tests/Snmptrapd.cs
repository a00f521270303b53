using System.Net;

namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>A real snmptrapd on loopback. It prints each notification on one line: its security, v1's fields, its bindings, then its source.</summary>
internal sealed class Snmptrapd : IDisposable
{
    private readonly TempFolder _folder = new();

    /// <param name="network">Null is the machine's own.</param>
    public Snmptrapd(IPEndPoint address, string settings = "authCommunity log traps", PrivateNetwork? network = null, string transport = "udp")
    {
        string[] command = network?.Command("snmptrapd") ?? ["snmptrapd"];
        Process = new ChildProcess(
            command[0],
            [
                .. command[1..], "-f", "-Lo", "-n", "-X", "-C", "-c", _folder.WriteText("test.conf", settings + "\n"),
                "-M", Repository.PathOf("mibs") + ":" + Repository.PathOf("mibs/base"), "-m", "ALL", "-OqsU",
                "-F", @"%P|%N %w %q|%V;%v|%b agent-addr %a\n", $"{transport}:{address}",
            ],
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
