using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg;

/// <summary>A stretch of a file that FFmpeg takes as a file of its own.</summary>
/// <param name="Demuxer">FFmpeg's name for the container, or null to let it tell.</param>
internal sealed record FfmpegPart(ByteRange Range, string? Demuxer = null)
{
    /// <summary>Bytes for FFmpeg to read before the range, in place of a damaged header.</summary>
    public byte[] Prefix { get; init; } = [];

    /// <summary>Known without asking FFmpeg.</summary>
    public TimeSpan? Length { get; init; }

    /// <summary>How much of the length in its header is never played.</summary>
    public TimeSpan Overclaim { get; init; }

    /// <summary>Null to trim as FFmpeg does.</summary>
    public Trim? Trim { get; init; }

    /// <param name="audioBytes">For the bit rate: without tags and pictures.</param>
    public static ParsedAudio ToAudio(string path, Codec codec, IReadOnlyList<FfmpegPart> parts, long audioBytes, AudioSample sample) => new(
        () =>
        {
            var duration = parts is [var only]
                ? only.Measure(path)
                : new TimeSpan(parts.Sum(part => part.MeasureAmongOthers(path).Ticks));
            return new AudioInfo(codec, duration, AudioInfo.MeanBitRate(audioBytes, duration), sample);
        },
        () => new FfmpegDecoder(path, parts));

    public static ParsedAudio ToAudio(string path, Codec codec, FfmpegPart whole, ByteRange audio) =>
        ToAudio(path, codec, [whole], audio.Length, AudioSample.Of(audio));

    /// <summary>A part that does not play at all is passed over, so that the others do.</summary>
    public TimeSpan MeasureAmongOthers(string path)
    {
        try
        {
            return Measure(path);
        }
        catch (BadAudioException)
        {
            return TimeSpan.Zero;
        }
    }

    /// <summary>Also proves that it decodes.</summary>
    public TimeSpan Measure(string path)
    {
        var worker = WorkerPool.Begin(new WorkerJob(path, this, DecodeFrom: null));
        try
        {
            MeasuredLength measured = default;
            while (worker.TryRead(WorkerReply.Length, reader => measured = new(new TimeSpan(reader.ReadInt64()), reader.ReadBoolean())))
            {
            }

            return measured.IsCounted ? measured.Length : measured.Length - Overclaim;
        }
        finally
        {
            WorkerPool.Return(worker);
        }
    }
}
