using System.Net;

namespace SnmpJukebox.Benchmarks;

/// <summary>The servers that several parts share, each started when it is first needed.</summary>
internal sealed class Bench : IDisposable
{
    public const int Songs = 100_000;
    public const string User = "bench";
    public const string Password = "for-measuring";

    private readonly TempFolder _folder = new();
    private readonly List<IDisposable> _started = [];

    /// <summary>Restarted after its first scan, as it would be in service.</summary>
    public Agent Jukebox => field ??= StartJukebox();

    /// <summary>Serves a copy of the jukebox's auDbTable from memory.</summary>
    public Snmpd Snmpd => field ??= StartSnmpd();

    public IPEndPoint Echo => field ??= StartEcho();

    /// <param name="launched">Called as soon as the new process exists.</param>
    public static Agent Restart(Agent agent, string http = "off", Action? launched = null)
    {
        agent.Process.Stop().Succeeded();
        agent.Http = http;
        agent.Launch([
            agent.Music, "--output", "null", "--write-community", "private",
            .. agent.Settings($"[[user]]\nname = '{User}'\nauth = 'SHA-256'\nauth_password = '{Password}'\npriv = 'AES'\npriv_password = '{Password}'")]);
        launched?.Invoke();
        agent.Process.WaitFor("Scan finished");
        return agent;
    }

    public void Dispose()
    {
        _started.ForEach(server => server.Dispose());
        _folder.Dispose();
    }

    private Agent StartJukebox()
    {
        var agent = Own(new Agent());
        FakeLibrary.Write(agent.Music, Songs, frames: 8);
        agent.Start("--output", "null");
        return Restart(agent);
    }

    private Snmpd StartSnmpd()
    {
        var cells = Jukebox.Manager.Walk(Oids.DbEntry).Select(cell => $"{cell.Oid[(Oids.DbEntry.Length + 1)..]} {cell.Tag} x{Convert.ToHexString(cell.Content)}");
        File.WriteAllLines(_folder["cells"], cells);
        var module = Compile("songtable", "-shared", "-fPIC", "-lnetsnmpagent", "-lnetsnmp");
        return Own(new Snmpd($"dlmod songtable {module}\ncreateUser {User} SHA-256 {Password} AES {Password}\nrouser {User} priv", new() { ["SONG_CELLS"] = _folder["cells"] }));
    }

    private IPEndPoint StartEcho()
    {
        var echo = Own(new ChildProcess(Compile("echo"), []));
        echo.WaitFor("\n");
        return IPEndPoint.Parse(echo.Output.Trim());
    }

    private string Compile(string name, params string[] options)
    {
        Tool.Run("gcc", ["-O2", "-o", _folder[name], $"tests/SnmpJukebox.Benchmarks/peers/{name}.c", .. options]).Succeeded();
        return _folder[name];
    }

    private T Own<T>(T server)
        where T : IDisposable
    {
        _started.Add(server);
        return server;
    }
}
