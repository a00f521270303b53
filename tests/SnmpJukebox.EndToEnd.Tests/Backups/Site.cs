using System.Globalization;

namespace SnmpJukebox.EndToEnd.Tests.Backups;

/// <summary>An agent with a v3 user, and the commands that work on its state folder.</summary>
internal sealed class Site : IDisposable
{
    private const string Credentials = """
        [[community]]
        name = "private"
        access = "write"

        [[user]]
        name = "dj"
        auth = "SHA"
        auth_password = "auth-s3cret"
        """;

    public Agent Agent { get; } = Agent.WithLongSongs();

    public TempFolder Folder => Agent.Folder;

    public string State => Folder["state"];

    public string Backup => Folder["backup.zip"];

    public string Health => Agent.Snmp.Get("jbHealth.0 jbHealthText.0");

    public string EngineId => Convert.ToHexStringLower(Agent.Manager.Get("1.3.6.1.6.3.10.2.1.1.0").Content);

    public long Boots => Agent.Manager.Get("1.3.6.1.6.3.10.2.1.2.0").Number;

    public int Volume
    {
        get => int.Parse(Agent.Snmp.Get("auHwCtlVolume.0"), CultureInfo.InvariantCulture);
        set => Agent.Snmp.Set($"auHwCtlVolume.0 = {value}");
    }

    public string Uploads => string.Join(' ', Agent.Snmp.Column("jbMessageName").Split('|').Where(name => name.StartsWith("my-", StringComparison.Ordinal)));

    public static string[] Sqlite(string database, string command) => Tool.Run("sqlite3", database, command).Succeeded().Lines;

    public Site Start(string settings = "")
    {
        Agent.Start(["--output", "null", .. Agent.Settings($"{settings}\n{Credentials}")]);
        return this;
    }

    public void Stop() => Agent.Process.Stop().Succeeded();

    public void Kill() => Agent.Process.Stop(Signal.Kill);

    public ToolResult Run(params string[] words) => Tool.Run(Repository.Program, [.. words, "--state", State]);

    /// <summary>Puts a file where the agent keeps an upload.</summary>
    public string Upload(string name)
    {
        var hex = Convert.ToHexStringLower(System.Text.Encoding.UTF8.GetBytes(name));
        return Folder.Write($"state/messages/{hex}.message", Media.Wav(Sound.Noise(1, seed: name.Length)));
    }

    /// <summary>Spoils a table that the agent does not read as it starts.</summary>
    public void DamageUnseen()
    {
        Sqlite(Agent.Database, "CREATE TABLE spare (a); INSERT INTO spare VALUES (1); PRAGMA wal_checkpoint(TRUNCATE)");
        var page = Sqlite(Agent.Database, "SELECT rootpage FROM sqlite_schema WHERE name = 'spare'")[0];
        using var file = File.OpenWrite(Agent.Database);
        file.Position = (long.Parse(page, CultureInfo.InvariantCulture) - 1) * 4096;
        file.Write(Enumerable.Repeat((byte)0xEE, 200).ToArray());
    }

    public void Dispose() => Agent.Dispose();
}
