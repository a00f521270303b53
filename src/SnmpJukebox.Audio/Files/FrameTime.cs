namespace SnmpJukebox.Audio.Files;

/// <summary>Converts between sample frames and time, exactly enough that a frame survives the round trip.</summary>
public static class FrameTime
{
    public static TimeSpan ToTime(long frames, int sampleRate) => new((long)Math.Round((double)frames * TimeSpan.TicksPerSecond / sampleRate));

    public static long ToFrames(TimeSpan time, int sampleRate) => (long)Math.Round((double)time.Ticks * sampleRate / TimeSpan.TicksPerSecond);
}
