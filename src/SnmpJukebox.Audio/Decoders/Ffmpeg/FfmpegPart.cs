using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg;

/// <summary>A stretch of a file with one sample rate and one set of channels. The bundled decoder cannot follow a change of either.</summary>
/// <param name="Overclaim">How much of the length in its header is never played.</param>
internal sealed record FfmpegPart(ByteRange Range, TimeSpan Overclaim = default)
{
    /// <summary>Known without asking FFmpeg.</summary>
    public TimeSpan? Length { get; init; }

    /// <param name="audioBytes">For the bit rate: without tags and pictures.</param>
    public static ParsedAudio ToAudio(string path, Codec codec, IReadOnlyList<FfmpegPart> parts, long audioBytes, AudioSample sample) => new(
        () =>
        {
            var duration = new TimeSpan(parts.Sum(part => part.Measure(path).Ticks));
            return new AudioInfo(codec, duration, AudioInfo.MeanBitRate(audioBytes, duration), sample);
        },
        () => new FfmpegDecoder(path, parts));

    public static ParsedAudio ToAudio(string path, Codec codec, ByteRange content, ByteRange audio) =>
        ToAudio(path, codec, [new FfmpegPart(content)], audio.Length, AudioSample.Of(audio));

    /// <summary>Also proves that it decodes.</summary>
    public TimeSpan Measure(string path)
    {
        var worker = WorkerPool.Begin(new WorkerJob(path, Range, DecodeFrom: null));
        try
        {
            var (length, isCounted) = (TimeSpan.Zero, true);
            while (worker.TryRead(WorkerReply.Length, reader => (length, isCounted) = (new TimeSpan(reader.ReadInt64()), reader.ReadBoolean())))
            {
            }

            return isCounted ? length : Length ?? length - Overclaim;
        }
        finally
        {
            WorkerPool.Return(worker);
        }
    }
}
