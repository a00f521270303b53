using System.Net;

namespace SnmpJukebox.Testing;

/// <summary>Debian's snmpd on loopback, with its state in a folder of its own. "private" may write.</summary>
public sealed class Snmpd : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly string _settings;
    private readonly Dictionary<string, string> _environment;

    public Snmpd(string settings, Dictionary<string, string>? environment = null)
    {
        Tool.Find("snmpd");
        _settings = _folder.WriteText("test.conf", $"rwcommunity private 127.0.0.1\n{settings}\n");
        _environment = new(Snmp.Environment.Concat(environment ?? [])) { ["MIBS"] = "" };
        Process = Start();
    }

    public IPEndPoint Address { get; } = Ports.Free();

    public ChildProcess Process { get; private set; }

    public NetSnmp Snmp => new(Address.ToString(), _folder);

    public void Restart()
    {
        Process.Stop();
        Process.Dispose();
        Process = Start();
    }

    public void Dispose()
    {
        Process.Dispose();
        _folder.Dispose();
    }

    private ChildProcess Start()
    {
        // Notices and worse: at the next level it logs every request. SMUX would listen on all addresses.
        var process = new ChildProcess("snmpd", ["-f", "-LE", "5", "-C", "-c", _settings, "-I", "-smux", "-p", _folder["pid"], $"udp:{Address}"], _environment);
        Wait.Until(() => process.HasExited || Snmp.Run("snmpget", Oids.SysDescr, "-t 0.2").ExitCode == 0, () => process.All);
        Assert.False(process.HasExited, process.All);
        return process;
    }
}
