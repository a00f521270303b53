using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg;

/// <summary>A request to the worker. On the wire, it starts with whether it is for a stream.</summary>
internal interface IWorkerJob
{
    void Write(BinaryWriter writer);
}

/// <summary>A request to decode bytes that the worker asks for with <see cref="WorkerReply.WantsBytes"/>.</summary>
/// <param name="Demuxer">FFmpeg's name for the container.</param>
internal sealed record StreamJob(string Demuxer) : IWorkerJob
{
    public static StreamJob Read(BinaryReader reader) => new(reader.ReadString());

    public void Write(BinaryWriter writer)
    {
        writer.Write(true);
        writer.Write(Demuxer);
        writer.Flush();
    }
}

/// <summary>A request to the worker, for one part of a file.</summary>
/// <param name="DecodeFrom">Null to measure it instead.</param>
internal sealed record WorkerJob(string Path, FfmpegPart Part, TimeSpan? DecodeFrom) : IWorkerJob
{
    public static WorkerJob Read(BinaryReader reader)
    {
        var path = RawPath.FromBytes(ReadBytes(reader));
        var range = new ByteRange(reader.ReadInt64(), reader.ReadInt64());
        var demuxer = reader.ReadString();
        var trimStart = ReadTime(reader);
        var trimLength = ReadTime(reader);
        var part = new FfmpegPart(range, demuxer.Length > 0 ? demuxer : null)
        {
            Trim = trimStart is { } start && trimLength is { } length ? new Trim(start, length) : null,
            Length = ReadTime(reader),
            Prefix = ReadBytes(reader),
        };
        return new WorkerJob(path, part, ReadTime(reader));
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(false);
        WriteBytes(writer, RawPath.ToBytes(Path));
        writer.Write(Part.Range.Start);
        writer.Write(Part.Range.End);
        writer.Write(Part.Demuxer ?? "");
        WriteTime(writer, Part.Trim?.Start);
        WriteTime(writer, Part.Trim?.Length);
        WriteTime(writer, Part.Length);
        WriteBytes(writer, Part.Prefix);
        WriteTime(writer, DecodeFrom);
        writer.Flush();
    }

    private static byte[] ReadBytes(BinaryReader reader) => reader.ReadBytes(reader.ReadInt32());

    private static void WriteBytes(BinaryWriter writer, byte[] bytes)
    {
        writer.Write(bytes.Length);
        writer.Write(bytes);
    }

    private static TimeSpan? ReadTime(BinaryReader reader) => reader.ReadInt64() is >= 0 and var ticks ? new TimeSpan(ticks) : null;

    private static void WriteTime(BinaryWriter writer, TimeSpan? time) => writer.Write(time?.Ticks ?? -1);
}

/// <summary>The byte that starts each of the worker's replies. A job ends with Done, Failed or Unreadable.</summary>
internal enum WorkerReply : byte
{
    /// <summary>Nothing follows. It shows that a long job is not a hang.</summary>
    Busy = 1,

    /// <summary>The sample rate, the channels, the speakers, the number of samples, and the samples.</summary>
    Samples,

    /// <summary>The length in ticks, and whether it was counted rather than read from a header.</summary>
    Length,

    Done,

    /// <summary>The file is to blame. The reason follows.</summary>
    Failed,

    /// <summary>The disk or the machine is to blame, so another try may succeed. The reason follows.</summary>
    Unreadable,

    /// <summary>
    /// Nothing follows. The worker waits for a count and that many bytes, 0 being the end. Only one side writes at a time,
    /// so the pipes cannot block each other.
    /// </summary>
    WantsBytes,
}
