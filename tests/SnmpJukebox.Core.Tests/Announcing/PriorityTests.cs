using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Playback;
using static SnmpJukebox.Core.Tests.Announcing.Signals;

namespace SnmpJukebox.Core.Tests.Announcing;

/// <summary>When each priority starts, how loud it is, and what it makes of mute, tone and balance, in each state of a zone.</summary>
public sealed class PriorityTests : IDisposable
{
    private static readonly short[] First = Noise(2, seed: 1);
    private static readonly short[] Second = Noise(2, seed: 2);
    private static readonly short[] Notice = Noise(0.3, seed: 3);

    private readonly Venue _venue = new Venue().WithSong("first", First).WithSong("second", Second).WithMessage("notice", Notice).Start();

    public static TheoryData<string> Priorities => ["Routine", "Normal", "Emergency"];

    public static TheoryData<string> Urgent => ["Normal", "Emergency"];

    public static MatrixTheoryData<string, PlayState> PrioritiesWhileHalted =>
        new(["Routine", "Normal", "Emergency"], [PlayState.Paused, PlayState.Stopped]);

    public static MatrixTheoryData<string, string> PrioritiesInEachState =>
        new(["Routine", "Normal", "Emergency"], ["idle", "playing", "paused", "stopped", "volume 0", "crossfading"]);

    private SteppedOutput Output => _venue.Output;

    [Theory]
    [MemberData(nameof(Priorities))]
    public void IdleZone_SoundsItAtOnceAtItsLevel(string priority)
    {
        var id = _venue.Announce("notice", Parse(priority));
        _venue.Finish();

        AssertSame(Notice.At(LevelOf(priority)), Output.Right);
        AssertEnded(id, DeliveryState.Heard);
        Assert.Equal(PlayState.Idle, _venue.Zone.State);
    }

    [Theory]
    [MemberData(nameof(Urgent))]
    public void PlayingZone_FadesHoldsAndGoesOnExactlyWhereItWas(string priority)
    {
        var asked = Arrange("playing");
        var id = _venue.AnnounceReady("notice", Parse(priority));
        _venue.Finish();

        var start = asked + FadeOutFrames;
        short[] music = [.. First, .. Second];
        AssertNoticeAt(start, LevelOf(priority));
        AssertSilent(Output.Left[start..(start + Notice.Length)]);
        AssertSame(music[..asked], Output.Left[..asked]);
        AssertSame(music[(start + FadeInFrames)..], Output.Left[(start + Notice.Length + FadeInFrames)..]);
        AssertEnded(id, DeliveryState.Heard);
    }

    [Fact]
    public void PlayingZone_SoundsRoutineBetweenTwoUntouchedSongs()
    {
        Arrange("playing");
        var id = _venue.Announce("notice", Priority.Routine);
        _venue.Finish();

        AssertNoticeAt(First.Length, level: 70);
        AssertSame([.. First, .. new short[Notice.Length], .. Second], Output.Left);
        AssertEnded(id, DeliveryState.Heard);
    }

    [Theory]
    [MemberData(nameof(PrioritiesWhileHalted))]
    public void HaltedZone_SoundsItAtOnceAndStaysAsItWas(string priority, PlayState state)
    {
        var asked = Arrange(state.ToString().ToLowerInvariant());
        var id = _venue.Announce("notice", Parse(priority));
        _venue.Finish();

        var start = Output.Right.Start();
        Assert.InRange(start, asked, asked + FadeOutFrames);
        AssertNoticeAt(start, LevelOf(priority));
        AssertEnded(id, DeliveryState.Heard);
        Assert.Equal(state, _venue.Zone.State);
        Assert.Equal(start + Notice.Length, Output.Frames);

        var played = Output.Left.End();
        _venue.Do(edit => edit.Transport.SetState(PlayState.Playing));
        _venue.Finish();

        AssertSame([.. First[(state == PlayState.Paused ? played : 0)..], .. Second], Output.Left[(start + Notice.Length)..]);
    }

    [Theory]
    [MemberData(nameof(PrioritiesInEachState))]
    public void MutedZone_SoundsOnlyAnEmergency(string priority, string state)
    {
        _venue.Set(ZoneSetting.Mute, ZoneSetting.On);
        Arrange(state);
        var id = _venue.Announce("notice", Parse(priority));
        _venue.Finish();

        var isEmergency = priority == "Emergency";
        AssertSame(isEmergency ? Notice : [], Output.Right.Trimmed());
        AssertSilent(Output.Left);
        AssertEnded(id, isEmergency ? DeliveryState.Heard : DeliveryState.Muted);
    }

    [Theory]
    [MemberData(nameof(Priorities))]
    public void ZoneAtVolume0_SoundsItAtItsOwnLevel(string priority)
    {
        var asked = Arrange("volume 0");
        var id = _venue.AnnounceReady("notice", Parse(priority));
        _venue.Finish();

        AssertNoticeAt(priority == "Routine" ? First.Length : asked + FadeOutFrames, LevelOf(priority));
        AssertSilent(Output.Left);
        AssertEnded(id, DeliveryState.Heard);
        Assert.Equal(0, _venue.Zone.Tone.Volume);
    }

    [Theory]
    [MemberData(nameof(Urgent))]
    public void CrossfadingZone_HoldsBothSongsAndEndsTheCrossfadeAfterwards(string priority)
    {
        Arrange("crossfading");
        _venue.Finish();
        var undisturbed = Output.Left;

        var asked = Arrange("crossfading");
        var id = _venue.AnnounceReady("notice", Parse(priority));
        _venue.Finish();

        var start = asked + FadeOutFrames;
        AssertNoticeAt(start, LevelOf(priority));
        AssertSilent(Output.Left[start..(start + Notice.Length)]);
        AssertEnded(id, DeliveryState.Heard);

        // A crossfade begins at the edge of a block, so two runs may differ by up to one.
        var block = Frames(0.01);
        var afterwards = Output.Left[(start + Notice.Length)..];
        Assert.InRange(start - undisturbed.Length + afterwards.Length, undisturbed.Length - block, undisturbed.Length + block);
        AssertSame(Second[Frames(1)..], afterwards[^Frames(1)..]);
        var ending = ^Frames(1.2)..^Frames(1.1);
        Assert.Equal(undisturbed[ending].Average(sample => (double)sample), afterwards[ending].Average(sample => (double)sample), 150.0);
    }

    [Fact]
    public void CrossfadingZone_SoundsRoutineWhenTheNewSongEnds()
    {
        Arrange("crossfading");
        _venue.Request("first");
        var id = _venue.Announce("notice", Priority.Routine);
        _venue.Finish();

        AssertNoticeAt(Output.Frames - First.Length - Notice.Length, level: 70);
        Assert.Equal(1, Output.Left.TimesWhole([.. Second[Frames(1)..], .. new short[Notice.Length], .. First]));
        AssertEnded(id, DeliveryState.Heard);
    }

    [Fact]
    public void CrossfadeThatIsSkipped_LetsRoutineInBeforeTheNextSong()
    {
        Arrange("crossfading");
        _venue.Request("first");
        _venue.Announce("notice", Priority.Routine);
        _venue.Advance(0.1);
        _venue.WaitUntil(() => _venue.Zone.History.Count == 1);
        _venue.Do(edit => edit.Transport.Skip(1));
        _venue.Finish();

        AssertNoticeAt(Output.Frames - First.Length - Notice.Length, level: 70);
    }

    [Theory]
    [MemberData(nameof(PrioritiesInEachState))]
    public void FailedOutput_EndsItAtOnce(string priority, string state)
    {
        Arrange(state);
        Output.IsBroken = true;
        var id = _venue.Announce("notice", Parse(priority));
        _venue.Finish();

        AssertEnded(id, DeliveryState.OutputFailed);
        Assert.Equal("unplugged", _venue.DeliveryOf(id).Reason);

        // It must not come out late, nor keep the next from being heard.
        Output.IsBroken = false;
        var next = _venue.Announce("notice", Priority.Emergency);
        _venue.Finish();

        AssertSame(Notice, Output.Right.Trimmed());
        Assert.Equal(DeliveryState.Heard, _venue.DeliveryOf(next).State);
    }

    [Theory]
    [MemberData(nameof(PrioritiesInEachState))]
    public void CrashInTheMiddle_StartsItAgain(string priority, string state)
    {
        Arrange(state);
        var id = _venue.AnnounceReady("notice", Parse(priority), repeat: 10);
        while (Output.Right.Start() < 0)
        {
            _venue.Advance(0.1);
        }

        _venue.Advance(0.05);
        _venue.WaitFor(id, DeliveryState.Playing);
        var restarted = 0;
        _venue.Crash(meanwhile: () => restarted = Output.Frames);
        _venue.Finish();

        var notice = Notice.At(LevelOf(priority));
        AssertSame([.. Enumerable.Repeat(notice, 10).SelectMany(pass => pass)], Output.Right[restarted..].Trimmed());
        AssertEnded(id, DeliveryState.Heard);
    }

    [Theory]
    [MemberData(nameof(Priorities))]
    public void Level_IsTheZonesUnlessTheRequestHasOne(string priority)
    {
        _venue.Set(ZoneSetting.Volume, 10);
        _venue.Set(ZoneSetting.AnnouncementVolume, 40);
        _venue.Set(ZoneSetting.EmergencyVolume, 60);
        _venue.Announce("notice", Parse(priority));
        _venue.Announce(new AnnouncementRequest { Message = "notice", Priority = Parse(priority), Volume = 25 });
        _venue.Finish();

        AssertSame([.. Notice.At(priority == "Emergency" ? 60 : 40), .. Notice.At(25)], Output.Right);
    }

    [Theory]
    [MemberData(nameof(Priorities))]
    public void LevelOf0_IsMutedAndLeavesTheMusicAlone(string priority)
    {
        Arrange("playing");
        var id = _venue.Announce(new AnnouncementRequest { Message = "notice", Priority = Parse(priority), Volume = 0 });
        _venue.Finish();

        AssertSame([.. First, .. Second], Output.Left);
        AssertSilent(Output.Right);
        AssertEnded(id, DeliveryState.Muted);
    }

    [Theory]
    [MemberData(nameof(Priorities))]
    public void ToneAndBalance_ApplyExceptToAnEmergency(string priority)
    {
        var tones = Sound.Tones(0.5, 0.1, [50, 1000, 12_000]);
        File.WriteAllBytes(_venue.MessagePath("notice"), Media.Wav(tones));
        File.WriteAllBytes(_venue.SongPath("first"), Media.Wav(tones));
        _venue.Do(edit => edit.Controls.ChangeTone(tone => new(Volume: 70, Bass: 50, Treble: -50, Balance: 60)));
        _venue.Request("first");
        _venue.Finish();
        var frames = Output.Frames;
        _venue.Announce("notice", Parse(priority));
        _venue.Finish();

        short[] plain = [.. tones.Where((_, i) => i % 2 == 0)];
        Assert.NotEqual(plain.At(70), Output.Right[..frames]);
        AssertSame(priority == "Emergency" ? plain : Output.Left[..frames], Output.Left[frames..]);
        AssertSame(priority == "Emergency" ? plain : Output.Right[..frames], Output.Right[frames..]);
    }

    public void Dispose() => _venue.Dispose();

    private static Priority Parse(string priority) => Enum.Parse<Priority>(priority);

    private static int LevelOf(string priority) => priority == "Emergency" ? 100 : 70;

    /// <returns>The frames that have gone out, with the output held there.</returns>
    private int Arrange(string state)
    {
        if (state == "idle")
        {
            Output.Allow(1);
            return 0;
        }

        _venue.Set(ZoneSetting.Volume, state == "volume 0" ? 0 : 100);
        _venue.Set(ZoneSetting.Crossfade, state == "crossfading" ? 900 : 0);
        _venue.Play("first", "second");
        _venue.Advance(state == "crossfading" ? 1.2 : 0.5);
        if (state is "paused" or "stopped")
        {
            _venue.Do(edit => edit.Transport.SetState(Enum.Parse<PlayState>(state, ignoreCase: true)));
        }

        return Output.Frames;
    }

    private void AssertNoticeAt(int frame, int level)
    {
        Assert.Equal(frame, Output.Right.Start());
        AssertSame(Notice.At(level), Output.Right.Trimmed());
    }

    private void AssertEnded(uint id, DeliveryState outcome)
    {
        Assert.Equal(outcome, _venue.DeliveryOf(id).State);
        Assert.Equal([id], _venue.Ended.Select(announcement => announcement.Id));
        Assert.Equal(outcome == DeliveryState.Heard ? 0u : 1, _venue.Zone.AnnouncementsNotHeard);
    }
}
