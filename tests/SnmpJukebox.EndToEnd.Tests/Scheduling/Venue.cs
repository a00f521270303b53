using System.Globalization;
using System.Text.Json.Nodes;

namespace SnmpJukebox.EndToEnd.Tests.Scheduling;

/// <summary>An agent with a lobby, whose sound is kept, and a cafe. It has two songs, a playlist, a genre and a short message.</summary>
internal sealed class Venue : IDisposable
{
    public Venue()
    {
        Agent.With("Tone.wav", Media.Wav(Sound.Tones(20, 0.5, [440]), Sound.Rate, "INAM=Tone", "IGNR=Drone"));
        Agent.With("Hum.wav", Media.Wav(Sound.Tones(20, 0.5, [220]), Sound.Rate, "INAM=Hum", "IGNR=Acid Jazz"));
        Agent.Folder.WriteText("music/Early shift.m3u", "Tone.wav\n");
        Agent.Folder.Write("messages/beep.wav", Media.Wav(Sound.Tones(0.1, 0.5, [1000])));
    }

    public Agent Agent { get; } = new();

    public NetSnmp Snmp => Agent.Snmp;

    public string SettingsPath => Agent.Folder["settings.toml"];

    public string TimeZone { get; set; } = "UTC";

    public static string TimeOfDay(DateTime instant) => instant.ToString("HH:mm:ss", CultureInfo.InvariantCulture);

    /// <summary>A whole second that is a little ahead.</summary>
    public static DateTime Soon() => DateTime.UnixEpoch.AddSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds() + 3);

    /// <param name="sections">The rest of the settings file.</param>
    public Venue Start(string sections = "")
    {
        Agent.Start(WriteSettings(sections));
        return this;
    }

    /// <summary>Gives what the agent has logged in answer.</summary>
    public string Reload(string sections, string outcome)
    {
        var before = Agent.Process.Errors.Length;
        WriteSettings(sections);
        Agent.Process.Send(Signal.Hangup);
        Agent.WaitUntil(() => Agent.Process.Errors[before..].Contains(outcome, StringComparison.Ordinal));
        return Agent.Process.Errors[before..];
    }

    public NetSnmp As(string community) => Snmp with { Credentials = $"-v2c -c {community}" };

    public ToolResult Run(string line) =>
        Tool.Run(Repository.Program, NetSnmp.Words(line), new Dictionary<string, string> { ["SNMPJUKEBOX_AGENT"] = $"{Agent.Address}" });

    public JsonNode Json(string line) => JsonNode.Parse(Run(line + " --json").Succeeded().Output)!;

    /// <summary>Until those objects of the lobby have those values.</summary>
    public void WaitFor(string names, string values) =>
        Wait.Until(() => Snmp.Get(names) == values, () => $"It is {Snmp.Get(names)}.\n{Agent.Process.All}", $"{names} to be {values}");

    public void Dispose() => Agent.Dispose();

    private string[] WriteSettings(string sections) => Agent.Settings($$"""
        community = [
          { name = "private", access = "write" },
          { name = "public" },
          { name = "guest", access = "request" },
          { name = "cafe-writer", access = "write", zones = ["cafe"] },
        ]
        system.time_zone = "{{TimeZone}}"
        announcements.folder = "messages"
        [[zone]]
        name = "lobby"
        [[zone]]
        name = "cafe"
        output = "null"
        groups = ["upstairs"]
        {{sections}}
        """);
}
