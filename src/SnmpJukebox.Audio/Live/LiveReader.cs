using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Live;

/// <summary>
/// One listener of a feed. It stays near the playhead whatever its output's clock does, and jumps there after it has been held.
/// When the feed is no longer fit to be heard it fades out and ends, so that the next cue follows as after a song.
/// </summary>
internal sealed class LiveReader(LiveFeed feed) : ISampleSource
{
    private const int MostFrames = 512;
    private const double FadeSeconds = 0.25;
    private const double JumpFadeSeconds = 0.02;
    private const double LeastSeconds = 0.1;

    // Distances from the playhead. An output takes its samples early and in lumps, so some is no error.
    private const double SlipBeginsAtSeconds = 0.25;
    private const double SlipEndsAtSeconds = 0.1;
    private const double MostSecondsAhead = 0.5;
    private const double MostSecondsBehind = 1;

    private readonly float[] _samples = new float[2 * MostFrames];
    private readonly float[] _leftBehind = new float[2 * MostFrames];
    private readonly Ramp _level = new();
    private SlippingCursor? _cursor;
    private int _slip;
    private bool _isLeaving;

    public bool IsDecoded => HasEnded;

    public bool HasEnded => _isLeaving && _level.IsAt(0);

    public string? Failure => null;

    public Span<float> Take(int mostFrames, out int sampleRate)
    {
        var playhead = feed.Playhead;
        var frames = Math.Min(mostFrames, MostFrames);
        sampleRate = playhead.Buffer?.SampleRate ?? 1;
        if (!_isLeaving && playhead.State is FeedState.Down or FeedState.Silent)
        {
            Leave(playhead);
        }

        if (_isLeaving)
        {
            sampleRate = _cursor?.Buffer.SampleRate ?? 1;
            return Read(Math.Min(frames, _level.FramesLeft));
        }

        return playhead.State == FeedState.Live ? Follow(playhead, frames) : [];
    }

    public void Abandon()
    {
    }

    private static int Frames(double seconds, LiveBuffer buffer) => Math.Max(1, (int)(seconds * buffer.SampleRate));

    private static long FramesLeft(SlippingCursor cursor) => cursor.Buffer.Written - cursor.Frame - SlippingCursor.Reach;

    private Span<float> Follow(Playhead playhead, int frames)
    {
        var buffer = playhead.Buffer!;
        var now = (long)playhead.FrameNow(feed.Time);
        if (_cursor?.Buffer != buffer)
        {
            _cursor = new SlippingCursor(buffer, now);
            _level.JumpTo(0);
            _level.MoveTo(1, Frames(FadeSeconds, buffer));
        }

        var secondsAhead = (double)(_cursor.Frame - now) / buffer.SampleRate;
        if (secondsAhead < -MostSecondsBehind && now + frames < buffer.Written)
        {
            return JumpTo(now, Math.Min(frames, Frames(JumpFadeSeconds, buffer)));
        }

        if (FramesLeft(_cursor) < frames + Frames(LeastSeconds, buffer))
        {
            Leave(playhead);
            return [];
        }

        Steer(secondsAhead);
        return secondsAhead > MostSecondsAhead ? [] : Read(frames);
    }

    private void Steer(double secondsAhead)
    {
        if (Math.Abs(secondsAhead) > SlipBeginsAtSeconds)
        {
            _slip = -Math.Sign(secondsAhead);
        }
        else if (Math.Abs(secondsAhead) < SlipEndsAtSeconds)
        {
            _slip = 0;
        }
    }

    private Span<float> JumpTo(long frame, int frames)
    {
        var before = _leftBehind.AsSpan(0, 2 * frames);
        Read(frames).CopyTo(before);
        _cursor = new SlippingCursor(_cursor!.Buffer, frame);
        _slip = 0;
        var samples = Read(frames);
        for (var i = 0; i < samples.Length; i++)
        {
            samples[i] = float.Lerp(before[i], samples[i], (float)(i / 2) / frames);
        }

        return samples;
    }

    // What has not been heard for a while needs no fade.
    private void Leave(Playhead playhead)
    {
        _isLeaving = true;
        var isSounding = _cursor is not null && _cursor.Buffer == playhead.Buffer
            && playhead.Frame - _cursor.Frame < Frames(MostSecondsBehind, _cursor.Buffer)
            && FramesLeft(_cursor) > 0;
        if (isSounding)
        {
            _level.MoveTo(0, (int)Math.Min(FramesLeft(_cursor!), Frames(FadeSeconds, _cursor!.Buffer)));
        }
        else
        {
            _level.JumpTo(0);
        }
    }

    private Span<float> Read(int frames)
    {
        var samples = _samples.AsSpan(0, 2 * frames);
        _cursor?.Read(samples, _slip);
        _level.Apply(samples);
        return samples;
    }
}
