using System.Net;
using System.Text.RegularExpressions;

namespace SnmpJukebox.EndToEnd.Tests.Qsonix;

/// <summary>One agent for all the conversations. The panels' zone 1 is the patio and 2 is the bar; the hall is not theirs.</summary>
public sealed partial class QsonixHouse : IDisposable
{
    private static readonly string[] Songs =
    [
        "Dawn|Ada Quill|Amber Road|1|1984|Jazz",
        "Noon Road|Ada Quill|Amber Road|2|1984|Jazz",
        "Dusk|Ada Quill|Glass Hours|1|1989|Jazz",
        "Tide|Bo Marl|Harbour|1|1992|Folk",
        "Say \"é\"\x1F<b>\x1E\x1Dnow\r\nStop 1|Bo Marl|Zinc|1|1992|Folk",
    ];

    private readonly Dictionary<string, string> _ids = [];
    private SerialCable? _cable;
    private QsonixPanel? _connected;
    private int _reloads;

    public QsonixHouse()
    {
        string[] frames = ["TIT2", "TPE1", "TALB", "TRCK", "TYER", "TCON"];
        foreach (var (place, song) in Songs.Index())
        {
            var tags = Id3.V23([.. frames.Zip(song.Split('|'), (frame, text) => $"{frame}={text}")]);
            Agent.With($"{place + 1}.mp3", [.. tags, .. Media.SilentMp3(frames: 10_000, seed: place)]);
        }

        Agent.Folder.WriteText("music/Long.m3u", string.Concat(Enumerable.Repeat("1.mp3\n", 1000)));
        PlugIn();
        Agent.Start(["--output", "null", .. Settings("")]);
        Agent.Snmp.Set("jbPlaylistName.1 = Morning jbPlaylistStatus.1 = createAndGo");
        Agent.Snmp.Set("jbPlaylistName.2 = Evening jbPlaylistStatus.2 = createAndGo");
        foreach (var line in ((string[])["jbAlbumName", "jbArtistName", "jbGenreName", "jbPlaylistName"]).SelectMany(Agent.Snmp.Walk))
        {
            var (column, name) = (line.Split(' ', 2)[0], line.Split(' ', 2)[1]);
            _ids[name.Trim('"')] = column.Split('.')[^1];
        }
    }

    public Agent Agent { get; } = new();

    public IPEndPoint Writer { get; } = Ports.Free();

    public NetSnmp Patio => Zone("patio");

    public NetSnmp Bar => Zone("bar");

    /// <summary>The patio's songs, by their ids.</summary>
    public string Queue => Patio.Get("jbQueueLength.0") == "0" ? "" : Patio.Column("auQueueSongId");

    private string Device => Agent.Folder["tty"];

    public NetSnmp Zone(string name) => Agent.Snmp with { Credentials = $"-v2c -c private@{name}" };

    /// <summary>Puts the id that SNMP gives in place of each {name}.</summary>
    public string WithIds(string text) => Name().Replace(text, match => _ids[match.Groups[1].Value]);

    /// <summary>A panel on "tcp" or "serial", with the patio paused at the start of songs 1 to 4 and the bar empty.</summary>
    public QsonixPanel Panel(string wire)
    {
        _connected?.Dispose();
        _connected = wire == "tcp" ? QsonixPanel.Connect(Writer) : null;
        var panel = _connected ?? _cable!.Panel;
        panel.Ask(
            "Feedback All Off",
            "NowPlaying 2 ClearAll", "Volume 2 50", "Play 2",
            "RepeatSet 1 Off", "MuteSet 1 Off", "Volume 1 50",
            WithIds("QueueItem 1 Clear Artist {Ada Quill}"), "QueueItem 1 End Track 4", "PauseSet 1 On", "Cue 1 0",
            WithIds("QueueItemPlaylist 1 Clear Album {Amber Road}"), "QueueItemPlaylist 2 Clear Track 4");
        return panel;
    }

    public void PlugIn() => _cable = new SerialCable(Device);

    public void Unplug()
    {
        _cable?.Dispose();
        _cable = null;
    }

    /// <param name="more">Further controllers.</param>
    /// <param name="ask">Asks for the reload, in place of SIGHUP.</param>
    public void Reload(string more, Action? ask = null)
    {
        Settings(more);
        (ask ?? (() => Agent.Process.Send(Signal.Hangup)))();
        _reloads++;
        Agent.WaitUntil(() => Agent.Process.All.Split("Reloaded").Length > _reloads);
    }

    public void WaitForHealth(string text) => Agent.WaitUntil(() => Patio.Get("jbHealthText.0").Contains(text, StringComparison.Ordinal));

    public void Dispose()
    {
        _connected?.Dispose();
        Unplug();
        Agent.Dispose();
    }

    [GeneratedRegex(@"\{([^}]+)\}")]
    private static partial Regex Name();

    private string[] Settings(string more) => Agent.Settings($$"""
        zone = [{ name = "hall" }, { name = "bar", output = "null" }, { name = "patio", output = "null" }]
        [[controller]]
        protocol = "qsonix"
        listen = "tcp:{{Writer}}"
        access = "write"
        zones = ["patio", "bar"]
        [[controller]]
        protocol = "qsonix"
        listen = "serial:{{Device}}:38400"
        access = "write"
        zones = ["patio", "bar"]
        {{more}}
        """);
}
