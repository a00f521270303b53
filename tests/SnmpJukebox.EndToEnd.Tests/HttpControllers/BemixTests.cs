namespace SnmpJukebox.EndToEnd.Tests.HttpControllers;

[Collection(nameof(Club))]
public sealed class BemixTests
{
    private readonly Club _club;

    public BemixTests(Club club)
    {
        _club = club;
        club.Reset();
    }

    private NetSnmp Snmp => _club.Agent.Snmp;

    [Fact]
    public void PlaylistThatIsFilledAndLoaded_PlaysOnThatPlayerAlone()
    {
        var id = Create("Friday, late");
        Ask($"add?playlistId={id}&song=/Trees/Grove/3.mp3");
        Ask($"add?playlistId={id}&song=/Trees/Grove/1.mp3");
        Ask($"add?playlistId={id}&song=%2FTrees%2FSingle%2C+Part%202.mp3");
        Ask($"remove?playlistId={id}&index=1");
        Assert.Equal(
            [$"id={id}", "name=Friday, late", "song0=/Trees/Grove/3.mp3", "song1=/Trees/Single, Part 2.mp3", "success=true"],
            Ask($"playlist?playlistId={id}"));
        Assert.Equal("3|6", Snmp.Column($"jbPlaylistEntrySongId.{id}"));
        Assert.Equal([$"playlistIds={id},", "name0=Friday, late", "success=true"], Ask("playlists?"));

        (string Command, string Effect)[] conversation =
        [
            ($"loadList?playerId=1&playlistId={id}", "stopped|3"),
            ("play?playerId=1", "playing|3"),
            ("next?playerId=1", "playing|6"),
            ($"loadList?playerId=1&playlistId={id}", "playing|3"),
            ("previous?playerId=1", "playing|6"),
            ("pause?playerId=1", "paused|6"),
            ("stop?playerId=1", "stopped|6"),
        ];
        foreach (var (command, effect) in conversation)
        {
            Assert.Contains($"state={effect.Split('|')[0]}", Ask(command));
            Assert.Equal((command, effect), (command, _club.Patio.Get("jbPlayState.0 jbCurrentSongId.0")));
        }

        var player = Ask("player?playerId=1");
        Assert.Equal(["id=1", "name=patio", "state=stopped", "position=0", "song0=/Trees/Single, Part 2.mp3"], player[..5]);
        Assert.Equal("idle", Snmp.Get("jbPlayState.0"));
        Assert.Equal(["playlistIds=", "success=true"], Ask($"delete?playlistId={id}"));
        Assert.Empty(Snmp.Walk("jbPlaylistName"));
    }

    [Fact]
    public void BrowseAndPlayers_ListInPlainText()
    {
        var reply = Club.Curl($"http://{_club.Bemix}/browse?output=client&dir=/Trees");

        Assert.StartsWith("text/plain", reply.ContentType);
        Assert.Equal(["dir0=/Trees/Grove", "dir1=/Trees/Odd <i>&\"", "file0=/Trees/Single, Part 2.mp3", "success=true"], reply.Lines);
        Assert.Equal(["dir0=/Trees", "dir1=/Wallpaper", "success=true"], Ask("browse?dir=/"));
        Assert.Equal(["playerIds=1,2,", "name0=patio", "name1=hall", "success=true"], Ask("players?"));
    }

    [Fact]
    public void PathWithANewline_StaysOneFieldAndIsFoundAgain()
    {
        var id = Create("<script>");
        var folder = $"browse?dir={Uri.EscapeDataString("/Trees/Odd <i>&\"")}";
        var listed = Ask(folder);
        Assert.Equal([$"file0=/{Club.HostilePath.Replace('\n', '\u240A')}", "success=true"], listed);

        Ask($"add?playlistId={id}&song={Uri.EscapeDataString(listed[0]["file0=".Length..])}");

        Assert.Equal("5", Snmp.Column($"jbPlaylistEntrySongId.{id}"));
        Assert.All(new[] { folder, $"playlist?playlistId={id}", "playlists?", "player?playerId=1" }, command =>
        {
            var page = Club.Curl($"http://{_club.Bemix}/{command}&output=html").Body;
            Assert.Contains("&lt;script&gt;", page);
            Assert.DoesNotMatch("<script>|<i>", page);
        });
        Ask($"delete?playlistId={id}");
    }

    [Fact]
    public void BadCommands_FailWithACommentAndChangeNothing()
    {
        var id = Create("Empty");
        (string Command, string Comment)[] cases =
        [
            ("players?playerId=9", "playerId not found"),
            ("stop?playerId=0", "playerId not found"),
            ("stop?playerId=3", "playerId not found"),
            ("stop?playerId=-1", "playerId must be a whole number"),
            ("stop?", "playerId is missing"),
            ("eject?playerId=1", "command not found"),
            ("stop?playerId=1&output=xml", "output must be html or client"),
            ("next?playerId=1", "That cannot be done now."),
            ("loadList?playerId=1&playlistId=77", "playlistId not found"),
            ($"loadList?playerId=1&playlistId={id}", "Nothing with songs has that id."),
            ("delete?playlistId=77", "playlistId not found"),
            ("create?name=EMPTY", "name is taken"),
            ("create?name=a%0Ab", "A playlist's name is 1 to 255 bytes on one line."),
            ($"remove?playlistId={id}&index=0", "index not found"),
            ($"add?playlistId={id}&song=/Trees/../Trees/Grove/1.mp3", "song not found"),
            ($"add?playlistId={id}&song={_club.Agent.Music}/Trees/Grove/1.mp3", "song not found"),
            ("browse?dir=/..", "dir not found"),
        ];

        Assert.All(cases, each => Assert.Equal([$"comment={each.Comment}", "success=false"], Ask(each.Command)));
        Assert.Contains("success=false", Club.Curl($"http://{_club.Bemix}/stop?playerId=1").Lines);
        Assert.Equal(405, Club.Curl($"http://{_club.Bemix}/stop?playerId=1&output=client", "--head").Status);
        Assert.Equal("idle|idle", Snmp.Column("jbZoneState"));
        Assert.Equal("0", Snmp.Column("jbPlaylistSongCount"));
        Ask($"delete?playlistId={id}");
    }

    [Fact]
    public void ControllerThatMayOnlyRead_LooksAndChangesNothing()
    {
        var server = $"http://{_club.BemixReader}";

        Assert.Contains("name=hall", Club.Curl($"{server}/player?output=client&playerId=1").Lines);
        Assert.Contains("success=false", Club.Curl($"{server}/stop?output=client&playerId=1").Lines);
        Assert.Contains("success=false", Club.Curl($"{server}/create?output=client&name=Mine").Lines);
        Assert.Equal("idle", Snmp.Get("jbPlayState.0"));
        Assert.Empty(Snmp.Walk("jbPlaylistName"));
    }

    private string[] Ask(string command)
    {
        var reply = Club.Curl($"http://{_club.Bemix}/{command}&output=client");
        Assert.Equal(200, reply.Status);
        return reply.Lines;
    }

    private string Create(string name) => Ask($"create?name={Uri.EscapeDataString(name)}")[0]["id=".Length..];
}
