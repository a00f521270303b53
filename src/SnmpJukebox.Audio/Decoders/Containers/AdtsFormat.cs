using SnmpJukebox.Audio.Decoders.Ffmpeg;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Containers;

/// <summary>Bare AAC frames, as in a .aac file. No header gives the length, and FFmpeg only guesses it.</summary>
internal static class AdtsFormat
{
    public const string Demuxer = "aac";

    public static bool Matches(ReadOnlySpan<byte> start) => AdtsHeader.Read(start).IsValid;

    public static ParsedAudio Parse(Source source) => new(() => Describe(source), () => new AdtsDecoder(source));

    /// <summary>For a file whose start is damaged, or a recording that starts in the middle of a frame. Null if there are no frames.</summary>
    public static ParsedAudio? TryParseAfterJunk(Source source, long mostJunk)
    {
        var frames = new AdtsFrameReader(source.Stream, source.Content);
        return frames.MoveNext(mostJunk) ? Parse(source with { Content = source.Content with { Start = frames.Start } }) : null;
    }

    private static AudioInfo Describe(Source source)
    {
        var frames = new AdtsFrameReader(source.Stream, source.Content);
        var seconds = 0.0;
        while (frames.MoveNext())
        {
            seconds += frames.Header.Seconds;
        }

        var duration = new FfmpegPart(source.Content, Demuxer) { Length = TimeSpan.FromSeconds(seconds) }.Measure(source.Path);
        return new AudioInfo(Codec.Aac, duration, AudioInfo.MeanBitRate(source.Content.Length, duration), AudioSample.Of(source.Content));
    }
}
