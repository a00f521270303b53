using Microsoft.Extensions.Time.Testing;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Live;

namespace SnmpJukebox.Core.Tests.Stations;

/// <summary>A sender, a feed and a listener on one simulated clock. The sender's sound is a sine.</summary>
public sealed class LiveFeedTests
{
    // So few frames a second that a week is quick.
    private const int Rate = 100;
    private const int FramesPerTick = Rate / 10;
    private const int Period = 20;
    private const float Amplitude = 0.5f;

    private static readonly float LargestStepOfTheSine = 2 * Amplitude * MathF.Sin(MathF.PI / Period);
    private static readonly float[] Sine = [.. Enumerable.Range(0, Period).Select(frame => Amplitude * float.SinPi(2f * frame / Period))];

    private readonly FakeTimeProvider _time = new();
    private readonly LiveFeed _feed;
    private readonly LiveBuffer _buffer;
    private readonly LiveReader _reader;
    private long _sent;
    private float _last;
    private float _largestStep;

    public LiveFeedTests()
    {
        _feed = new LiveFeed(_time);
        _buffer = _feed.Open(Rate);
        _reader = new LiveReader(_feed);
    }

    [Theory]
    [InlineData(1.001)]
    [InlineData(0.999)]
    public void SendersClockThatIsOff_KeepsTheBufferAndMakesNoJumpInAWeek(double speed)
    {
        const int Burst = 4 * Rate;
        var least = double.MaxValue;
        var most = 0.0;
        Send(Burst);
        _feed.Tick(isHopeless: false);
        for (var tick = 1; tick <= 7 * 86_400 * 10; tick++)
        {
            var due = Burst + (long)(tick * FramesPerTick * speed);
            Send((int)(due - _sent));
            if (Step() != FramesPerTick)
            {
                Assert.Fail($"The listener ran dry after {tick / 10} s.");
            }

            least = Math.Min(least, _feed.Buffered.TotalSeconds);
            most = Math.Max(most, _feed.Buffered.TotalSeconds);
        }

        Assert.InRange(least, 3, 5);
        Assert.InRange(most, 3, 5);
        Assert.InRange(_largestStep, 0, LargestStepOfTheSine * 1.05);
    }

    [Fact]
    public void SendersClockThatIsRight_GivesTheSamplesUntouched()
    {
        Send(10 * Rate);
        _feed.Tick(isHopeless: false);
        Run(seconds: 1, isSending: true);

        var heard = _reader.Take(Period, out _).ToArray().Where((_, place) => place % 2 == 0);

        Assert.Equal(Sine.Select(sample => MathF.Round(sample * 32768) / 32768), heard);
    }

    [Fact]
    public void StreamThatStops_FadesOutAndEndsBeforeItIsDry()
    {
        Send(4 * Rate);
        _feed.Tick(isHopeless: false);

        Run(seconds: 3, isSending: false);
        Assert.False(_reader.HasEnded);
        Run(seconds: 1, isSending: false);

        Assert.True(_reader.HasEnded);
        Assert.Equal(0, _last);
        Assert.Equal(FeedState.Down, _feed.State);
    }

    [Fact]
    public void SilenceForHalfAMinute_EndsTheListener_AndSoundBringsTheFeedBack()
    {
        Send(Rate);
        _buffer.Write(new AudioBlock(new float[35 * Rate], Rate, channels: 1));
        _feed.Tick(isHopeless: false);

        Run(seconds: 30, isSending: false);
        Assert.False(_reader.HasEnded);
        Run(seconds: 2, isSending: false);
        Assert.True(_reader.HasEnded);
        Assert.Equal(FeedState.Silent, _feed.State);

        Run(seconds: 5, isSending: true);
        Assert.Equal(FeedState.Live, _feed.State);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(6)]
    [InlineData(10)]
    public void SoundThatComesInLumpsWithNoneInHand_Settles(int seconds)
    {
        for (var lump = 0; lump < 30; lump++)
        {
            Send(seconds * Rate);
            Run(seconds, isSending: false);
        }

        Assert.Equal(FeedState.Live, _feed.State);
        Assert.InRange(_feed.TimeInState.TotalSeconds, 20 * seconds, 30 * seconds);
    }

    [Fact]
    public void ListenerThatWasHeld_ReturnsLive()
    {
        Send(10 * Rate);
        _buffer.Write(new AudioBlock([.. Enumerable.Repeat(0.25f, 10 * Rate)], Rate, channels: 1));
        _feed.Tick(isHopeless: false);
        Run(seconds: 1, isSending: false);

        _time.Advance(TimeSpan.FromSeconds(11));
        Run(seconds: 1, isSending: false);

        Assert.Equal(0.25f, _last);
    }

    [Fact]
    public void SoundThatPilesUp_IsLeftOut()
    {
        Send(4 * Rate);
        _feed.Tick(isHopeless: false);
        Run(seconds: 31, isSending: true);

        Send(20 * Rate);
        Run(seconds: 61, isSending: true);

        Assert.InRange(_feed.Buffered.TotalSeconds, 3, 5);
        Assert.False(_reader.HasEnded);
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 5)]
    public void FirstSoundThatDoesNotCome_IsGivenUp(bool isHopeless, int seconds)
    {
        _feed.Tick(isHopeless: false);
        Assert.Equal(FeedState.Connecting, _feed.State);

        _time.Advance(TimeSpan.FromSeconds(seconds));
        _feed.Tick(isHopeless);

        Assert.True(_reader.Take(Rate, out _).IsEmpty);
        Assert.True(_reader.HasEnded);
    }

    [Fact]
    public void Title_ChangesWhenItsSoundIsHeard()
    {
        _buffer.SetTitle("First");
        Send(5 * Rate);
        _buffer.SetTitle("Second");
        _feed.Tick(isHopeless: false);

        Run(seconds: 4, isSending: true);
        Assert.Equal("First", _feed.Title);
        Run(seconds: 2, isSending: true);
        Assert.Equal("Second", _feed.Title);
    }

    [Fact]
    public void SenderThatIsTooFast_IsMadeToWait()
    {
        var sender = new Thread(() => Send(100 * Rate));
        sender.Start();

        Wait.Until(() => sender.ThreadState == ThreadState.WaitSleepJoin);

        Assert.InRange(_feed.Buffered.TotalSeconds, LiveBuffer.MostSecondsAhead - 1, LiveBuffer.MostSecondsAhead);
        _feed.Close();
        Assert.True(sender.Join(Wait.Deadline));
    }

    private void Send(int frames)
    {
        while (frames > 0)
        {
            var start = (int)(_sent % Period);
            var count = Math.Min(frames, Period - start);
            _buffer.Write(new AudioBlock(Sine.AsSpan(start, count), Rate, channels: 1));
            _sent += count;
            frames -= count;
        }
    }

    private void Run(int seconds, bool isSending)
    {
        for (var tick = 0; tick < 10 * seconds; tick++)
        {
            Send(isSending ? FramesPerTick : 0);
            Step();
        }
    }

    // Returns the frames that were heard.
    private int Step()
    {
        var samples = _reader.Take(FramesPerTick, out _);
        for (var i = 0; i < samples.Length; i += 2)
        {
            _largestStep = Math.Max(_largestStep, Math.Abs(samples[i] - _last));
            _last = samples[i];
        }

        _time.Advance(LiveFeed.TickInterval);
        _feed.Tick(isHopeless: false);
        return samples.Length / 2;
    }
}
