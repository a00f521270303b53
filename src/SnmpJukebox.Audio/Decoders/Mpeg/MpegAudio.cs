using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Mpeg;

/// <summary>How long a stream of MPEG frames is, and what the encoder added at either end.</summary>
/// <param name="whole">With the info frame.</param>
/// <param name="audio">Without it.</param>
internal sealed class MpegAudio(Stream stream, ByteRange whole, ByteRange audio, MpegHeader first, InfoFrame? info, IReadOnlyList<TagBlock> tags)
{
    // The decoder's filter bank delays its output by this many samples.
    private const int DecoderDelay = 529;

    private FrameTally? _tally;

    // It may take reading the whole file, which playing seldom needs.
    private FrameTally Tally => _tally ??= TallyByInfoFrame() ?? FrameTally.Of(stream, audio, first);

    private long StoredSamples => Tally.Frames * first.SamplesPerFrame;

    public AudioInfo Describe()
    {
        var (skipped, dropped) = FindGap();
        var duration = Tally.Duration - FrameTime.ToTime(skipped + dropped, first.SampleRate);
        var bitRate = Tally.IsConstantRate && !first.IsFreeFormat ? first.BitRate : AudioInfo.MeanBitRate(Tally.Bytes, Tally.Duration);
        var mp3 = Tally.IsConstantRate ? Codec.Mp3Cbr : Codec.Mp3Vbr;
        return new AudioInfo(first.Layer == 3 ? mp3 : Codec.Mp2, duration, bitRate, AudioSample.Of(audio));
    }

    public IDecoder CreateDecoder()
    {
        var (skipped, dropped) = FindGap();
        return new MpegDecoder(stream, audio, first, skipped, dropped > 0 ? StoredSamples - dropped : long.MaxValue);
    }

    // A file that was cut or joined still has the header of what it once was.
    private FrameTally? TallyByInfoFrame()
    {
        if (info is not { Frames: > 0 } || Math.Abs(info.Bytes - whole.Length) > whole.Length - audio.Length)
        {
            return null;
        }

        var meanSize = audio.Length / info.Frames;
        var isPossible = meanSize >= MpegHeader.Size + first.SideInfoSize && meanSize <= MpegFrameReader.LargestFrame;
        return isPossible ? FrameTally.Uniform(info.Frames, audio.Length, first, info.IsConstantRate) : null;
    }

    // The decoded samples before the music and after it.
    private (long Skipped, long Dropped) FindGap()
    {
        if (info?.Gap is { } lame)
        {
            return (lame.Before + DecoderDelay, info.Frames == Tally.Frames ? Math.Max(0, lame.After - DecoderDelay) : 0);
        }

        var itunes = tags
            .Where(tag => tag.Format == TagFormat.Id3v2)
            .Select(tag => Id3Gap.Find(stream, tag.Pieces[0]))
            .FirstOrDefault(gap => gap is not null);
        if (itunes is null || !itunes.Fits(StoredSamples))
        {
            return (0, 0);
        }

        var skipped = itunes.Delay + DecoderDelay;
        return (skipped, Math.Max(0, StoredSamples - skipped - itunes.Length));
    }
}
