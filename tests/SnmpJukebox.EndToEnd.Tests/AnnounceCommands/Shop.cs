using System.Text.Json.Nodes;

namespace SnmpJukebox.EndToEnd.Tests.AnnounceCommands;

/// <summary>An agent with three zones, a short message, and a quick stand-in for speech that notes what it is given.</summary>
internal sealed class Shop : IDisposable
{
    private const string NotingSpeech = """["sh", "-c", "cat > \"$0/spoken.txt\"; cat \"$0/messages/beep.wav\"", "FOLDER"]""";

    /// <param name="speech">The setting of that name.</param>
    public Shop(string speech = NotingSpeech)
    {
        Agent.Folder.Write("messages/beep.wav", Media.Wav(Sound.Tones(0.1, 0.5, [1000])));
        Agent.Start(Agent.Settings($$"""
            community = [
              { name = "private", access = "write" },
              { name = "public" },
              { name = "voice", announce = true },
              { name = "cafe-voice", announce = true, zones = ["cafe"] },
              { name = "cafe-writer", access = "write", zones = ["cafe"] },
            ]
            user = [{ name = "voice", auth = "SHA-224", auth_password = "password1", announce = true }]
            zone = [
              { name = "lobby" },
              { name = "cafe", output = "null", groups = ["upstairs"] },
              { name = "bar", output = "null", groups = ["upstairs", "late"] },
            ]
            [announcements]
            folder = "messages"
            speech = {{speech.Replace("FOLDER", Agent.Folder.Root, StringComparison.Ordinal)}}
            """));
        Agent.WaitUntil(() => Agent.Snmp.Column("jbMessageName").Contains("beep", StringComparison.Ordinal));
    }

    public Agent Agent { get; } = Agent.WithLongSongs(2);

    public NetSnmp Snmp => Agent.Snmp;

    public string Address => $"{Agent.Address}";

    /// <summary>What the speech program was last given.</summary>
    public string Spoken => File.ReadAllText(Agent.Folder["spoken.txt"]).Trim();

    private Dictionary<string, string> Environment => new() { ["SNMPJUKEBOX_AGENT"] = Address };

    public NetSnmp In(string zone) => Snmp with { Credentials = $"-v2c -c private@{zone}" };

    public ToolResult Run(string line) => Run([.. NetSnmp.Words(line)]);

    public ToolResult Run(string[] arguments) => Tool.Run(Repository.Program, arguments, Environment);

    /// <summary>A line for the shell, in which $0 is the program.</summary>
    public ToolResult Shell(string script) => Tool.Run("sh", ["-c", script, Repository.Program], Environment);

    public ChildProcess Launch(string line) => new(Repository.Program, NetSnmp.Words(line), Environment);

    public JsonNode Json(string line) => JsonNode.Parse(Run(line + " --json").Succeeded().Output)!;

    /// <summary>Has the beep sound in the first zone until it is cancelled.</summary>
    public void BeepForEver(string flags = "")
    {
        Run($"announce --message beep --repeat 0 {flags}").Succeeded();
        Agent.WaitUntil(() => Snmp.Get("jbCurrentAnnouncement.0") == "beep");
    }

    public void Dispose() => Agent.Dispose();
}
