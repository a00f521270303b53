namespace SnmpJukebox.EndToEnd.Tests;

internal static class WebAgent
{
    public const string HostileTitle = "<img src=x onerror=alert(1)>";
    public const string Password = "correct horse";

    private static readonly Lazy<string> Hash = new(() => Tool.Run("sh", "-c", $"echo '{Password}' | '{Repository.Program}' config password").Succeeded().Output.Trim());

    public static string Accounts => $$"""
        account = [{ name = "ann", password_hash = "{{Hash.Value}}", access = "write" }, { name = "rex", password_hash = "{{Hash.Value}}", access = "read" }]
        """;

    /// <summary>Not started yet. It has four long songs, the last with the hostile title.</summary>
    public static Agent Create()
    {
        var agent = new Agent { Http = $"{Ports.Free()}" };
        foreach (var (number, title) in new[] { "Amber", "Birch", "Cedar", HostileTitle }.Index())
        {
            agent.With($"Trees/Grove/{number + 1}.mp3", [.. Id3.V23($"TIT2={title}", "TPE1=Trees", "TALB=Grove", $"TRCK={number + 1}"), .. Media.SilentMp3(20_000, number)]);
        }

        return agent;
    }

    public static string Songs(this Agent agent) => string.Join(' ', agent.Manager.Walk(Oids.QueueSong).Select(row => row.Number));
}
