namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>Whatever reorders the queue, a manager that knows only the draft sees rising indexes in play order, none of them used twice.</summary>
public sealed class OrderTests : IDisposable
{
    private readonly Agent _agent = new();

    public OrderTests()
    {
        for (var song = 1; song <= 6; song++)
        {
            _agent.With($"{song}.mp3", [.. Id3.V23($"TALB={(song <= 3 ? "A" : "B")}", $"TRCK={song}"), .. Media.SilentMp3(frames: 5000, seed: song)]);
        }

        _agent.Start(_agent.Settings(SecurityTests.Credentials + "[[community]]\nname = 'guests'\naccess = 'request'")).Request(1, 2, 3);
    }

    [Theory]
    [InlineData("next", "1=1 4=4 5=5 6=6 7=2 8=3")]
    [InlineData("now", "4=4 5=5 6=6 7=2 8=3")]
    [InlineData("replace", "4=4 5=5 6=6")]
    [InlineData("end", "1=1 2=2 3=3 4=4 5=5 6=6")]
    public void Album_GoesToItsPlace(string place, string expected)
    {
        Assert.Equal("noAccess", Guest(1).TrySet(Agent.Asking(2, "next", "album")).Split(' ')[0]);

        _agent.Snmp.Set(Agent.Asking(2, place, "album"));

        Assert.Equal(expected, _agent.Queue);
    }

    [Fact]
    public void MovesSkipsAndClearing_KeepTheRowsInPlayOrder()
    {
        Step("jbQueuePosition.2 = 3", "1=1 3=3 4=2");
        Step("jbQueuePosition.4 = 1", "4=2 5=1 6=3");
        Step("jbSkip.0 = 2", "6=3");
        Step("jbSkip.0 = -1", "7=1 8=3");
        Step("jbSkip.0 = -1", "9=2 10=1 11=3");
        Assert.All(["jbSkip.0 i -1", "jbSkip.0 i 4", "jbQueuePosition.9 u 4"], bindings => Assert.StartsWith("inconsistentValue", _agent.Snmp.TrySet(bindings)));
        Assert.Equal("1|2|3", _agent.Snmp.Column("jbQueuePosition"));
        Step("jbQueueAction.0 = clearWaiting", "9=2");
        Step("jbPlayState.0 = paused", "9=2");
        Step("jbQueueAction.0 = clear", "");

        Assert.Equal(("2|1|2", "skipped|skipped|skipped"), (_agent.Snmp.Column("jbHistorySongId"), _agent.Snmp.Column("jbHistoryEnding")));
        Assert.Equal("idle|none", _agent.Snmp.Get("jbPlayState.0 jbQueueAction.0"));

        void Step(string bindings, string expected)
        {
            _agent.Snmp.Set(bindings);
            Assert.Equal(expected, _agent.Queue);
        }
    }

    [Fact]
    public void Shuffles_LeaveThePlayingRowAndLoseNothing()
    {
        _agent.Request(4, 5, 6);

        _agent.WaitUntil(() => Shuffled("shuffleAlbums") is var songs && (songs == "1|4|5|6|2|3" || (songs == "1|2|3|4|5|6" ? false : throw new InvalidDataException(songs))));
        _agent.WaitUntil(() => Shuffled("shuffle") != "1|4|5|6|2|3");

        Assert.StartsWith("1=1 ", _agent.Queue);
        Assert.Equal(["1", "2", "3", "4", "5", "6"], _agent.Snmp.Column("auQueueSongId").Split('|').Order());

        string Shuffled(string action)
        {
            _agent.Snmp.Set($"jbQueueAction.0 = {action}");
            return _agent.Snmp.Column("auQueueSongId");
        }
    }

    [Fact]
    public void Votes_CountOnceForEachVoterAndMoveASongOnlyInThatOrder()
    {
        _agent.Request(4);
        Guest(1).Set(Agent.Asking(4, "vote"));
        Guest(1).Set(Agent.Asking(4, "vote"));
        Assert.Equal(("1|2|3|4", "0|0|0|1"), SongsAnd("jbQueueVotes"));

        _agent.Snmp.Set("jbQueueOrder.0 = votes");
        Guest(1).Set(Agent.Asking(3, "vote"));
        Guest(2).Set(Agent.Asking(4, "vote"));
        Assert.Equal(("1|4|3|2", "0|2|1|0"), SongsAnd("jbQueueVotes"));

        Guest(1).Set(Agent.Asking(3, "unvote"));
        Assert.Equal(("1|4|2|3", "0|2|0|0"), SongsAnd("jbQueueVotes"));
        Assert.StartsWith("inconsistentValue", Guest(1).TrySet(Agent.Asking(6, "vote")));
    }

    [Fact]
    public void FairOrder_LetsRequestersTakeTurns()
    {
        _agent.Snmp.Set("jbQueueOrder.0 = fair");

        Guest(1).Set(Agent.Asking(2, kind: "album"));
        (_agent.Snmp with { Credentials = SecurityTests.Dj }).Set(Agent.Asking(1));

        Assert.Equal("1|4|1|2|5|3|6", _agent.Snmp.Column("auQueueSongId"));
        Assert.StartsWith("community 1 at 127.0.0.1|community 2 at 127.0.1.1|dj|", _agent.Snmp.Column("jbQueueRequester"));
    }

    [Fact]
    public void EverythingThatWasSet_OutlivesACrash()
    {
        Guest(1).Set(Agent.Asking(3, "vote") + " jbSearchText.4 s mp3 jbSearchStatus.4 = createAndGo");
        _agent.Snmp.Set("jbSkip.0 = 1 jbPlaylistName.2 s Mix jbPlaylistSaveQueue.2 = save jbPlaylistStatus.2 = createAndGo");
        _agent.Snmp.Set("jbPlayState.0 = paused jbPosition.0 = 5000 jbMute.0 = true jbRepeat.0 = all jbQueueOrder.0 = votes jbAutoplay.0 = playlist jbAutoplayPlaylist.0 = 2");
        _agent.Snmp.Set("jbReplayGain.0 = album jbCrossfade.0 = 700 jbDeadAirSeconds.0 = 9 jbStageEnabled.3 = false");
        var before = Stored();

        _agent.Process.Stop(Signal.Kill);
        _agent.Start("--config", _agent.Folder["settings.toml"]);

        Assert.Equal(before, Stored());

        string[] Stored() => [.. _agent.Snmp.Walk("jbPlayer"), .. _agent.Snmp.Walk("jbTables").Where(line => !line.StartsWith("jbZone", StringComparison.Ordinal))];
    }

    public void Dispose() => _agent.Dispose();

    private NetSnmp Guest(int number) => _agent.Snmp with { Credentials = $"-v2c -c guests --clientaddr=127.0.1.{number}" };

    private (string, string) SongsAnd(string column) => (_agent.Snmp.Column("auQueueSongId"), _agent.Snmp.Column(column));
}
