using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Playback;
using static SnmpJukebox.Core.Tests.Announcing.Signals;

namespace SnmpJukebox.Core.Tests.Announcing;

/// <summary>Several announcements in one zone: cutting, taking turns, repeating and cancelling.</summary>
public sealed class TurnTests : IDisposable
{
    private static readonly short[] A = Noise(0.3, seed: 1);
    private static readonly short[] B = Noise(0.2, seed: 2);
    private static readonly short[] C = Noise(0.1, seed: 3);

    private readonly Venue _venue = new Venue()
        .WithSong("song", Flat(2, 10_000))
        .WithMessage("a", A)
        .WithMessage("b", B)
        .WithMessage("c", C)
        .WithMessage("flat", Flat(1, 10_000))
        .Start();

    public TurnTests()
    {
        _venue.Set(ZoneSetting.AnnouncementVolume, 100);
        Output.Allow(1);
    }

    private SteppedOutput Output => _venue.Output;

    [Theory]
    [InlineData("Routine", "Normal")]
    [InlineData("Routine", "Emergency")]
    [InlineData("Normal", "Emergency")]
    public void HigherPriority_CutsALowerWhichStartsAgain(string lower, string higher)
    {
        var cut = Begin("a", Enum.Parse<Priority>(lower));
        var asked = Output.Frames;
        var cutting = _venue.Announce("b", Enum.Parse<Priority>(higher));
        _venue.Advance(0.1);
        _venue.WaitFor(cutting, DeliveryState.Playing);
        Assert.Equal(DeliveryState.Waiting, _venue.DeliveryOf(cut).State);
        _venue.Finish();

        AssertSame(A[..asked], Output.Right[..asked]);
        AssertSame([.. B, .. A], Output.Right[(asked + CutFrames)..]);
        Assert.Equal([(cutting, AnnouncementState.Heard), (cut, AnnouncementState.Heard)], _venue.Ended.Select(row => (row.Id, row.State)));
    }

    [Fact]
    public void ThoseThatWait_GoByPriorityAndThenByArrival()
    {
        Begin("a", Priority.Emergency);
        _venue.Announce("a", Priority.Routine);
        _venue.Announce("c");
        _venue.Announce("b");
        _venue.Announce("b", Priority.Emergency);
        _venue.Finish();

        AssertSame([.. A, .. B, .. C, .. B, .. A], Output.Right);
    }

    [Theory]
    [InlineData("Routine")]
    [InlineData("Normal")]
    [InlineData("Emergency")]
    public void EqualsThatRepeat_TakeTurnsAfterEachPass(string name)
    {
        var priority = Enum.Parse<Priority>(name);
        Begin("a", priority, repeat: 4);
        _venue.Announce("b", priority, repeat: 2);
        _venue.Announce("c", priority);
        _venue.Finish();

        AssertSame([.. A, .. B, .. C, .. A, .. B, .. A, .. A], Output.Right);
    }

    [Fact]
    public void RepeatThatIsCut_LosesOnlyThatPass()
    {
        Begin("a", repeat: 3);
        _venue.Advance(0.4);
        var asked = Output.Frames;
        _venue.Announce("b", Priority.Emergency);
        _venue.Finish();

        AssertSame([.. B, .. A, .. A], Output.Right[(asked + CutFrames)..]);
    }

    [Fact]
    public void EmergencyThatIsCancelledInTheCut_LetsTheOtherStartAgain()
    {
        var id = Begin("a");
        var asked = Output.Frames;
        var emergency = _venue.Announce("b", Priority.Emergency);
        _venue.Advance(0.001);
        _venue.Cancel(emergency);
        _venue.Finish();

        AssertSame(A, Output.Right[(asked + CutFrames)..]);
        Assert.Equal(DeliveryState.Heard, _venue.DeliveryOf(id).State);
    }

    [Fact]
    public void UntilCancelled_GoesOnUntilThenAndTheMusicReturns()
    {
        _venue.Play("song");
        var id = _venue.AnnounceReady("c", repeat: AnnouncementRequest.UntilCancelled);
        _venue.Advance(5.1);
        _venue.Cancel(id);
        _venue.Finish();

        Assert.Equal(50, Output.Right.TimesWhole(C));
        AssertSilent(Output.Left[Output.Right.Start()..Output.Right.End()]);
        Assert.Equal(10_000, Output.Left[^1]);
        Assert.Equal(AnnouncementState.Cancelled, Assert.Single(_venue.Ended).State);
        Assert.Equal(0u, _venue.Zone.AnnouncementsNotHeard);
    }

    [Theory]
    [InlineData("Cancelled")]
    [InlineData("Muted")]
    [InlineData("OutputFailed")]
    public void EndedInTheMiddle_ItFadesWithoutAClickAndIsNotHeard(string name)
    {
        var outcome = Enum.Parse<DeliveryState>(name);
        var id = Begin("flat");
        var asked = Output.Frames;
        _venue.Do(edit => outcome switch
        {
            DeliveryState.Cancelled => edit.Announcements.Cancel(id),
            DeliveryState.Muted => edit.Controls.Set(ZoneSetting.Mute, ZoneSetting.On),
            _ => edit.Controls.Switch(Stage.Output, isOn: false),
        });
        _venue.Finish();
        _venue.WaitUntil(() => Output.Right[^1] == 0);

        Assert.Equal(asked + CutFrames, Output.Frames);
        Assert.InRange(Output.Right.LargestStep(), 1, 12);
        Assert.Equal(outcome, _venue.DeliveryOf(id).State);
    }

    [Fact]
    public void CancelledWhileItWaits_ItNeverSounds()
    {
        Begin("a");
        _venue.Cancel(_venue.Announce("b"));
        _venue.Announce("c");
        _venue.Finish();

        AssertSame([.. A, .. C], Output.Right);
    }

    [Fact]
    public void MuteThatPassesUnderAnEmergency_CostsThoseThatWaitNothing()
    {
        Begin("a", Priority.Emergency);
        _venue.Announce("b");
        _venue.Set(ZoneSetting.Mute, ZoneSetting.On);
        _venue.Advance(0.1);
        _venue.Set(ZoneSetting.Mute, ZoneSetting.Off);
        _venue.Finish();

        AssertSame([.. A, .. B], Output.Right);
    }

    [Fact]
    public void LevelChangedInTheMiddle_IsFollowedWithoutAClick()
    {
        Begin("flat");
        _venue.Set(ZoneSetting.AnnouncementVolume, 20);
        _venue.Finish();

        Assert.Equal((10_000, 2000), (Output.Right[0], Output.Right[^1]));
        Assert.InRange(Output.Right.LargestStep(), 1, 12);
    }

    public void Dispose() => _venue.Dispose();

    private uint Begin(string message, Priority priority = Priority.Normal, int repeat = 1)
    {
        var id = _venue.Announce(message, priority, repeat);
        _venue.WaitUntilHeld();
        _venue.Advance(0.02);
        _venue.WaitFor(id, DeliveryState.Playing);
        return id;
    }
}
