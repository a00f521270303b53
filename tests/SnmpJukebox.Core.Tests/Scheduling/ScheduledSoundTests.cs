using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Tests.Announcing;

namespace SnmpJukebox.Core.Tests.Scheduling;

/// <summary>What comes out of a whole jukebox under autoplay and the schedule.</summary>
public sealed class ScheduledSoundTests : IDisposable
{
    private static readonly short[] One = Signals.Noise(2, seed: 1);
    private static readonly short[] Other = Signals.Noise(2, seed: 2);

    private readonly Venue _venue = new();

    [Fact]
    public void Autoplay_IsGaplessHoweverSlowTheStoreIs()
    {
        _venue.WithSong("one", One).WithSong("other", Other).Start();
        StartAutoplay();
        var isOneFirst = _venue.Zone.Queue.Playing!.SongId == _venue.SongId("one");

        // Nothing can be stored or drawn while this writer has the turn.
        using (_venue.Jukebox.Begin(0, Shop.Manager))
        {
            _venue.Advance(3);
        }

        short[] expected = isOneFirst ? [.. One, .. Other] : [.. Other, .. One];
        Signals.AssertSame(expected[..Signals.Frames(3)], _venue.Output.Left.Trimmed()[..Signals.Frames(3)]);
    }

    [Fact]
    public void Autoplay_IsCrossfaded()
    {
        File.WriteAllBytes(_venue.SongPath("other"), Media.Wav(Other.OnTheRight()));
        _venue.WithSong("one", One).Start();
        _venue.Set(ZoneSetting.Crossfade, 500);
        StartAutoplay();

        _venue.Advance(2.5);

        var framesOfBoth = _venue.Output.Left.Zip(_venue.Output.Right).Count(frame => frame is (not 0, not 0));
        Assert.InRange(framesOfBoth, Signals.Frames(0.45), Signals.Frames(0.5));
    }

    [Fact]
    public void Request_SoundsStraightAfterAutoplaysSong()
    {
        _venue.WithSong("one", One).WithSong("other", Other).Start();
        _venue.Do(edit => edit.Playlists.Create(1, "One"));
        _venue.Do(edit => edit.Playlists.Add(1, _venue.SongId("one")));
        _venue.Set(ZoneSetting.AutoplayPlaylist, 1);
        StartAutoplay(AutoplaySource.Playlist);

        _venue.Request("other");
        _venue.Advance(5);

        Signals.AssertSame([.. One, .. Other, .. One[..1000]], _venue.Output.Left.Trimmed()[..(Signals.Frames(4) + 1000)]);
    }

    [Fact]
    public void NextSlotAndStepsOfTheClock_LeaveEverySampleOfTheSong()
    {
        _venue.WithSong("one", One).Start();
        _venue.Output.Allow(1);
        Schedule("slot Day|from=9|until=12", "slot Afternoon|from=12|until=17|play=requests", "timer Hourly|every=1h");
        SetClock("2027-01-04 10:30+01");
        _venue.WaitUntilHeld();

        foreach (var time in (string[])["2027-01-04 09:30+01", "2027-01-04 11:30+01", "2027-01-05 15:30+01"])
        {
            _venue.Advance(0.4);
            SetClock(time);
        }

        _venue.Finish();
        Signals.AssertSame(One, _venue.Output.Left.Trimmed());
        Signals.AssertSilent(_venue.Output.Right);
    }

    [Fact]
    public void Closing_EndsTheMusicWithinThreeSecondsAndRaisesNoAlarm()
    {
        var song = Signals.Noise(6, seed: 3);
        _venue.WithSong("long", song).Start();
        _venue.Set(ZoneSetting.DeadAir, 1);
        _venue.Output.Allow(1);
        Schedule("slot Day|from=9|until=17");
        SetClock("2027-01-04 16:59+01");
        _venue.WaitUntil(() => _venue.Output.IsHolding);
        var closedAt = _venue.Output.Frames;

        SetClock("2027-01-04 17:00+01");
        var alarms = 0;
        _venue.Jukebox.Happened += (_, happening) => Interlocked.Add(ref alarms, happening == Happening.DeadAir ? 1 : 0);
        _venue.Output.AllowAll();
        var status = _venue.Jukebox.Statuses[0];
        Wait.Until(() => status.Silence > TimeSpan.FromSeconds(2.5));

        Assert.InRange(_venue.Output.Left.End(), closedAt, closedAt + Signals.Frames(3));
        Assert.Equal(TimeSpan.Zero, status.UnplannedSilenceIn(_venue.Zone));
        Assert.Equal(0, Volatile.Read(ref alarms));

        // The same silence is an alarm once music is expected, and counts only from about then.
        _venue.Do(edit => edit.Controls.Set(ZoneSetting.Mute, ZoneSetting.On));
        _venue.Output.Allow(1);
        SetClock("2027-01-05 09:00+01");
        Wait.Until(() => Volatile.Read(ref alarms) == 1);
    }

    [Fact]
    public void SchedulersThread_FollowsTheClockAndAPlaylistThatArrives()
    {
        _venue.WithSong("one", One).WithMessage("bell", Other).Start();
        _venue.Output.Allow(1);
        _venue.Time.AdjustTime(Rows.Instant("2027-01-04 08:59:59+01"));
        _venue.Jukebox.Scheduler.Start();

        Schedule("slot Day|from=9|until=17|play=playlist:Daytime", "timer Bell|at=9:00|message=bell");
        _venue.WaitUntil(() => _venue.Zone.IsClosed && _venue.Jukebox.State.TimerLedger.LastTime is not null);
        _venue.Time.Advance(TimeSpan.FromSeconds(1));

        _venue.WaitUntil(() => _venue.Announcements.Rows is [{ Sender: "Bell" }]);
        Wait.Until(() => _venue.Jukebox.Statuses[0].Health.Text.Contains("\"Daytime\"", StringComparison.Ordinal));
        Assert.Equal(Health.Degraded, _venue.Jukebox.Statuses[0].Health.Health);
        Assert.Equal(PlayState.Playing, _venue.Zone.State);

        _venue.Do(edit => edit.Playlists.Create(1, "Daytime"));
        _venue.Do(edit => edit.Playlists.Add(1, _venue.SongId("one")));
        _venue.WaitUntil(() => _venue.Zone.Modes.Source == AutoplaySource.Playlist);

        _venue.Time.Advance(TimeSpan.FromHours(9));
        _venue.WaitUntil(() => _venue.Zone.IsClosed);
    }

    public void Dispose() => _venue.Dispose();

    private void StartAutoplay(AutoplaySource source = AutoplaySource.Library)
    {
        _venue.Output.Allow(1);
        _venue.Set(ZoneSetting.Autoplay, (long)source);
        _venue.WaitUntilHeld();
    }

    private void Schedule(params string[] rows) => _venue.Jukebox.ReloadSchedule(Rows.Of(Rows.Berlin, rows));

    // It is vouched for, so that nothing depends on whether this machine's clock is synchronised.
    private void SetClock(string time)
    {
        _venue.Time.AdjustTime(Rows.Instant(time));
        _venue.Do(edit => edit.Schedule.TrustClock());
        _venue.Jukebox.Scheduler.Step();
    }
}
