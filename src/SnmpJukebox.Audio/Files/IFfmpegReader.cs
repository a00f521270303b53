namespace SnmpJukebox.Audio.Files;

/// <param name="IsCounted">False if it is the header's word.</param>
internal readonly record struct MeasuredLength(TimeSpan Length, bool IsCounted);

/// <summary>A stream that FFmpeg has opened, in the worker. It is either measured or read.</summary>
internal interface IFfmpegReader : IBlockReader, IDisposable
{
    MeasuredLength Measure();

    /// <summary>Called at most once, before the first read.</summary>
    void Seek(TimeSpan position);
}
