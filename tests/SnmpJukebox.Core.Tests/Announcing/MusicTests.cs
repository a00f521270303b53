using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using static SnmpJukebox.Core.Tests.Announcing.Signals;

namespace SnmpJukebox.Core.Tests.Announcing;

/// <summary>What announcements do to the music, and what the music's commands and troubles do not do to them.</summary>
public sealed class MusicTests : IDisposable
{
    private const short Full = 10_000;

    private static readonly short[] First = Noise(2, seed: 1);
    private static readonly short[] Second = Noise(1, seed: 2);
    private static readonly short[] Notice = Noise(0.3, seed: 3);
    private static readonly short[] Offer = Noise(0.2, seed: 4);

    private readonly Venue _venue = new Venue()
        .WithSong("first", First)
        .WithSong("second", Second)
        .WithSong("flat", Flat(3, Full))
        .WithSong("resampled", Flat(1, Full), rate: 48_000)
        .WithMessage("notice", Notice)
        .WithMessage("offer", Offer)
        .Start();

    private SteppedOutput Output => _venue.Output;

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    [InlineData(100)]
    public void DuckLevel_IsReachedAndLeftWithoutAClick(int duck)
    {
        _venue.Set(ZoneSetting.DuckLevel, duck);
        _venue.Play("flat");
        var asked = Output.Frames;
        _venue.AnnounceReady("notice");
        _venue.Finish();

        // It begins as late at any level, or zones would not start together.
        var start = asked + FadeOutFrames;
        Assert.Equal(start, Output.Right.Start());
        AssertSame(Notice.At(70), Output.Right.Trimmed());
        AssertSame(Flat(0.3, Full).At(duck), Output.Left[start..(start + Notice.Length)]);
        Assert.InRange(Output.Left.LargestStep(), 0, 4);
        Assert.Equal(Full, Output.Left[^1]);
        Assert.Equal(Frames(3) + (duck == 0 ? Notice.Length : 0), Output.Frames);
    }

    [Fact]
    public void EmergencyOverADuckedOne_HasNoMusicBeneathIt()
    {
        _venue.Set(ZoneSetting.DuckLevel, 30);
        _venue.Play("flat");
        _venue.AnnounceReady("notice");
        _venue.Advance(0.2);
        _venue.AnnounceReady("offer", Priority.Emergency);
        _venue.Finish();

        var emergency = Output.Right.AsSpan().IndexOf(Offer);
        var again = Output.Right.AsSpan().IndexOf(Notice.At(70));
        AssertSilent(Output.Left[emergency..(emergency + Offer.Length)]);
        AssertSame(Flat(0.3, Full).At(30), Output.Left[again..(again + Notice.Length)]);
        Assert.InRange(Output.Left.LargestStep(), 0, 4);
    }

    [Fact]
    public void AnotherWhileTheMusicComesBack_TurnsItRoundWithoutAClick()
    {
        _venue.Play("flat");
        _venue.AnnounceReady("notice");
        _venue.Advance(0.5);
        Assert.InRange(Output.Left[^1], 1, Full - 1);
        _venue.AnnounceReady("offer");
        _venue.Finish();

        Assert.Equal(1, Output.Right.TimesWhole(Offer.At(70)));
        Assert.InRange(Output.Left.LargestStep(), 0, 4);
        Assert.Equal(Frames(3) + Notice.Length + Offer.Length, Output.Frames);
    }

    [Fact]
    public void LoudSumOfMusicAndMessage_IsRoundedOffAndNotClipped()
    {
        _venue.WithSong("flat", Flat(3, 18_000)).Set(ZoneSetting.DuckLevel, 100);
        File.WriteAllBytes(_venue.MessagePath("notice"), Media.Wav(Sound.Tones(0.3, 0.7, [440])));
        _venue.Play("flat");
        _venue.AnnounceReady("notice");
        _venue.Finish();

        Assert.InRange(Output.Left.Max(), 31_000, short.MaxValue - 1);
    }

    [Theory]
    [InlineData("stop")]
    [InlineData("pause")]
    [InlineData("next")]
    [InlineData("seek")]
    [InlineData("clear")]
    [InlineData("now")]
    [InlineData("replace")]
    [InlineData("interrupt")]
    public void CommandForTheMusic_DoesNotTouchTheAnnouncement(string command)
    {
        _venue.Play("first", "second");
        var id = _venue.AnnounceReady("notice");
        _venue.Advance(0.2);
        _venue.Do(edit => command switch
        {
            "stop" => edit.Transport.SetState(PlayState.Stopped),
            "pause" => edit.Transport.SetState(PlayState.Paused),
            "next" => edit.Transport.Skip(1),
            "seek" => edit.Transport.SeekTo(TimeSpan.FromSeconds(1)),
            "clear" => edit.Queue.Do(QueueAction.Clear),
            _ => edit.Requests.Make(new Request(_venue.SongId("second"), Place: Enum.Parse<RequestPlace>(command, ignoreCase: true))),
        });
        _venue.Finish();

        AssertSame(Notice.At(70), Output.Right.Trimmed());
        Assert.Equal(DeliveryState.Heard, _venue.DeliveryOf(id).State);
        AssertSilent(Output.Left[Output.Right.Start()..Output.Right.End()]);
        var afterwards = Output.Left[Output.Right.End()..];
        switch (command)
        {
            case "stop" or "pause" or "clear":
                Assert.Empty(afterwards);
                break;
            case "seek":
                AssertSame([.. First[(Frames(1) + FadeInFrames)..], .. Second], afterwards[FadeInFrames..]);
                break;
            case "interrupt":
                Assert.Equal(2, afterwards.TimesWhole(Second));
                break;
            default:
                AssertSame(Second, afterwards[..Second.Length]);
                break;
        }
    }

    [Fact]
    public void FullQueue_KeepsNoAnnouncementOut()
    {
        var request = new Request(_venue.SongId("first"));
        Output.Allow(1);
        _venue.Do(edit => Enumerable.Range(0, PlayQueue.MostEntries).Select(_ => edit.Requests.Make(request)).Max());
        _venue.WaitUntilHeld();
        var id = _venue.AnnounceReady("notice");
        _venue.Advance(0.5);

        _venue.WaitFor(id, DeliveryState.Heard);
        AssertSame(Notice.At(70), Output.Right.Trimmed());
        Assert.Equal(PlayQueue.MostEntries, _venue.Zone.Queue.Entries.Count);
    }

    [Fact]
    public void MuteDuringAnEmergency_LetsNoMusicOutAfterIt()
    {
        _venue.Play("flat");
        _venue.AnnounceReady("notice", Priority.Emergency);
        _venue.Advance(0.2);
        _venue.Set(ZoneSetting.Mute, ZoneSetting.On);
        _venue.Finish();

        AssertSame(Notice, Output.Right.Trimmed());
        AssertSilent(Output.Left[Output.Right.Start()..]);
    }

    [Fact]
    public void SongAskedForDuringAnAnnouncement_WaitsAndPlaysWhole()
    {
        Output.Allow(1);
        _venue.AnnounceReady("notice");
        _venue.WaitUntilHeld();
        _venue.Request("second");
        _venue.Finish();

        AssertSame([.. new short[Notice.Length], .. Second], Output.Left);
    }

    [Theory]
    [InlineData(0.93)]
    [InlineData(0.94)]
    [InlineData(0.97)]
    public void LastSongEndsAroundTheFade_AndIsCountedAsPlayed(double seconds)
    {
        _venue.Play("second");
        _venue.Advance(seconds - ((double)Output.Frames / Sound.Rate));
        _venue.AnnounceReady("notice");
        _venue.Finish();

        AssertSame(Notice.At(70), Output.Right.Trimmed());
        Assert.Equal(Ending.Played, Assert.Single(_venue.Zone.History).Ending);
    }

    [Theory]
    [InlineData("resampled")]
    [InlineData("resampled", "resampled")]
    public void RoutineAfterAResampledSong_FollowsItsLastSample(params string[] songs)
    {
        _venue.Play(songs);
        _venue.Announce("notice", Priority.Routine);
        _venue.Finish();

        var length = (int)Math.Round(Frames(1) * Sound.Rate / 48_000.0);
        Assert.Equal(length, Output.Right.Start());
        AssertSame(Notice.At(70), Output.Right.Trimmed());
        AssertSilent(Output.Left[length..(length + Notice.Length)]);
        Assert.Equal((songs.Length * length) + Notice.Length, Output.Frames);
    }

    [Fact]
    public void RoutineBeforeACrossfade_TakesItsPlace()
    {
        _venue.Set(ZoneSetting.Crossfade, 400);
        _venue.Play("first", "second");
        _venue.Announce("notice", Priority.Routine);
        _venue.Finish();

        AssertSame([.. First, .. new short[Notice.Length], .. Second], Output.Left);
    }

    [Fact]
    public void RoutineWhileOneSongRepeats_ComesBetweenTwoRounds()
    {
        _venue.Set(ZoneSetting.Repeat, (long)RepeatMode.One);
        _venue.Play("second");
        _venue.Announce("notice", Priority.Routine);
        _venue.Advance(2.5);

        short[] expected = [.. Second, .. new short[Notice.Length], .. Second];
        AssertSame(expected, Output.Left[..expected.Length]);
        AssertSame(Notice.At(70), Output.Right.Trimmed());
    }

    [Fact]
    public void TwoRoutinesWithDucking_ShareOneSongsEnd()
    {
        _venue.Set(ZoneSetting.DuckLevel, 30);
        _venue.Play("second", "flat");
        _venue.AnnounceReady("notice", Priority.Routine);
        _venue.AnnounceReady("offer", Priority.Routine);
        _venue.Finish();

        Assert.Equal(Second.Length, Output.Right.Start());
        Assert.InRange(Output.Right.AsSpan().IndexOf(Offer.At(70)) - Second.Length - Notice.Length, 0, Frames(0.04));
    }

    [Fact]
    public void SongThatEndsBeneathAnotherAnnouncement_IsNotMissedByRoutine()
    {
        _venue.Set(ZoneSetting.DuckLevel, 30);
        _venue.Play("second", "flat");
        _venue.AnnounceReady("offer", Priority.Routine);
        _venue.AnnounceReady("notice", repeat: 4);
        _venue.Finish();

        var endOfNotices = Output.Right.AsSpan().LastIndexOf(Notice.At(70)) + Notice.Length;
        Assert.InRange(Output.Right.AsSpan().IndexOf(Offer.At(70)) - endOfNotices, 0, Frames(0.04));
    }

    [Fact]
    public void RoutineWhoseSongFails_SoundsAtOnce()
    {
        Output.Allow(1);
        _venue.Do(edit => edit.Transport.SetState(PlayState.Paused));
        File.WriteAllText(_venue.SongPath("first"), "no music");
        _venue.Request("first");
        _venue.Request("second");
        _venue.Do(edit => edit.Transport.SeekTo(TimeSpan.FromSeconds(1)));
        var request = new AnnouncementRequest { Message = "notice", Priority = Priority.Routine };
        _venue.Do(edit => new[] { edit.Transport.SetState(PlayState.Playing), edit.Announcements.Make(1, request) }.Max());
        _venue.Finish();

        AssertSame([.. Notice.At(70), .. new short[Second.Length]], Output.Right);
        Assert.Equal([Ending.Failed, Ending.Played], _venue.Zone.History.Select(row => row.Ending));
    }

    [Theory]
    [InlineData("Routine")]
    [InlineData("Normal")]
    public void SongWhoseFileHangs_HoldsUpNoAnnouncement(string priority)
    {
        _venue.Play("first");
        using (new HangingFile(_venue.SongPath("first")))
        {
            _venue.Do(edit => edit.Transport.SeekTo(TimeSpan.FromSeconds(1)));
            var id = _venue.Announce("notice", Enum.Parse<Priority>(priority));
            Output.AllowAll();
            _venue.WaitFor(id, DeliveryState.Heard);
        }

        _venue.Finish();

        AssertSame(Notice.At(70), Output.Right.Trimmed());
        AssertSame(First[(Frames(1) + FadeInFrames)..], Output.Left[Output.Right.End()..][^(Frames(1) - FadeInFrames)..]);
    }

    [Fact]
    public void MessageWhoseFileHangs_LetsTheMusicPlayUntilItComes()
    {
        _venue.Play("first");
        using (new HangingFile(_venue.MessagePath("notice")))
        {
            _venue.Announce("notice");
            Output.AllowAll();
            _venue.WaitUntil(() => _venue.Zone.IsSilent);
        }

        _venue.Finish();

        AssertSame([.. First, .. new short[Notice.Length]], Output.Left);
        AssertSame(Notice.At(70), Output.Right.Trimmed());
    }

    public void Dispose() => _venue.Dispose();
}
