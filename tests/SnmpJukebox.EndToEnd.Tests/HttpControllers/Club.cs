using System.Net;

namespace SnmpJukebox.EndToEnd.Tests.HttpControllers;

[CollectionDefinition(nameof(Club))]
public sealed class SharedClub : ICollectionFixture<Club>;

public sealed record CurlReply(int Status, string ContentType, string Body)
{
    public string[] Lines => Body.Split('\n', StringSplitOptions.RemoveEmptyEntries);
}

/// <summary>
/// The agent that these tests share, in turn. Songs 1 to 4 are the album Grove, 5 has a hostile name and title, and 6 lies beside
/// the album. The rest only make up the numbers.
/// </summary>
public sealed class Club : IDisposable
{
    public const int SongCount = 56;
    public const string HostileTitle = "<b>\"Bold\"</b>, a;b&c=d\\";
    public const string HostilePath = "Trees/Odd <i>&\"/a,b;c\nsuccess=false.mp3";

    public Club()
    {
        foreach (var (place, title) in new[] { "Amber", "Birch", "Cedar", "Red Cedar" }.Index())
        {
            AddSong($"Trees/Grove/{place + 1}.mp3", place + 1, $"TIT2={title}", "TPE1=Trees", "TALB=Grove", $"TRCK={place + 1}");
        }

        AddSong(HostilePath, 5, $"TIT2={HostileTitle}", "TPE1=Oddity", "TALB=Odd");
        AddSong("Trees/Single, Part 2.mp3", 6, "TIT2=Single", "TPE1=Trees", "TALB=Singles");
        for (var song = 7; song <= SongCount; song++)
        {
            AddSong($"Wallpaper/{song:D2}.mp3", song, $"TIT2=Pattern {song}", "TPE1=Wallpaper", "TALB=Rolls");
        }

        Agent.Start(Settings());
    }

    public Agent Agent { get; } = new() { Http = $"{Ports.Free()}" };

    /// <summary>It may write. Its players are the patio and then the hall.</summary>
    public IPEndPoint Bemix { get; } = Ports.Free();

    public IPEndPoint BemixReader { get; } = Ports.Free();

    /// <summary>It may request, and admits 127.0.0.1 alone.</summary>
    public IPEndPoint Acoustics { get; } = Ports.Free();

    public IPEndPoint AcousticsReader { get; } = Ports.Free();

    public NetSnmp Patio => Agent.Snmp with { Credentials = "-v2c -c private@patio" };

    private IPEndPoint Qsonix { get; } = Ports.Free();

    public static string[] Bearer(string name) => ["-H", $"Authorization: Bearer {WebShop.TokenOf(name)}"];

    /// <summary>The status is 0 if the server has hung up.</summary>
    public static CurlReply Curl(string url, params string[] options)
    {
        string[] always = ["-q", "--silent", "--noproxy", "*", "--globoff", "--path-as-is", "-w", "%{stderr}%{http_code} %{content_type}"];
        var result = Tool.Run("curl", [.. always, .. options, url]);
        var written = result.Errors.TrimEnd('\n').Split(' ', 2);
        return new CurlReply(int.Parse(written[0], provider: null), written[1], result.Output);
    }

    /// <summary>The hall and the patio, idle and empty.</summary>
    public void Reset()
    {
        foreach (var zone in new[] { Agent.Snmp, Patio })
        {
            zone.Set("jbQueueAction.0 = clear jbPlayState.0 = playing jbQueueOrder.0 = fifo");
        }
    }

    public void Reload(bool hasQsonix = true, string annsAccess = "request")
    {
        var before = Reloads();
        Settings(hasQsonix, annsAccess);
        Agent.Process.Send(Signal.Hangup);
        Agent.WaitUntil(() => Reloads() > before);
    }

    public void Dispose() => Agent.Dispose();

    private static string Controller(string protocol, IPEndPoint listen, string more = "") =>
        $"[[controller]]\nprotocol = '{protocol}'\nlisten = 'tcp:{listen}'\n{more}\n";

    private int Reloads() => Agent.Process.All.Split("Reloaded").Length;

    private void AddSong(string path, int seed, params string[] tags) =>
        Agent.With(path, [.. Id3.V23(tags), .. Media.SilentMp3(frames: seed <= 6 ? 10_000 : 50, seed)]);

    private string[] Settings(bool hasQsonix = true, string annsAccess = "request") => Agent.Settings($$"""
        zone = [{ name = "hall" }, { name = "patio", output = "null" }]
        [web]
        hosts = ["jukebox.test"]
        {{WebAgent.Accounts.Replace("\"ann\"", "\"dora\"", StringComparison.Ordinal)}}
        {{WebShop.Token("boss", "access = 'write'")}}
        {{WebShop.Token("ann", $"access = '{annsAccess}'")}}
        {{WebShop.Token("bob", "access = 'request'")}}
        {{WebShop.Token("cy", "access = 'request'\nrequest_limit = 1")}}
        {{WebShop.Token("gardener", "access = 'write'\nzones = ['patio']")}}
        {{Controller("bemix", Bemix, "access = 'write'\nzones = ['patio', 'hall']")}}
        {{Controller("bemix", BemixReader)}}
        {{Controller("acoustics", Acoustics, "access = 'request'\nfrom = ['127.0.0.1']")}}
        {{Controller("acoustics", AcousticsReader)}}
        {{(hasQsonix ? Controller("qsonix", Qsonix, "from = ['127.0.0.1']") : "")}}
        """);
}
