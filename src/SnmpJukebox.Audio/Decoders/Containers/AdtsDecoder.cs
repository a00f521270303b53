using SnmpJukebox.Audio.Decoders.Ffmpeg;
using SnmpJukebox.Audio.Decoders.Ffmpeg.Libav;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Containers;

/// <summary>Seeks in bare AAC by counting its frames, and gives FFmpeg the file from there on.</summary>
internal sealed class AdtsDecoder(Source source) : IDecoder, IDisposable
{
    // A frame leans on those before it, and in HE-AAC on a header that only some of them repeat.
    private const double WarmUpSeconds = 3;
    private const int MostParts = 4096;

    private ByteRange _rest = source.Content;
    private FfmpegDecoder? _decoder;

    public TimeSpan SeekNear(TimeSpan position)
    {
        var frames = new AdtsFrameReader(source.Stream, _rest);
        var target = position.TotalSeconds - WarmUpSeconds;
        var start = 0.0;
        var end = 0.0;
        while (end < target && frames.MoveNext())
        {
            start = end;
            end += frames.Header.Seconds;
        }

        _rest = _rest with { Start = frames.Start };
        return TimeSpan.FromSeconds(start);
    }

    public bool TryRead(out AudioBlock block)
    {
        _decoder ??= new FfmpegDecoder(source.Path, Av.IsExpected ? [new FfmpegPart(_rest, AdtsFormat.Demuxer)] : SplitByFormat());
        return _decoder.TryRead(out block);
    }

    public void Dispose() => _decoder?.Dispose();

    // SoundFlow's wrapper cannot follow a change of rate or channels.
    private List<FfmpegPart> SplitByFormat()
    {
        List<ByteRange> parts = [_rest];
        var frames = new AdtsFrameReader(source.Stream, _rest);
        AdtsHeader previous = default;
        while (parts.Count < MostParts && frames.MoveNext())
        {
            if (previous.IsValid && !frames.Header.Continues(previous))
            {
                parts[^1] = parts[^1].CutAt(frames.Start);
                parts.Add(_rest with { Start = frames.Start });
            }

            previous = frames.Header;
        }

        return parts.ConvertAll(part => new FfmpegPart(part, AdtsFormat.Demuxer));
    }
}
