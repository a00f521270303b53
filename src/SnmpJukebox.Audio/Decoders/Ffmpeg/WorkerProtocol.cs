using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg;

/// <summary>A request to the worker, for one part of a file.</summary>
/// <param name="DecodeFrom">Null to measure it instead.</param>
internal sealed record WorkerJob(string Path, ByteRange Range, TimeSpan? DecodeFrom)
{
    public static WorkerJob Read(BinaryReader reader) =>
        new(reader.ReadString(), new ByteRange(reader.ReadInt64(), reader.ReadInt64()), reader.ReadInt64() is >= 0 and var ticks ? new TimeSpan(ticks) : null);

    public void Write(BinaryWriter writer)
    {
        writer.Write(Path);
        writer.Write(Range.Start);
        writer.Write(Range.End);
        writer.Write(DecodeFrom?.Ticks ?? -1);
        writer.Flush();
    }
}

/// <summary>The byte that starts each of the worker's replies. A job ends with Done or Failed.</summary>
internal enum WorkerReply : byte
{
    /// <summary>Nothing follows. It shows that a long job is not a hang.</summary>
    Busy = 1,

    /// <summary>The sample rate, the channels, the number of samples, and the samples.</summary>
    Samples,

    /// <summary>The length in ticks, and whether it was counted rather than read from a header.</summary>
    Length,

    Done,

    /// <summary>The reason follows.</summary>
    Failed,
}
