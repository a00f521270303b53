using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Mpeg;

/// <summary>How much audio a stream holds, found without a header that says so.</summary>
internal readonly record struct FrameTally(long Frames, long Bytes, TimeSpan Duration, bool IsConstantRate)
{
    private const int SpotChecks = 16;

    // Below this, reading everything costs no more than the spot checks.
    private const int SmallStream = 256 * 1024;

    public static FrameTally Of(Stream stream, ByteRange audio, MpegHeader first) =>
        audio.Length > SmallStream && IsOnConstantGrid(stream, audio, first)
            ? Uniform((long)((audio.Length + 4) / first.MeanFrameSize), audio.Length, first, isConstantRate: true)
            : Count(stream, audio, first);

    public static FrameTally Uniform(long frames, long bytes, MpegHeader header, bool isConstantRate) =>
        new(frames, bytes, FrameTime.ToTime(frames * header.SamplesPerFrame, header.SampleRate), isConstantRate);

    /// <summary>Where a frame starts, if the stream has a constant rate and holds that many.</summary>
    public static long? FindOnConstantGrid(Stream stream, ByteRange audio, MpegHeader first, long frame) =>
        IsOnConstantGrid(stream, audio, first) && frame <= LastWholeFrame(audio, first) ? FindNearGrid(stream, audio, first, frame) : null;

    private static long LastWholeFrame(ByteRange audio, MpegHeader first) => (long)(audio.Length / first.MeanFrameSize) - 1;

    private static bool IsOnConstantGrid(Stream stream, ByteRange audio, MpegHeader first) =>
        !first.IsFreeFormat && Enumerable.Range(1, SpotChecks)
            .All(check => FindNearGrid(stream, audio, first, LastWholeFrame(audio, first) * check / SpotChecks) is not null);

    // At a constant rate, frame n starts n mean sizes in, give or take a slot. A variable rate or junk breaks that.
    private static long? FindNearGrid(Stream stream, ByteRange audio, MpegHeader first, long frame)
    {
        const int Slack = 4;
        var start = audio.Start + (long)(frame * first.MeanFrameSize) - Slack;
        var near = stream.ReadAt(start, stackalloc byte[(2 * Slack) + MpegHeader.Size]);
        for (var i = 0; i < near.Length; i++)
        {
            var header = MpegHeader.Read(near[i..]);
            if (header.Continues(first) && header.BitRate == first.BitRate)
            {
                return start + i;
            }
        }

        return null;
    }

    private static FrameTally Count(Stream stream, ByteRange audio, MpegHeader first)
    {
        var (frames, bytes, seconds, isConstantRate) = (0L, 0L, 0.0, true);
        using var reader = new MpegFrameReader(stream, audio);
        while (reader.MoveNext())
        {
            frames++;
            bytes += reader.Frame.Length;
            seconds += (double)reader.Header.SamplesPerFrame / reader.Header.SampleRate;
            isConstantRate &= reader.Header.BitRate == first.BitRate;
        }

        return new FrameTally(frames, bytes, TimeSpan.FromSeconds(seconds), isConstantRate);
    }
}
