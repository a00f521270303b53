using System.Text.Json.Nodes;

namespace SnmpJukebox.EndToEnd.Tests.HttpControllers;

[Collection(nameof(Club))]
public sealed class AcousticsTests
{
    private readonly Club _club;

    public AcousticsTests(Club club)
    {
        _club = club;
        club.Reset();
    }

    private NetSnmp Snmp => _club.Agent.Snmp;

    private string Queue => _club.Agent.Songs();

    private string Script => $"http://{_club.Acoustics}/json.pl";

    [Fact]
    public void VotesByGetAndPost_QueueSongsAndShowInTheState()
    {
        var before = DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        Ask("mode=vote;song_id=2;song_id=5", "ann");
        Assert.Equal(200, Club.Curl(Script, [.. Club.Bearer("bob"), "--data", "mode=vote&song_id=5&song_id=1"]).Status);
        Ask("mode=vote&song_id=5", "ann");
        Ask("mode=volume&value=37", "boss");

        var state = Ask("mode=unheard-of", "ann");

        Assert.Equal(("2 5 1", "0|1|0", "37"), (Queue, Snmp.Column("jbQueueVotes"), Snmp.Get("jbZoneVolume.1")));
        Assert.Equal("ann true", $"{state["who"]} {state["can_skip"]}");
        var player = state["player"]!;
        Assert.Equal("hall 37 2", $"{player["player_id"]} {player["volume"]} {player["song_id"]}");
        Assert.InRange((long)player["song_start"]!, before - 2, DateTimeOffset.UtcNow.ToUnixTimeSeconds());
        Assert.Equal(
            """{"song_id":2,"title":"Birch","artist":"Trees","album":"Grove","track":2,"length":360,"""
            + "\"path\":\"Trees/Grove/2.mp3\",\"who\":[\"ann\"]}",
            state["now_playing"]!.ToJsonString());
        var next = state["playlist"]![0]!;
        Assert.Equal("5 1", Ids(state["playlist"]!));
        Assert.Equal((Club.HostileTitle, Club.HostilePath), ($"{next["title"]}", $"{next["path"]}"));
        Assert.Equal("""["ann","bob"]""", next["who"]!.ToJsonString());
    }

    [Fact]
    public void StartStopAndSkip_AreForThoseWhoMay()
    {
        Assert.Equal(403, Status("mode=skip", "boss"));
        Ask("mode=vote&song_id=1&song_id=2&song_id=3", "ann");
        Assert.False((bool)Ask("", "bob")["can_skip"]!);
        Assert.All(new[] { "skip", "stop", "start", "volume&value=1" }, mode => Assert.Equal(403, Status($"mode={mode}", "bob")));

        var stopped = Ask("mode=stop", "boss");
        Assert.Equal(("stopped", null, "1 2 3"), (Snmp.Get("jbPlayState.0"), stopped["now_playing"], Ids(stopped["playlist"]!)));
        Ask("mode=start", "boss");
        var before = DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        Ask("mode=skip", "ann");
        Ask("mode=skip", "boss");

        Assert.Equal("playing|3", Snmp.Get("jbPlayState.0 jbCurrentSongId.0"));
        var history = Ask("mode=history&amount=2");
        Assert.Equal(("2 1", """["ann"]"""), (Ids(history), history[0]!["who"]!.ToJsonString()));
        Assert.InRange((long)history[0]!["time"]!, before, DateTimeOffset.UtcNow.ToUnixTimeSeconds());
    }

    [Fact]
    public void Unvote_TakesBackSomeOrAll_AndASongThatOthersBackStays()
    {
        Ask("mode=vote&song_id=6&song_id=1&song_id=2&song_id=3&song_id=4", "ann");
        Ask("mode=vote&song_id=2&song_id=3&song_id=5", "bob");

        Ask("mode=unvote&song_id=1&song_id=2", "ann");
        Assert.Equal(("6 2 3 4 5", "ann|bob|ann|ann|bob"), (Queue, Snmp.Column("jbQueueRequester")));
        Assert.Equal(403, Status("mode=unvote&purge=ann", "bob"));
        Ask("mode=unvote&song_id=0&song_id=2", "bob");
        Assert.Equal(("6 3 4", "0|0|0"), (Queue, Snmp.Column("jbQueueVotes")));
        Ask("mode=vote&song_id=5", "bob");
        Ask("mode=unvote&purge=ann", "boss");
        Assert.Equal("6 5", Queue);
        Ask("mode=unvote", "bob");
        Assert.Equal("6", Queue);
    }

    [Fact]
    public void RequestLimit_HoldsForVotesAndForSongsThatPassOn()
    {
        Ask("mode=vote&song_id=6&song_id=1", "bob");
        Assert.Equal(409, Status("mode=vote&song_id=2&song_id=3", "cy"));
        Ask("mode=vote&song_id=2", "cy");
        Ask("mode=vote&song_id=2", "bob");
        Assert.Equal("6 1 2", Queue);

        Ask("mode=unvote", "cy");

        Assert.Equal("6 1", Queue);
    }

    [Fact]
    public void ReorderingOwnVotes_MovesNobodyElsesSong()
    {
        Ask("mode=vote&song_id=6&song_id=1", "ann");
        Ask("mode=vote&song_id=5", "bob");
        Ask("mode=vote&song_id=2&song_id=3&song_id=4&song_id=5", "ann");

        Ask("mode=vote_to_top&song_id=3", "ann");
        Assert.Equal("6 3 5 1 2 4", Queue);
        Assert.Equal(404, Status("mode=vote_to_top&song_id=5", "ann"));

        Wait.Until(() => Ids(Ask("mode=shuffle_votes", "ann")["playlist"]!) != "3 5 1 2 4");
        Assert.Matches("^6 . 5 ", Queue);
        Assert.Equal("123456", string.Concat(Queue.Split(' ').Order()));
    }

    [Fact]
    public void QueueInOrderOfVotes_KeepsThatOrder()
    {
        Snmp.Set("jbQueueOrder.0 = votes");
        Ask("mode=vote&song_id=6&song_id=1&song_id=2&song_id=3", "ann");
        Ask("mode=vote&song_id=2", "bob");

        Ask("mode=vote_to_top&song_id=3", "ann");
        Assert.Equal("6 2 3 1", Queue);
        Ask("mode=vote&song_id=1", "cy");
        Ask("mode=unvote", "bob");
        Assert.Equal("6 1 2 3", Queue);
    }

    [Theory]
    [InlineData("search&field=title&value=CEDA", "3 4")]
    [InlineData("select&field=title&value=cedar", "3")]
    [InlineData("select&field=title&value=ceda", "")]
    [InlineData("search&field=artist&value=ddit", "5")]
    [InlineData("search&field=album&value=rov", "1 2 3 4")]
    [InlineData("search&field=any&value=a%3Bb%26c", "5")]
    [InlineData("search&field=path&value=Part+2.mp3", "6")]
    [InlineData("select&field=path&value=Trees/Grove/2.mp3", "2")]
    [InlineData("search&field=path&value=../", "")]
    [InlineData("search&field=song_id&value=9", "9 19 29 39 49")]
    [InlineData("select&field=song_id&value=9", "9")]
    public void Search_Finds(string query, string ids) => Assert.Equal(ids, Ids(Ask($"mode={query}")));

    [Fact]
    public void Lists_HaveTheirUsualLengthsAndOrders()
    {
        Assert.Equal(20, Ids(Ask("mode=random")).Split(' ').Distinct().Count());
        Assert.NotEqual(Ids(Ask("mode=random")), Ids(Ask("mode=random")));
        Assert.Equal(Club.SongCount, Ask("mode=random&amount=4000000000").AsArray().Count);
        Assert.Equal(50, Ask("mode=recent").AsArray().Count);
        Assert.Equal("""["Grove","Odd","Rolls","Singles"]""", Ask("mode=browse&field=album").ToJsonString());
        Assert.Equal("""["Oddity","Trees","Wallpaper"]""", Ask("mode=browse&field=artist").ToJsonString());

        _club.Agent.Request([.. Enumerable.Repeat(1, 30)]);
        Snmp.Set("jbSkip.0 = 29");
        Assert.Equal(25, Ask("mode=history").AsArray().Count);

        _club.Agent.With("Wallpaper/new.mp3", Media.SilentMp3(frames: 50, seed: 99));
        _club.Agent.WaitUntil(() => $"{Ask("mode=recent&amount=1")[0]!["path"]}" == "Wallpaper/new.mp3");
        File.Delete(_club.Agent.Folder["music/Wallpaper/new.mp3"]);
        _club.Agent.WaitUntil(() => Snmp.Get("jbSongCount.0") == $"{Club.SongCount}");
    }

    [Fact]
    public void BadParameters_GetAnHttpErrorAndChangeNothing()
    {
        (string Query, int Status)[] cases =
        [
            ("vote&song_id=1&song_id=9999", 404), ("vote&song_id=1&song_id=x", 400), ("vote", 400), ("volume&value=101", 400),
            ("vote&song_id=1&player_id=attic", 404), ("search&field=password&value=a", 400), ("browse&field=title", 400),
        ];

        Assert.All(cases, each => Assert.Equal(each.Status, Status($"mode={each.Query}", "boss")));
        Assert.Equal(415, Club.Curl(Script, "--form", "mode=vote", "--form", "song_id=1").Status);
        Assert.Equal(404, Club.Curl($"http://{_club.Acoustics}/index.html?mode=vote&song_id=1").Status);
        Assert.Equal("", Queue);
    }

    [Fact]
    public void PeerWhoMayOnlyRead_IsNobodyAndGets403()
    {
        var script = $"http://{_club.AcousticsReader}/json.pl";
        _club.Agent.Request(1, 2);
        string[] modes = ["start", "stop", "skip", "volume;value=1", "vote;song_id=3", "unvote", "shuffle_votes", "vote_to_top;song_id=2"];

        Assert.StartsWith("""{"who":null,"can_skip":false,""", Club.Curl(script).Body);
        Assert.All(modes, mode => Assert.Equal(403, Club.Curl($"{script}?mode={mode}").Status));
        Assert.Equal(("1 2", "playing"), (Queue, Snmp.Get("jbPlayState.0")));
    }

    [Fact]
    public void BelowWrite_NoAddressOrCommunityIsShown()
    {
        _club.Agent.Request(1, 2);
        Ask("mode=vote&song_id=2");

        Assert.Equal("""["someone","you"]""", Ask("")["playlist"]![0]!["who"]!.ToJsonString());
        Assert.Equal("""["someone","someone"]""", Ask("", "ann")["playlist"]![0]!["who"]!.ToJsonString());
        Assert.Equal("acoustics at 127.0.0.1", $"{Ask("", "boss")["playlist"]![0]!["who"]![1]}");
        Snmp.Set("jbSkip.0 = 1");
        Assert.DoesNotMatch("127|community|private", $"{Ask("")}{Ask("mode=history")}");
    }

    [Fact]
    public void AccountsAndTokens_HaveTheirOwnRights()
    {
        var jar = _club.Agent.Folder["cookies"];
        Assert.Equal(200, Club.Curl($"{Script}?mode=volume&value=12", "-u", $"dora:{WebAgent.Password}", "-c", jar).Status);
        Assert.StartsWith("""{"who":"dora",""", Club.Curl(Script, "-b", jar).Body);
        Assert.Equal(403, Club.Curl($"{Script}?mode=vote&song_id=1", "-u", "dora:wrong").Status);
        Assert.Equal(403, Status("mode=vote&song_id=1", "nobody"));

        Ask("mode=volume&value=13", "gardener");
        Assert.Equal(404, Status("player_id=hall", "gardener"));
        Assert.Equal("12|13", Snmp.Column("jbZoneVolume"));

        _club.Reload(annsAccess: "read");
        var afterReload = Status("mode=vote&song_id=1", "ann");
        _club.Reload();
        Assert.Equal((403, ""), (afterReload, Queue));
    }

    private static string Ids(JsonNode songs) => string.Join(' ', songs.AsArray().Select(song => song!["song_id"]));

    private CurlReply Send(string query, string? token) => Club.Curl($"{Script}?{query}", token is null ? [] : Club.Bearer(token));

    private int Status(string query, string token) => Send(query, token).Status;

    private JsonNode Ask(string query, string? token = null)
    {
        var reply = Send(query, token);
        Assert.True(reply is { Status: 200, ContentType: "application/json" }, $"{query}: {reply}");
        return JsonNode.Parse(reply.Body)!;
    }
}
