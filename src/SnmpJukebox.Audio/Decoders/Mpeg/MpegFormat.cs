using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Mpeg;

/// <summary>MPEG audio, layers I to III: where its frames are, how long it is, and what the encoder added at either end.</summary>
internal static class MpegFormat
{
    // The decoder's filter bank delays its output by this many samples.
    private const int DecoderDelay = 529;

    /// <param name="mostJunk">How far into the content the first frame may be.</param>
    /// <returns>Null if there are no frames.</returns>
    public static ParsedAudio? TryParse(Stream stream, ByteRange content, long mostJunk)
    {
        using var reader = new MpegFrameReader(stream, content, bufferSize: 4096);
        if (!reader.MoveNext(mostJunk))
        {
            return null;
        }

        var whole = content with { Start = reader.Frame.Start };
        var info = InfoFrame.Read(reader.Header, reader.Bytes);
        if (info is not null && !reader.MoveNext())
        {
            throw new BadAudioException("it holds no audio");
        }

        var (first, audio) = (reader.Header, content with { Start = reader.Frame.Start });

        // A file that was cut or joined still has the header of what it once was.
        var tally = info is { Frames: > 0 } && Math.Abs(info.Bytes - whole.Length) <= whole.Length - audio.Length && IsPossible(info.Frames, audio, first)
            ? FrameTally.Uniform(info.Frames, audio.Length, first, info.IsConstantRate)
            : FrameTally.Of(stream, audio, first);

        var skipped = info?.Gap is { } gap ? gap.Before + DecoderDelay : 0;
        var dropped = info?.Gap is { } known && info.Frames == tally.Frames ? Math.Max(0, known.After - DecoderDelay) : 0;
        var end = dropped > 0 ? (tally.Frames * first.SamplesPerFrame) - dropped : long.MaxValue;
        var duration = tally.Duration - FrameTime.ToTime(skipped + dropped, first.SampleRate);
        var bitRate = tally.IsConstantRate && !first.IsFreeFormat ? first.BitRate : AudioInfo.MeanBitRate(tally.Bytes, tally.Duration);
        var codec = first.Layer != 3 ? Codec.Mp2 : tally.IsConstantRate ? Codec.Mp3Cbr : Codec.Mp3Vbr;
        return new ParsedAudio(new AudioInfo(codec, duration, bitRate, AudioSample.Of(audio)), () => new MpegDecoder(stream, audio, skipped, end));
    }

    private static bool IsPossible(long frames, ByteRange audio, MpegHeader first) =>
        audio.Length / frames is var meanSize && meanSize >= MpegHeader.Size + first.SideInfoSize && meanSize <= MpegFrameReader.LargestFrame;
}
