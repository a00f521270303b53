using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Core.Tests.Scheduling;

/// <summary>4 January 2027 is a Monday.</summary>
public sealed class SlotTests : IDisposable
{
    private const string Day = "slot Day|from=9|until=17|volume=40";
    private const string Lunch = "slot Lunch|from=12|until=13|volume=60";
    private const string Morning = "2027-01-04 10:00+01";

    private readonly Shop _shop = new();

    private ZoneState Zone => _shop.Zone;

    private IEnumerable<string> Requesters => Zone.Queue.Entries.Select(entry => entry.Requester);

    [Fact]
    public void Opening_SetsTheVolumeAndPlaysInTheSlotsName()
    {
        _shop.Start("2027-01-04 08:00+01", Day + "|max_volume=60");
        _shop.RunUntil("2027-01-04 08:59:59+01");
        Assert.Equal(PlayState.Stopped, Zone.State);
        Assert.Equal(Rows.Instant("2027-01-04 09:00+01"), Zone.Standing!.NextChange);

        _shop.RunUntil("2027-01-04 09:00+01");
        _shop.FinishSong();

        Assert.Equal(PlayState.Playing, Zone.State);
        Assert.Equal(40, Zone.Tone.Volume);
        Assert.Equal(60, Zone.Standing!.MaxVolume);
        Assert.Equal(Overrides.None, Zone.Standing.Overrides);
        Assert.Equal("Day", Assert.Single(Zone.History).Requester);
        Assert.Contains(_shop.Logged, line => line.StartsWith("In zone floor, slot Day set volume 40", StringComparison.Ordinal));
    }

    [Fact]
    public void StartAtOneInsideYesterdaysSlot_Plays()
    {
        _shop.Start("2027-01-10 01:00+01", "slot Late|days=sat|from=20:00|until=02:00");
        Assert.Equal("Late", _shop.Holding);
        Assert.Equal(PlayState.Playing, Zone.State);

        _shop.RunUntil("2027-01-10 02:00+01");

        Assert.Equal("closed", _shop.Holding);
    }

    [Fact]
    public void ZoneWithNoSlot_IsLeftAlone()
    {
        _shop.Start("2027-01-04 08:00+01", Day + "|zones=Upstairs");
        var before = Zone;

        _shop.RunUntil(Morning);

        Assert.Same(before, Zone);
        Assert.Equal(PlayState.Idle, Zone.State);
        Assert.Equal("Day", _shop.State.Zones[1].Standing!.SlotName);
    }

    [Fact]
    public void Closing_KeepsOnlyWritersSongsAndTellsGuestsWhenItOpens()
    {
        _shop.Start("2027-01-08 16:00+01", Day + "|days=weekdays");
        _shop.Request(1, Shop.Guest);
        _shop.Request(2, Shop.Manager);
        _shop.Request(3, Shop.Guest);
        _shop.Crash();

        _shop.RunUntil("2027-01-08 17:00+01");

        Assert.Equal(PlayState.Stopped, Zone.State);
        Assert.Equal(["manager"], Requesters);
        Assert.Equal(
            new Verdict(Refusal.NotNow, "It is closed now, and opens on Monday 11 January at 09:00."),
            _shop.Try(Shop.Guest, edit => edit.Requests.Make(new Request(1))));
    }

    [Fact]
    public void NextOpening_LiesBeyondHolidays()
    {
        _shop.Start("2027-12-24 18:00+01", Day, "slot Holidays|dates=12-25..12-26|play=closed");

        Assert.Equal(Rows.Instant("2027-12-27 09:00+01"), Zone.Standing!.NextChange);
    }

    [Theory]
    [InlineData("2027-01-05 10:00+01", "Day", "manager")]
    [InlineData("2027-01-04 14:00+01", "Day", "guest", "manager")]
    public void DownOverBoundaries_DropsGuestsSongsIfItHasClosedMeanwhile(string backAt, params string[] requesters)
    {
        _shop.Start(Morning, Day, Lunch);
        _shop.Request(1, Shop.Guest);
        _shop.Request(2, Shop.Manager);

        _shop.Crash(backAt);

        Assert.Equal(requesters, Requesters);
    }

    [Fact]
    public void ClearingOrAdding_DoesNotOpenIt()
    {
        _shop.Start(Morning, Day);
        _shop.RunUntil("2027-01-04 18:00+01");

        _shop.Request(1, Shop.Manager);
        _shop.Request(2, Shop.Manager, RequestPlace.Next);
        Assert.Equal(PlayState.Stopped, Zone.State);
        _shop.Do(edit => edit.Queue.Do(QueueAction.Clear));

        Assert.Equal(PlayState.Stopped, Zone.State);
        Assert.Empty(Zone.Queue.Entries);
        Assert.Empty(Zone.Upcoming);
        Assert.True(Zone.IsClosed);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(RequestPlace.Now)]
    [InlineData(RequestPlace.Replace)]
    public void WriterWhoMakesItPlay_OpensItUntilTheNextBoundary(RequestPlace? place)
    {
        _shop.Start("2027-01-04 18:00+01", Day);

        _shop.Do(edit => place is null ? edit.Transport.SetState(PlayState.Playing) : edit.Requests.Make(new Request(1, Place: place.Value)));
        _shop.Request(2, Shop.Guest);
        _shop.Crash("2027-01-05 02:00+01");
        Assert.Equal(PlayState.Playing, Zone.State);

        _shop.Crash("2027-01-05 18:00+01");
        Assert.True(Zone.IsClosed);
    }

    [Fact]
    public void NextMusicSlot_LetsTheSongEndAndRequestsGoFirst()
    {
        _shop.Start("2027-01-04 08:00+01", Day + "|play=playlist:one", Lunch + "|play=playlist:two");
        _shop.MakePlaylist(1, "One", 1, 2);
        _shop.MakePlaylist(2, "Two", 3);
        _shop.RunUntil(Morning);
        var playing = Zone.Queue.Playing!;
        _shop.Request(9, Shop.Guest);

        _shop.RunUntil("2027-01-04 12:00+01");

        Assert.Same(playing, Zone.Queue.Playing);
        Assert.Equal([playing.SongId, 9, 3], _shop.FinishSongs(3));
    }

    [Fact]
    public void SlotThatResumes_SetsItsVolumeAgain()
    {
        _shop.Start("2027-01-04 12:30+01", Day, Lunch);
        Assert.Equal(60, Zone.Tone.Volume);

        _shop.RunUntil("2027-01-04 13:00+01");

        Assert.Equal(40, Zone.Tone.Volume);
    }

    [Fact]
    public void PersonsChanges_StandOverRestartsAndReloadsUntilTheNextSlot()
    {
        _shop.Start(Morning, Day, Lunch);
        OverrideEverything();

        _shop.Crash("2027-01-04 11:00+01");
        _shop.Reload(Day, Lunch, "slot Evening|from=17|until=20");
        _shop.SetCatalogue(Songs.Numbered(21));
        _shop.RunUntil("2027-01-04 11:59:59+01");
        Assert.Equal((PlayState.Paused, 10, AutoplaySource.Off), (Zone.State, Zone.Tone.Volume, Zone.Modes.Source));
        Assert.Equal(Overrides.State | Overrides.Volume | Overrides.Autoplay, Zone.Standing!.Overrides);

        _shop.RunUntil("2027-01-04 12:00+01");
        AssertAsScheduled(volume: 60);
    }

    [Theory]
    [InlineData("2027-01-04 14:00+01")]
    [InlineData("2027-01-05 10:00+01")]
    public void PersonsChanges_EndAtABoundaryThatWentByUnseen(string backAt)
    {
        _shop.Start(Morning, Day, Lunch);
        OverrideEverything();

        _shop.Crash(backAt);

        AssertAsScheduled(volume: 40);
    }

    [Fact]
    public void PersonsChanges_EndWhenTheSameSlotBeginsAgain()
    {
        _shop.Start("2027-01-04 23:00+01", "slot Always|volume=40");
        OverrideEverything();

        _shop.RunUntil("2027-01-05 00:00+01");

        AssertAsScheduled(volume: 40);
    }

    [Fact]
    public void FollowSchedule_EndsAPersonsChanges()
    {
        _shop.Start(Morning, Day);
        OverrideEverything();

        _shop.Do(edit => edit.Slots.Follow());

        AssertAsScheduled(volume: 40);
    }

    [Fact]
    public void StoredSlot_AppliesAtOnceOutlivesARestartAndCountsAsWrittenLast()
    {
        _shop.Start(Morning, Day);

        _shop.Do(edit => edit.Schedule.PutSlot(Rows.SlotOf("slot Été|from=9am|until=11|volume=25%")));
        Assert.Equal(25, Zone.Tone.Volume);
        _shop.Crash();
        Assert.Equal("Été", _shop.Holding);

        _shop.Do(edit => edit.Schedule.RemoveSlot(1));
        _shop.Crash();
        Assert.Equal("Day", _shop.Holding);
    }

    [Fact]
    public void RowsThatMayNotBeChanged_AreRefused()
    {
        _shop.Start(Morning, Day);
        var cafeManager = Shop.Manager with { Zones = ["cafe"] };

        Assert.Equal(Refusal.ReadOnly, _shop.Try(Shop.Manager, edit => edit.Schedule.RemoveSlot(ScheduleRow.HighestStoredId + 1)).Refusal);
        Assert.Equal(Refusal.UnknownId, Put(Shop.Manager, "slot A|zones=roof"));
        Assert.Equal(Refusal.NotAllowed, Put(cafeManager, "slot A"));
        Assert.Equal(Refusal.None, Put(Shop.Manager, "slot A|zones=floor"));
        Assert.Equal(Refusal.NotAllowed, Put(cafeManager, "slot A|zones=cafe"));
        Assert.Equal(Refusal.None, Put(cafeManager, "slot B|zones=upstairs", id: 2));

        _shop.Reload([.. Enumerable.Repeat(Day, Schedule.MostRows - 2)]);
        Assert.Equal(Refusal.Full, Put(Shop.Manager, "slot C", id: 3));
        Assert.Equal(Refusal.None, Put(Shop.Manager, "slot C", id: 2));

        Refusal Put(Actor actor, string row, uint id = 1) =>
            _shop.Try(actor, edit => edit.Schedule.PutSlot(Rows.SlotOf(row, id)), zone: 1).Refusal;
    }

    [Fact]
    public void StoredRowForAZoneThatWasRenamed_IsWarnedOf()
    {
        _shop.Start(Morning);
        _shop.Do(edit => edit.Schedule.PutSlot(Rows.SlotOf(Day + "|zones=cafe")));
        _shop.Zones = ["floor", "bar"];

        _shop.Crash();

        Assert.Contains("The zone or group \"cafe\" of slot Day does not exist.", _shop.Logged);
    }

    [Fact]
    public void LastSlotGoing_OpensTheZone()
    {
        _shop.Start("2027-01-04 18:00+01", Day);

        _shop.Reload();
        _shop.Crash();
        _shop.Request(1, Shop.Guest);

        Assert.Null(Zone.Standing);
        Assert.Equal(PlayState.Playing, Zone.State);
    }

    [Fact]
    public void MissingPlaylist_GivesWayToTheLibraryUntilItArrives()
    {
        _shop.Start(Morning, Day + "|play=playlist:Daytime");
        _shop.MakePlaylist(5, "daytime");
        var playing = Zone.Queue.Playing!;
        Assert.Equal(AutoplaySource.Library, Zone.Modes.Source);
        Assert.Contains("playlist \"Daytime\" of slot Day is missing or empty", _shop.Trouble);
        Assert.Single(_shop.Logged, _shop.Trouble);

        _shop.Do(edit => edit.Playlists.Add(5, 7));
        Assert.Null(_shop.Trouble);
        Assert.Equal([playing.SongId, 7], _shop.FinishSongs(2));

        _shop.Do(edit => edit.Playlists.Delete(5));
        Assert.Equal(AutoplaySource.Library, Zone.Modes.Source);
        Assert.NotNull(_shop.Trouble);

        _shop.Set(ZoneSetting.Autoplay, (long)AutoplaySource.Off);
        Assert.Null(_shop.Trouble);
    }

    [Fact]
    public void MissingGenre_IsWaitedForDuringTheFirstScan()
    {
        _shop.IsLibraryKnown = false;
        _shop.Start(Morning, Day + "|play=genre:jazz");
        Assert.Equal(PlayState.Idle, Zone.State);
        Assert.Null(_shop.Trouble);

        _shop.SetCatalogue(Songs.List([Songs.Make(1, genre: "Rock"), Songs.Make(2, genre: "Jazz")]));

        Assert.Equal([2, 2], _shop.FinishSongs(2));
    }

    [Fact]
    public void Silence_IsPlannedOnlyWhileClosedOrPlayingOnlyRequests()
    {
        _shop.Start("2027-01-04 08:00+01", Day, Lunch + "|play=requests");
        Assert.True(Zone.IsSilencePlanned);

        _shop.RunUntil(Morning);
        _shop.Do(edit => edit.Transport.SetState(PlayState.Stopped));
        Assert.False(Zone.IsSilencePlanned);

        _shop.RunUntil("2027-01-04 12:00+01");
        _shop.FinishSong();
        Assert.Equal(PlayState.Idle, Zone.State);
        Assert.True(Zone.IsSilencePlanned);

        _shop.Set(ZoneSetting.Autoplay, (long)AutoplaySource.Library);
        Assert.False(Zone.IsSilencePlanned);
    }

    public void Dispose() => _shop.Dispose();

    private void OverrideEverything()
    {
        _shop.Set(ZoneSetting.Volume, 10);
        _shop.Set(ZoneSetting.Autoplay, (long)AutoplaySource.Off);
        _shop.Do(edit => edit.Transport.SetState(PlayState.Paused));
    }

    private void AssertAsScheduled(int volume)
    {
        Assert.Equal((PlayState.Playing, volume, AutoplaySource.Library), (Zone.State, Zone.Tone.Volume, Zone.Modes.Source));
        Assert.Equal(Overrides.None, Zone.Standing!.Overrides);
    }
}
