using SnmpJukebox.Audio.Decoders.Ffmpeg;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Containers;

/// <summary>Bare AAC frames, as in a .aac file. No header gives the length, and FFmpeg only guesses it.</summary>
internal static class AdtsFormat
{
    private const int HeaderSize = 7;
    private const int SamplesPerBlock = 1024;
    private const int MostParts = 4096;

    private static readonly int[] SampleRates = [96_000, 88_200, 64_000, 48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025, 8000, 7350];

    public static bool Matches(ReadOnlySpan<byte> start) => Read(start) is not null;

    public static ParsedAudio Parse(Source source)
    {
        var (rest, buffer) = (source.Content, new byte[HeaderSize]);
        List<FfmpegPart> parts = [];
        while (parts.Count < MostParts && Read(source.Stream.ReadAt(rest, buffer)) is { } first)
        {
            var (start, samples) = (rest.Start, 0L);
            for (; Read(source.Stream.ReadAt(rest, buffer)) is { } frame && frame.Format == first.Format; rest = rest.Skip(frame.Size))
            {
                samples += frame.Samples;
            }

            parts.Add(new FfmpegPart(new ByteRange(start, rest.Start)) { Length = FrameTime.ToTime(samples, first.Format.SampleRate) });
        }

        // FFmpeg finds its way past damage, where this walk stops.
        if (rest.Length > 0)
        {
            parts[^1] = new FfmpegPart(parts[^1].Range with { End = rest.End });
        }

        return FfmpegPart.ToAudio(source.Path, Codec.Aac, parts, source.Content.Length, AudioSample.Of(source.Content));
    }

    private static ((int SampleRate, int Channels) Format, int Size, int Samples)? Read(ReadOnlySpan<byte> header) =>
        header is [0xFF, var layer, var rate, var channels, var middle, var low, var blocks, ..] && (layer & 0xF6) == 0xF0
        && ((rate >> 2) & 0xF) < SampleRates.Length && (((channels & 3) << 11) | (middle << 3) | (low >> 5)) is >= HeaderSize and var size
            ? ((SampleRates[(rate >> 2) & 0xF], ((rate & 1) << 2) | (channels >> 6)), size, ((blocks & 3) + 1) * SamplesPerBlock)
            : null;
}
