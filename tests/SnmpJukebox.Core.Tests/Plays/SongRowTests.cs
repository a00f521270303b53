using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Tests.Announcing;

namespace SnmpJukebox.Core.Tests.Plays;

/// <summary>Song a lasts 3 s, b 2 s and c 1 s.</summary>
public sealed class SongRowTests : IDisposable
{
    private readonly Venue _venue = WithSongs(new Venue());

    [Fact]
    public void SongsThatPlayThrough_HaveTheirLengthsBeginningsAndRequester()
    {
        var start = _venue.Time.GetUtcNow();
        PlayOneSecondOf("a", "b");
        Assert.Equal("unfinished", _venue.Log()[0]["ending"]);

        _venue.Time.Advance(TimeSpan.FromMinutes(1));
        _venue.Finish();

        _venue.AssertLog(("a played", 3), ("b played", 2));
        Assert.Equal([start, start.AddMinutes(1)], _venue.Log().Select(row => row.When));
        Assert.Equal([3, 2], _venue.Log().Select(row => Math.Round(row.Seconds, 3)));
        Assert.All(_venue.Log(), row => Assert.Equal("hall song manager", $"{row["zone"]} {row["kind"]} {row["requester"]}"));
    }

    [Theory]
    [InlineData("skip two", "c")]
    [InlineData("remove", "b c")]
    [InlineData("clear", "")]
    [InlineData("now", "c b c")]
    [InlineData("replace", "c")]
    [InlineData("move back", "b a c")]
    [InlineData("move another to the front", "c a b")]
    public void SongThatIsTakenAway_IsSkipped_AndThoseThatNeverSoundedHaveNoRow(string command, string following)
    {
        PlayOneSecondOf("a", "b", "c");

        _venue.Do(edit => command switch
        {
            "skip two" => edit.Transport.Skip(2),
            "remove" => edit.Queue.Remove(1),
            "clear" => edit.Queue.Do(QueueAction.Clear),
            "now" => edit.Requests.Make(new Request(_venue.SongId("c"), Place: RequestPlace.Now)),
            "replace" => edit.Requests.Make(new Request(_venue.SongId("c"), Place: RequestPlace.Replace)),
            "move back" => edit.Queue.Move(1, 2),
            _ => edit.Queue.Move(3, 1),
        });
        _venue.Finish();

        var rest = following.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(song => ($"{song} played", 3.0 - (song[0] - 'a')));
        _venue.AssertLog([("a skipped", 1), .. rest]);
    }

    [Fact]
    public void SkipBack_EndsThePlayingSong_AndBothPlayAgain()
    {
        PlayOneSecondOf("a", "b");
        _venue.Advance(2.5);
        _venue.WaitUntil(() => _venue.Zone.History.Count == 1);

        _venue.Do(edit => edit.Transport.Skip(-1));
        _venue.Finish();

        _venue.AssertLog(("a played", 3), ("b skipped", 0.5), ("a played", 3), ("b played", 2));
    }

    [Fact]
    public void StopAndPlay_IsTwoRows()
    {
        PlayOneSecondOf("a");

        _venue.Do(edit => edit.Transport.SetState(PlayState.Stopped));
        _venue.Do(edit => edit.Transport.SetState(PlayState.Playing));
        _venue.Finish();

        _venue.AssertLog(("a stopped", 1), ("a played", 3));
    }

    [Theory]
    [InlineData(0, 4)]
    [InlineData(2.5, 1.5)]
    public void PauseAndSeek_KeepOneRow_WithWhatWasHeard(double position, double heard)
    {
        PlayOneSecondOf("a");

        _venue.Do(edit => edit.Transport.SetState(PlayState.Paused));
        _venue.Time.Advance(TimeSpan.FromMinutes(30));
        _venue.Do(edit => edit.Transport.SeekTo(TimeSpan.FromSeconds(position)));
        _venue.Do(edit => edit.Transport.SetState(PlayState.Playing));
        _venue.Finish();

        _venue.AssertLog(("a played", heard));
    }

    [Theory]
    [InlineData(RepeatMode.One)]
    [InlineData(RepeatMode.All)]
    public void Repeat_HasARowForEachRound(RepeatMode mode)
    {
        _venue.Start().Set(ZoneSetting.Repeat, (long)mode);
        _venue.Play("c");
        _venue.Advance(2.5);
        _venue.WaitUntil(() => _venue.Zone.History.Count == 2);

        _venue.Do(edit => edit.Transport.Skip(1));

        _venue.AssertLog(("c played", 1), ("c played", 1), ("c skipped", 0.5));
    }

    [Fact]
    public void Interruption_HasItsOwnRow_AndTheSongKeepsOne()
    {
        PlayOneSecondOf("a");

        _venue.Do(edit => edit.Requests.Make(new Request(_venue.SongId("b"), Place: RequestPlace.Interrupt, Seconds: 1)));
        _venue.Finish();

        _venue.AssertLog(("a played", 3), ("b played", 1));
    }

    [Fact]
    public void ClearDuringAnInterruption_EndsTheSongBeneathToo()
    {
        PlayOneSecondOf("a");
        _venue.Request("b", RequestPlace.Interrupt);
        _venue.Advance(1.25);

        _venue.Do(edit => edit.Queue.Do(QueueAction.Clear));

        _venue.AssertLog(("a skipped", 1), ("b skipped", 1));
    }

    [Fact]
    public void Crossfade_CountsBothSongsWhole()
    {
        _venue.Start().Set(ZoneSetting.Crossfade, 800);
        _venue.Play("a", "b");

        _venue.Finish();

        Assert.Equal(4.2, (double)_venue.Output.Frames / Sound.Rate, 0.05);
        _venue.AssertLog(("a played", 3), ("b played", 2));
    }

    [Fact]
    public void SongThatCannotBeOpened_HasNoRow()
    {
        _venue.Start().Do(edit => edit.Transport.SetState(PlayState.Paused));
        _venue.Request("a");
        _venue.Do(edit => edit.Controls.Switch(Stages.DecoderFor(Audio.Files.Codec.Wave), isOn: false));
        _venue.Request("b");

        _venue.Do(edit => edit.Transport.Skip(1));
        _venue.Do(edit => edit.Transport.SetState(PlayState.Playing));
        _venue.Finish();

        Assert.Equal([Ending.Skipped, Ending.Failed], _venue.Zone.History.Select(row => row.Ending));
        _venue.AssertLog();
    }

    [Fact]
    public void SongThatCannotGoOn_HasFailedWithItsReason()
    {
        PlayOneSecondOf("a");
        File.WriteAllText(_venue.SongPath("a"), "no audio");

        _venue.Do(edit => edit.Transport.SeekTo(TimeSpan.FromSeconds(2)));
        _venue.Finish();

        _venue.AssertLog(("a failed", 1));
        Assert.NotEqual("", _venue.Log()[0]["reason"]);
    }

    [Fact]
    public void MutedZone_CountsOnlyWhatIsHeard_FromWhenItIs()
    {
        _venue.Start().Set(ZoneSetting.Volume, 0);
        _venue.Play("c", "a", "b");
        _venue.Advance(2);
        _venue.WaitUntil(() => _venue.Zone.History.Count == 1);
        _venue.Time.Advance(TimeSpan.FromMinutes(1));

        _venue.Set(ZoneSetting.Volume, 50);
        _venue.Advance(1.5);
        _venue.Do(edit => edit.Controls.ChangeModes("mute", modes => modes with { IsMuted = true }));
        _venue.Finish();

        _venue.AssertLog(("a played", 1.5));
        Assert.Equal(_venue.Time.GetUtcNow(), _venue.Log()[0].When);
    }

    [Fact]
    public void ZoneWithoutACard_LogsNoSong()
    {
        using var venue = WithSongs(new Venue { ZoneWithoutCard = 0 }).Start();

        venue.Request("a");
        venue.Finish();

        Assert.Single(venue.Zone.History);
        venue.AssertLog();
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void RestartOrCrash_KeepsOneRowWithEachSecondOnce(bool isCrash)
    {
        PlayOneSecondOf("a", "b");
        _venue.Advance(1.2);
        _venue.WaitUntil(() => _venue.Zone.Queue.Playing!.Position > TimeSpan.Zero);
        var began = _venue.Log()[0].When;
        _venue.Advance(0.4);

        Action<Action> restart = isCrash ? _venue.Crash : _venue.Restart;
        restart(() => _venue.Time.Advance(TimeSpan.FromHours(9)));
        _venue.Finish();

        _venue.AssertLog(("a played", 3), ("b played", 2));
        Assert.Equal(began, _venue.Log()[0].When);
    }

    [Fact]
    public void ZoneThatLeavesTheSettings_HasItsSongStopped()
    {
        PlayOneSecondOf("a");
        _venue.Do(edit => edit.Transport.SetState(PlayState.Paused));

        _venue.Restart(() => _venue.Zones = ["cafe"]);

        var row = Assert.Single(_venue.Log());
        Assert.Equal("hall stopped", $"{row["zone"]} {row["ending"]}");
    }

    [Fact]
    public void SkipThatIsStoredAndTakenBack_LeavesNoTrace()
    {
        PlayOneSecondOf("a");
        using (var edit = _venue.Jukebox.Begin(0, Actor.Jukebox))
        {
            edit.Transport.Skip(1);
            edit.Announcements.Make(1, new() { Message = "chime" });
            edit.Announcements.Cancel(1);
            Assert.True(edit.TryStore());
            Assert.Equal(["skipped", "cancelled"], _venue.Log().Select(row => row["ending"]));
            Assert.True(edit.TryUndo());
        }

        Assert.All(_venue.Log(), row => Assert.Equal("a unfinished", $"{row["title"]} {row["ending"]}"));
        _venue.Finish();
        _venue.AssertLog(("a played", 3));
    }

    [Fact]
    public void RowsThatTheDiskRefuses_AreStoredOnceItTakesThem_ThoughNothingPlays()
    {
        var database = _venue.Start().Jukebox.PlayLog.DatabasePath;
        LoggedRows.Sqlite(database, "CREATE TRIGGER no_room BEFORE INSERT ON play BEGIN SELECT raise(ABORT, 'full'); END");
        _venue.Play("a", "b");
        _venue.Finish();
        _venue.WaitUntil(() => _venue.Jukebox.Statuses[0].Health.Health == Health.Degraded);
        _venue.WaitUntil(() => _venue.Jukebox.State.Plays.UnreadFile is null);
        Assert.Empty(_venue.Log());

        LoggedRows.Sqlite(database, "DROP TRIGGER no_room");

        _venue.WaitUntil(() => _venue.Jukebox.Statuses[0].Health.Health == Health.Ok);
        _venue.AssertLog(("a played", 3), ("b played", 2));
    }

    public void Dispose() => _venue.Dispose();

    private static Venue WithSongs(Venue venue) =>
        venue.WithSong("a", Signals.Noise(3, 1)).WithSong("b", Signals.Noise(2, 2)).WithSong("c", Signals.Noise(1, 3));

    private void PlayOneSecondOf(params string[] songs)
    {
        _venue.Start().Play(songs);
        _venue.Advance(0.97);
        _venue.WaitUntil(() => _venue.Log().Count == 1);
    }
}
