namespace SnmpJukebox.EndToEnd.Tests.Qsonix;

/// <summary>The guide's commands, each over TCP and over a serial port.</summary>
public sealed partial class QsonixTests(QsonixHouse house) : IClassFixture<QsonixHouse>
{
    private const string AmberRoad = "{Amber Road}|Amber Road|{Ada Quill}|Ada Quill|1984|2";
    private const string GlassHours = "{Glass Hours}|Glass Hours|{Ada Quill}|Ada Quill|1989|1";
    private const string Harbour = "{Harbour}|Harbour|{Bo Marl}|Bo Marl|1992|1";
    private const string Zinc = "{Zinc}|Zinc|{Bo Marl}|Bo Marl|1992|1";
    private const string OnAmberRoad = "{Ada Quill}|Ada Quill|{Amber Road}|Amber Road|360|6:00";

    private QsonixPanel _panel = null!;

    public static TheoryData<string> Wires { get; } = ["tcp", "serial"];

    [Theory]
    [MemberData(nameof(Wires))]
    public void TransportCommands_ActOnTheZoneOfThatNumber(string wire)
    {
        _panel = house.Panel(wire);

        Sets("Cue 1 75", "jbPosition.0", "75000");
        Sets("Play 1", "jbPlayState.0", "playing");
        Sets("pausetoggle 0", "jbPlayState.0", "paused");
        Sets("PauseToggle 1", "jbPlayState.0", "playing");
        Sets("PauseSet 1 ON", "jbPlayState.0", "paused");
        Sets("PauseSet 1 off", "jbPlayState.0", "playing");
        Sets("Stop 1", "jbPlayState.0 jbPosition.0", "stopped|0");
        Queues("Next 1", "2|3|4");
        Queues("Next 1 2", "4");
        Queues("Previous 1", "3|4");
        Queues("Previous 1 2", "1|2|3|4");
        Sets("PlaySeq 1 2", "jbPlayState.0 jbCurrentSongId.0", "playing|3");
        Queues("Preview 1 1", "1|3|4");
        house.Agent.Process.WaitFor("requested song 1 (interrupt, 15 s)");
        Queues("Next 1", "3|4");
        Sets("Shutdown", "jbPlayState.0", "stopped");
        Assert.Equal(("stopped", "idle"), (house.Bar.Get("jbPlayState.0"), house.Zone("hall").Get("jbPlayState.0")));
    }

    [Theory]
    [MemberData(nameof(Wires))]
    public void VolumeMuteAndRepeat_AreSetAndStopAtTheirEnds(string wire)
    {
        _panel = house.Panel(wire);

        Sets("Volume 2 35", "auHwCtlVolume.0", "50");
        Assert.Equal("35", house.Bar.Get("auHwCtlVolume.0"));
        Sets("VolumeUp 1 70", "auHwCtlVolume.0", "100");
        Sets("VolumeDown 1 45", "auHwCtlVolume.0", "55");
        Sets("VolumeDown 1 70", "auHwCtlVolume.0", "0");
        Sets("MuteToggle 1", "jbMute.0", "true");
        Sets("MuteToggle 1", "jbMute.0", "false");
        Sets("MuteSet 1 On", "jbMute.0", "true");
        Sets("RepeatToggle 1", "jbRepeat.0", "all");
        Sets("RepeatToggle 1", "jbRepeat.0", "off");
        Sets("RepeatSet 1 On", "jbRepeat.0", "all");
    }

    [Theory]
    [MemberData(nameof(Wires))]
    public void QueueCommands_PutEachKindInEachPlace(string wire)
    {
        _panel = house.Panel(wire);

        Queues("MoveItemPlaylist NP1 3 1", "1|4|2|3");
        Queues("RemoveItemPlaylist np1 2", "1|4|3");
        Queues("QueueItem 1 Next Track 5", "1|5|4|3");
        Queues("QueueItem 1 2 Album {Amber Road}", "1|5|1|2|4|3");
        Queues("QueueItem 1 Clear Genre {Folk}", "4|5");
        Queues("QueueItem 1 Now Playlist {Morning}", "1|2|5");
        Queues("QueueItem 1 0 Track 3", "3|1|2|5");
        Queues("QueueItem 1 99 Track 4", "3|1|2|5|4");
        Queues("NowPlaying 1 ClearPlayed", "3|1|2|5|4");
        Queues("NowPlaying 1 ClearAll", "");

        _panel.Ask([.. Enumerable.Repeat(house.WithIds("QueueItem 1 End Artist {Ada Quill}"), 9)]);
        var before = house.Queue;
        _panel.Ask("Shuffle 1");
        var after = house.Queue;
        Assert.NotEqual(before, after);
        Assert.Equal((before[0], string.Concat(before.Order())), (after[0], string.Concat(after.Order())));
    }

    [Theory]
    [MemberData(nameof(Wires))]
    public void PlaylistCommands_EditAStoredPlaylist(string wire)
    {
        _panel = house.Panel(wire);

        Edits("QueueItemPlaylist 1 End Artist {Bo Marl}", "1|2|4|5");
        Edits("MoveItemPlaylist 1 0 2", "2|4|1|5");
        Edits("RemoveItemPlaylist 1 1", "2|1|5");
        Edits("QueueItemPlaylist 1 Clear Track 99", "2|1|5");
        Edits("QueueItemPlaylist 1 Clear Genre {Jazz}", "1|2|3");

        void Edits(string command, string songs)
        {
            Says(command, "");
            Assert.Equal(songs, house.Patio.Column("jbPlaylistEntrySongId.1"));
        }
    }

    [Theory]
    [MemberData(nameof(Wires))]
    public void LibraryLists_ComeInPagesByNumberOrLetter(string wire)
    {
        _panel = house.Panel(wire);

        Says("Get_Albums 1 3 mine", $"GET_ALBUMS|1|2|4|mine > {AmberRoad}; {GlassHours}; {Harbour}");
        Says("Get_Albums 9 3", $"GET_ALBUMS|2|2|4| > {Zinc}");
        Says("GET_ALBUMS G 2", $"GET_ALBUMS|1|2|4| > {AmberRoad}; {GlassHours}");
        Says("Get_Albums h 1", $"GET_ALBUMS|3|4|4| > {Harbour}");
        Says("Get_Albums B 1", $"GET_ALBUMS|2|4|4| > {GlassHours}");
        Says("Get_Artists 1 9", "GET_ARTISTS|1|1|2| > {Ada Quill}|Ada Quill|2; {Bo Marl}|Bo Marl|2");
        Says("Get_Genres 1 9", "GET_GENRES|1|1|2| > {Folk}|Folk|2|0; {Jazz}|Jazz|2|0");
        Says("Get_Periods 1 3", "GET_PERIODS|1|2|5| > 11980|1980s|2|3|1080|18:00; 1984|1984|1|2|720|12:00; 1989|1989|1|1|360|6:00");
        Says("Get_Playlists 1 2", "GET_PLAYLISTS|1|2|3| > 2|Evening|360|6:00|1; {Long}|Long|360000|100:00:00|1000");
        Says("GetFor_AlbumsForArtist {Bo Marl} 1 9 x", $"GETFOR_ALBUMSFORARTIST|{{Bo Marl}}|1|1|2|x > {Harbour}; {Zinc}");
        Says("GetFor_AlbumsForGenre {Jazz} 2 1", $"GETFOR_ALBUMSFORGENRE|{{Jazz}}|2|2|2| > {GlassHours}");
        Says("GetFor_AlbumsForStyle {Folk} 1 1", $"GETFOR_ALBUMSFORSTYLE|{{Folk}}|1|2|2| > {Harbour}");
        Says("GetFor_AlbumsForPeriod 11980 1 9", $"GETFOR_ALBUMSFORPERIOD|11980|1|1|2| > {AmberRoad}; {GlassHours}");
        Says("GetFor_AlbumsForPeriod 1989 1 9", $"GETFOR_ALBUMSFORPERIOD|1989|1|1|1| > {GlassHours}");
        Says("GetFor_StylesForGenre {Jazz} 1 9", "GETFOR_STYLESFORGENRE|{Jazz}|1|1|0| >");
        Says("GetFor_TracksForAlbum 999 1 9", "GETFOR_TRACKSFORALBUM|999|1|1|0| >");
        Says("GetDetails_Album {Harbour} x", $"GETDETAILS_ALBUM|{{Harbour}}|x > {Harbour}|Folk||");
    }

    [Theory]
    [MemberData(nameof(Wires))]
    public void TrackListsAndSearches_NameTheZonesThatPlay(string wire)
    {
        _panel = house.Panel(wire);
        _panel.Ask("QueueItem 2 End Track 1");

        Says(
            "GetFor_TracksForAlbum {Amber Road} 1 9",
            "GETFOR_TRACKSFORALBUM|{Amber Road}|1|1|2| > 1|Dawn|1|360|6:00|1,2; 2|Noon Road|2|360|6:00|");
        Says(
            "GetFor_TracksForPlaylist 1 1 9",
            $"GETFOR_TRACKSFORPLAYLIST|1|1|1|2| > 1|Dawn|0|{OnAmberRoad}|1,2; 2|Noon Road|1|{OnAmberRoad}|");
        Says("GetFor_NowPlaying 1 2 x", $"GET_NOWPLAYING|1|2|x > 1|Dawn|0|{OnAmberRoad}; 2|Noon Road|1|{OnAmberRoad}");
        Says("GetFor_NowPlaying 2 5", $"GET_NOWPLAYING|2|1| > 1|Dawn|0|{OnAmberRoad}");
        Says(
            "GetFor_Search road 1 9",
            "GETFOR_SEARCH|road|1|1|2| > ALBUM|{Amber Road}|Amber Road|Ada Quill|; TRACK|2|Noon Road|Amber Road|Ada Quill");
        Says("GetFor_Search \"bo marl\" 1 9 x", "GETFOR_SEARCH|bo marl|1|1|1|x > ARTIST|{Bo Marl}|Bo Marl||");
        Says("GetFor_Search JAZZ 1 9", "GETFOR_SEARCH|JAZZ|1|1|1| > GENRE|{Jazz}|Jazz||");
        Says("GetFor_Search ../.. 1 9", "GETFOR_SEARCH|../..|1|1|0| >");
        Says("Get ZoneName 2 x", "ZONENAME|x > 2|bar");
        Assert.Matches(@"^SYSTEMSTATUS\| > OK\|[0-9.]+\|[0-9.]+\|\|0\|{8}5\|4\|2\|2\|0\|3\|SnmpJukebox$", _panel.Ask("Get SystemStatus"));
    }

    [Theory]
    [MemberData(nameof(Wires))]
    public void OlderPaging_RemembersEachPage(string wire)
    {
        const string First = "NOWPLAYING|1|2|1 > 1|Dawn|Amber Road|Ada Quill|0|1; 2|Noon Road|Amber Road|Ada Quill|1|0";
        const string Second = "NOWPLAYING|2|2|1 > 3|Dusk|Glass Hours|Ada Quill|2|0; 4|Tide|Harbour|Bo Marl|3|0";
        const string Long = "PLAYLISTS|2|3|3 > {Long}|Long|1000|360000|100:00:00";
        _panel = house.Panel(wire);

        Says("GET PLAYLISTS PAGESIZE 1", "");
        Says("GET PLAYLISTS LAST", "PLAYLISTS|3|3|3 > 1|Morning|2|720|12:00");
        Says("GET PLAYLISTS PREVIOUS", Long);
        Says("GET PLAYLISTS", Long);
        Says("GET PLAYLISTS FIRST", "PLAYLISTS|1|3|3 > 2|Evening|1|360|6:00");
        Says("GET PLAYLISTS NEXT", Long);
        Says("GET PLAYLISTS REFRESH", Long);
        Says("GET NOWPLAYING PAGESIZE 2", "");
        Says("GET NOWPLAYING", First);
        Says("GET NOWPLAYING NEXT 1", Second);
        Says("GET NOWPLAYING NEXT 1", Second);
        Says("GET NOWPLAYING 1", Second);
        Says("GET NOWPLAYING FIRST 2", "NOWPLAYING|1|1|2 >");
        Says("GET NOWPLAYING REFRESH 1", Second);
        Says("GET NOWPLAYING PREVIOUS 1", First);
        Says("GET NOWPLAYING LAST 1", Second);
        Says("GET NOWPLAYING CURRENT 1", First);
    }

    [Theory]
    [MemberData(nameof(Wires))]
    public void Feedback_ReportsAtOnceAndThenWhatAnyoneChanges(string wire)
    {
        _panel = house.Panel(wire);

        Says("Feedback All On", """
            FEEDBACK|CURRENTTRACK > 1|1|Dawn|Amber Road|Ada Quill|0
            FEEDBACK|NEXTTRACK > 1|2|Noon Road|Amber Road|Ada Quill|1
            FEEDBACK|CURRENTTRACK > 2|0||||0
            FEEDBACK|POSITION > 1|360|0|360|6:00|0:00|6:00
            FEEDBACK|POSITION > 2|0|0|0|0:00|0:00|0:00
            FEEDBACK|REPEAT > 1|OFF
            FEEDBACK|REPEAT > 2|OFF
            FEEDBACK|NOWPLAYINGCHANGED > 1
            FEEDBACK|NOWPLAYINGCHANGED > 2
            FEEDBACK|PLAYSTATE > 1|Paused
            FEEDBACK|PLAYSTATE > 2|Stopped
            FEEDBACK|VOLUME > 1|50
            FEEDBACK|VOLUME > 2|50
            """);
        house.Zone("hall").Set("auHwCtlVolume.0 = 9");
        Hears("auHwCtlVolume.0 = 12", "FEEDBACK|VOLUME > 1|12");
        Hears("jbPosition.0 = 65000", "FEEDBACK|POSITION > 1|360|65|295|6:00|1:05|4:55");
        Says("Feedback TrackPosition Off", "");
        Hears("jbSkip.0 = 3", "FEEDBACK|CURRENTTRACK > 1|4|Tide|Harbour|Bo Marl|0", "FEEDBACK|NOWPLAYINGCHANGED > 1");
        Hears("jbRepeat.0 = one", "FEEDBACK|REPEAT > 1|ON");
        Hears("jbPlayState.0 = stopped", "FEEDBACK|PLAYSTATE > 1|Stopped");
        Says("Feedback All Off", "");
        Says("Volume 1 13", "");
        Says("SetFeedback Volume On", "FEEDBACK|VOLUME > 1|13\nFEEDBACK|VOLUME > 2|50");
        Says("Feedback Volume On", "FEEDBACK|VOLUME > 1|13\nFEEDBACK|VOLUME > 2|50");
        Says(
            "Get Feedback",
            "FEEDBACK|SETTINGS > TRACKCHANGE|OFF; TRACKPOSITION|OFF; REPEATCHANGE|OFF; PLAYLISTCHANGE|OFF; PLAYSTATECHANGE|OFF; VOLUME|ON");

        void Hears(string set, params string[] messages)
        {
            house.Patio.Set(set);
            Assert.Equal(messages, messages.Select(_ => _panel.Next()).ToArray());
        }
    }

    [Fact]
    public void PlayingSong_ReportsItsPositionUnasked()
    {
        _panel = house.Panel("tcp");

        _panel.Ask("Feedback TrackPosition On", "Play 1");

        Assert.Matches(@"^FEEDBACK\|POSITION > 1\|360\|[1-9]", _panel.Next());
    }

    private void Says(string command, string reply) => Assert.Equal(house.WithIds(reply), _panel.Ask(house.WithIds(command)));

    private void Sets(string command, string objects, string values)
    {
        Says(command, "");
        Assert.Equal((command, values), (command, house.Patio.Get(objects)));
    }

    private void Queues(string command, string songs)
    {
        Says(command, "");
        Assert.Equal((command, songs), (command, house.Queue));
    }
}
