namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>The routes behind the page's lists, playlists and guests' view.</summary>
public sealed class WebBrowsingTests : IDisposable
{
    // Each song is 20,000 frames of 1,152 samples, at 32 kHz.
    private const double SongSeconds = 20_000 * 1152 / 32_000.0;

    private readonly WebShop _shop = new();

    public void Dispose() => _shop.Dispose();

    [Fact]
    public void Library_OpensFromArtistToAlbumsToNumberedTracks()
    {
        byte[] side = [.. Id3.V23("TIT2=Dawn", "TPE1=Trees", "TALB=Été", "TRCK=B2", "TYER=1971"), .. Media.SilentMp3(100, 9)];
        _shop.Agent.With("Trees/Summer/dawn.mp3", side);
        var api = _shop.Start().Guest;

        var artist = api.Column("search/artists?q=TREE", "id");
        var album = api.Column("search/albums?q=ete+trees", "id");
        var song = api.Get($"albums/{album}/songs")["items"]![0]!;

        Assert.Equal("Grove|Été", api.Column($"artists/{artist}/albums", "name"));
        Assert.Equal("1971 1", $"{api.Get($"albums/{album}")["year"]} {api.Get($"albums/{album}")["discs"]}");
        Assert.Equal($"B 2 {album} {artist}", $"{song["side"]} {song["track"]} {song["albumId"]} {song["artistId"]}");
        Assert.Equal("1|1|1|1", api.Column("search?q=grove", "cover"));
        Assert.Equal("", api.Column("search/albums?q=+", "id"));
        api.Send("GET albums/99").AssertRefused(404, "no such album");
    }

    [Fact]
    public void Request_GivesTheIndexThatItsEntryEndsUpWith()
    {
        _shop.Start(WebShop.Token("ann", "access = 'write'") + WebShop.Token("bob", "access = 'request'"));
        var (ann, bob) = (_shop.Bearer("ann"), _shop.Bearer("bob"));
        ann.Send("PATCH zones/hall", """{"order":"fair"}""").Succeeded();
        ann.Send("POST zones/hall/requests", """{"id":1,"kind":"album"}""").Succeeded();

        var index = bob.Send("POST zones/hall/requests", """{"id":3}""").Succeeded()["index"];

        Assert.Equal($"{index}", bob.Get("zones/hall/mine")["entries"]![0]!["index"]!.ToString());
        Assert.Equal("ann|bob|ann|ann|ann", ann.Column("zones/hall/queue", "requester"));
    }

    [Fact]
    public void Guest_LearnsWhereTheirSongStandsAndNothingOfOthers()
    {
        _shop.Start($"guest = 'request'\nguest_limit = 3\n{WebShop.Token("ann", "access = 'write'")}");
        var guest = _shop.Guest;
        _shop.Agent.Request(1, 2);
        guest.Send("POST zones/hall/requests", """{"id":3}""").Succeeded();

        var mine = guest.Get("zones/hall/mine");

        Assert.Equal("2 3", $"{mine["requestsLeft"]} {mine["entries"]![0]!["position"]}");
        Assert.InRange((double)mine["entries"]![0]!["startsIn"]!, SongSeconds, 2 * SongSeconds + 1);
        Assert.InRange((double)guest.Get("zones/hall")["queueSeconds"]!, 2 * SongSeconds, 3 * SongSeconds + 1);
        Assert.Equal("someone|guest", guest.Column("zones/hall/queue?waiting=true", "requester"));
        Assert.Contains("127.0.0.1", _shop.Bearer("ann").Column("zones/hall/queue", "requester"));
        Assert.Null(guest.Get("zones/hall")["output"]);

        _shop.Agent.Snmp.Set("jbSkip.0 = 1 jbPlayState.0 = paused");
        Assert.Equal("someone", guest.Column("zones/hall/history", "requester"));
        Assert.Null(guest.Get("zones/hall/mine")["entries"]![0]!["startsIn"]);
    }

    [Fact]
    public void PlaylistsFoldersAndStages_EachChangeGivesAnSnmpsetLineThatDoesTheSame()
    {
        using var twin = new WebShop().Start();
        var api = _shop.Start().Guest;
        var environment = new Dictionary<string, string>(twin.Agent.Snmp.Environment)
        {
            ["COMMUNITY"] = "private",
            ["MIBDIRS"] = "mibs:mibs/base",
        };
        (string Line, string? Body)[] changes =
        [
            ("POST playlists", """{"name":"First"}"""),
            ("PATCH playlists/1", """{"name":"Second"}"""),
            ("POST playlists/1/entries", """{"id":1,"kind":"album"}"""),
            ("DELETE playlists/1/entries/2", null),
            ("PATCH playlists/1/entries/4", """{"position":1}"""),
            ("POST zones/hall/requests", """{"id":2}"""),
            ("POST zones/hall/folder-requests", """{"id":0,"place":"now"}"""),
            ("POST zones/hall/requests", """{"id":3,"place":"interrupt","seconds":400}"""),
            ("PATCH zones/hall/stages/8", """{"isOn":false}"""),
        ];

        foreach (var (line, body) in changes)
        {
            var snmpset = (string)api.Send(line, body).Succeeded()["snmpset"]!;
            var forTwin = snmpset.Replace($"{_shop.Agent.Address}", $"{twin.Agent.Address}", StringComparison.Ordinal);
            Tool.Run("sh", ["-c", forTwin], environment).Succeeded();
            Assert.Equal(StateOf(twin), StateOf(_shop));
        }

        Assert.Equal("3 1 2 3 4; Second: 4|1|3; off: tone", StateOf(_shop));
    }

    [Fact]
    public void ChangesThatCannotBeMade_AreRefusedWithASentence()
    {
        var api = _shop.Start().Guest;
        api.Send("POST playlists", """{"name":"First"}""").Succeeded();

        api.Send("POST playlists", """{"name":"first"}""").AssertRefused(409, "name is taken");
        api.Send("POST playlists/2/entries", """{"id":1}""").AssertRefused(404, "no such playlist");
        api.Send("POST playlists/1/entries", """{"id":99}""").AssertRefused(404, "not in the library");
        api.Send("POST zones/hall/folder-requests", """{"id":7}""").AssertRefused(404, "no such folder");
        api.Send("POST zones/hall/folder-requests", """{"id":0,"place":"vote"}""").AssertRefused(400, "end, next, now or replace");
        api.Send("POST zones/hall/requests", """{"id":1,"seconds":5}""").AssertRefused(400, "interrupt");
        api.Send("PATCH zones/hall/stages/9", """{"isOn":false}""").AssertRefused(409, "cannot be switched off");
        api.Send("PATCH zones/hall/stages/12", """{"isOn":false}""").AssertRefused(404, "no such stage");
        Assert.Equal("; First: ; off: ", StateOf(_shop));
    }

    [Fact]
    public void Emergency_IsListedUntilItIsCancelled()
    {
        var api = _shop.Start().Guest;
        api.Announce("""{"message":"beep","zones":"hall"}""");
        var id = api.Announce(WebShop.Endless);

        Assert.Equal([id], api.Get("emergencies").AsArray().Select(row => (int)row!["id"]!));
        api.Send($"DELETE announcements/{id}").Succeeded();
        _shop.Agent.WaitUntil(() => api.Get("emergencies").AsArray().Count == 0);
    }

    private static string StateOf(WebShop shop)
    {
        var snmp = shop.Agent.Snmp;
        var stagesOff = shop.Guest.Get("zones/hall")["stagesOff"];
        return $"{shop.Agent.Songs()}; {snmp.Column("jbPlaylistName")}: {snmp.Column("jbPlaylistEntrySongId")}; off: {stagesOff}";
    }
}
