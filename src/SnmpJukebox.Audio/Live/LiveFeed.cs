namespace SnmpJukebox.Audio.Live;

/// <summary>
/// A stream as its listeners share it: a buffer, a playhead in it, and whether it is fit to be heard.
/// One thread opens, ticks and closes it, and any may read.
/// </summary>
internal sealed class LiveFeed(TimeProvider time)
{
    public static readonly TimeSpan TickInterval = TimeSpan.FromMilliseconds(100);

    public const double MostSilentSeconds = 30;

    private const double SecondsToStart = 2;
    private const double LeastSecondsToRestart = 4;
    private const double MostSecondsToRestart = 32;
    private const double LongestRestInSeconds = 2;

    // A tick, an output's lead and a fade.
    private const double LeastSeconds = 0.4;
    private static readonly TimeSpan LongestStart = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan ShortestGoodRun = TimeSpan.FromMinutes(1);

    private volatile Playhead _playhead = new(FeedState.Idle, Buffer: null);
    private volatile string _title = "";
    private BufferSteering _steering = new();
    private long _stateSince;
    private double _secondsToRun = SecondsToStart;

    public TimeProvider Time => time;

    public Playhead Playhead => _playhead;

    public FeedState State => _playhead.State;

    /// <summary>Of the sound at the playhead. Empty if the stream has none.</summary>
    public string Title => _title;

    /// <summary>For the thread that ticks.</summary>
    public TimeSpan TimeInState => time.GetElapsedTime(_stateSince);

    /// <summary>What arrived last is not silence.</summary>
    public bool IsSoundArriving => _playhead.Buffer is { } buffer && SecondsAfter(buffer.SoundEnd, buffer) < LongestRestInSeconds;

    public TimeSpan Buffered
    {
        get
        {
            var playhead = _playhead;
            return playhead.Buffer is { } buffer ? TimeSpan.FromSeconds(Math.Max(0, SecondsAfter(playhead.FrameNow(time), buffer))) : default;
        }
    }

    /// <returns>Where to write the stream.</returns>
    public LiveBuffer Open(int sampleRate)
    {
        var buffer = new LiveBuffer(sampleRate);
        _secondsToRun = SecondsToStart;
        Publish(new Playhead(FeedState.Connecting, buffer));
        return buffer;
    }

    public void Close()
    {
        _playhead.Buffer?.Close();
        _title = "";
        Publish(new Playhead(FeedState.Idle, Buffer: null));
    }

    /// <summary>Call it about every <see cref="TickInterval"/> while the feed is open.</summary>
    /// <param name="isHopeless">No sound is on its way, so listeners need not wait for the first.</param>
    public void Tick(bool isHopeless)
    {
        if (_playhead.Buffer is not { } buffer)
        {
            return;
        }

        var next = _playhead.Speed == 0 ? AfterWaiting(buffer, isHopeless) : AfterRunning(buffer);
        Publish(next);
        buffer.NotePlayed((long)next.Frame);
        _title = next.State == FeedState.Down ? _title : buffer.TakeTitle((long)next.Frame) ?? _title;
    }

    private static double SecondsAfter(double frame, LiveBuffer buffer) => (buffer.Written - frame) / buffer.SampleRate;

    private static FeedState StateAt(double frame, LiveBuffer buffer) =>
        frame - buffer.SoundEnd >= MostSilentSeconds * buffer.SampleRate ? FeedState.Silent : FeedState.Live;

    private Playhead AfterWaiting(LiveBuffer buffer, bool isHopeless)
    {
        var halted = _playhead;
        if (SecondsAfter(halted.Frame, buffer) >= _secondsToRun)
        {
            _steering = new BufferSteering();
            return new Playhead(StateAt(halted.Frame, buffer), buffer, halted.Frame, time.GetTimestamp(), Speed: 1);
        }

        var isGivenUp = halted.State == FeedState.Connecting && (isHopeless || TimeInState >= LongestStart);
        if (!isGivenUp)
        {
            return halted;
        }

        _secondsToRun = LeastSecondsToRestart;
        return halted with { State = FeedState.Down };
    }

    private Playhead AfterRunning(LiveBuffer buffer)
    {
        var now = time.GetTimestamp();
        var frame = _playhead.FrameAt(now, time);
        var buffered = SecondsAfter(frame, buffer);
        if (buffered < LeastSeconds)
        {
            // Sound that comes in lumps, as HLS does, would otherwise run dry just before each one, for ever.
            _secondsToRun = TimeInState < ShortestGoodRun ? Math.Min(2 * _secondsToRun, MostSecondsToRestart) : LeastSecondsToRestart;
            return new Playhead(FeedState.Down, buffer, buffer.Written);
        }

        var leftOut = _steering.Note(buffered, time.GetElapsedTime(_playhead.Timestamp, now));
        frame += leftOut * buffer.SampleRate;
        return new Playhead(StateAt(frame, buffer), buffer, frame, now, _steering.Speed);
    }

    private void Publish(Playhead playhead)
    {
        if (playhead.State != _playhead.State)
        {
            _stateSince = time.GetTimestamp();
        }

        _playhead = playhead;
    }
}
