namespace SnmpJukebox.Audio.Live;

/// <summary>The numbers are the MIB's.</summary>
internal enum FeedState
{
    /// <summary>Nobody listens.</summary>
    Idle = 1,

    /// <summary>Its first sound is awaited.</summary>
    Connecting = 2,
    Live = 3,

    /// <summary>It arrives, but has carried no sound for a long time.</summary>
    Silent = 4,

    /// <summary>Too little of it has arrived to play.</summary>
    Down = 5,
}

/// <summary>Where "now" is in a feed's buffer. It moves with the clock, whether or not anyone reads.</summary>
/// <param name="Frame">At <paramref name="Timestamp"/>.</param>
/// <param name="Speed">1 is real time, and 0 a halt.</param>
internal sealed record Playhead(FeedState State, LiveBuffer? Buffer, double Frame = 0, long Timestamp = 0, double Speed = 0)
{
    public double FrameNow(TimeProvider time) => FrameAt(time.GetTimestamp(), time);

    public double FrameAt(long timestamp, TimeProvider time) =>
        Speed == 0 ? Frame : Frame + (time.GetElapsedTime(Timestamp, timestamp).TotalSeconds * Speed * Buffer!.SampleRate);
}
