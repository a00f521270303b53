using SnmpJukebox.Audio.Decoders.Containers;
using SnmpJukebox.Audio.Decoders.Pcm;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>Tells a stream's format from as few of its first bytes as will do.</summary>
internal static class ArrivingFormats
{
    private const int MagicSize = 16;
    private const int TransportPacket = 188;
    private const int TransportRun = 5;
    private const byte TransportSync = 0x47;

    // More than an Ogg page. The padding in an MP3 frame can look like text, so text too is searched, for more than a frame.
    private const int MostJunk = 66_000;
    private const int MostText = 4096;

    public static IBlockReader Open(Lookahead input, WorkerLease worker, Action<string>? titleChanged)
    {
        while (BareFrames.TrySkipTag(input))
        {
        }

        var start = input.Peek(MagicSize).ToArray();
        return start switch
        {
            [] => throw new BadAudioException("it holds no audio"),
            _ when WaveHeader.Matches(start) => ArrivingPcm.OpenWave(input),
            _ when AuHeader.Matches(start) => ArrivingPcm.OpenAu(input),
            _ when FlacFormat.Matches(start) => new WorkerDecoder(new WholeStream(input, "flac"), worker),
            _ when OggFormat.Matches(start) => new WorkerDecoder(new OggLinks(input, titleChanged), worker),
            _ when Mp4Format.Matches(start) => new WorkerDecoder(new Mp4Fragments(input), worker),
            _ when AudioFormats.IsOnlyForFiles(start) => throw new BadAudioException("it is in a format that plays only from a file"),
            _ => OpenMidway(input, worker, titleChanged),
        };
    }

    private static IBlockReader OpenMidway(Lookahead input, WorkerLease worker, Action<string>? titleChanged)
    {
        var text = TextInPlaceOfAudio.Describe(input.Peek(TextInPlaceOfAudio.SampleSize));

        // First, because its packets hold bare frames.
        if (text is null && TrySkipToTransportPacket(input))
        {
            return new WorkerDecoder(new WholeStream(input, "mpegts"), worker);
        }

        var mostSkipped = text is null ? MostJunk : MostText;
        for (var skipped = 0; skipped < mostSkipped && !input.IsAtEnd; skipped++)
        {
            if (BareFrames.FindRun(input) is { } first)
            {
                var frames = new BareFrames(input, first);
                return first.Kind == FrameKind.Mpeg ? new ArrivingMpeg(frames) : new WorkerDecoder(new AacFrames(frames), worker);
            }

            if (ArrivingOggPage.TryPeek(input, out _))
            {
                return new WorkerDecoder(new OggLinks(input, titleChanged), worker);
            }

            input.Skip(1);
        }

        throw new BadAudioException(text is null ? "it is not audio in a format that plays" : $"it sends {text} in place of audio");
    }

    private static bool TrySkipToTransportPacket(Lookahead input)
    {
        for (var offset = 0; offset < TransportPacket; offset++)
        {
            if (Enumerable.Range(0, TransportRun).All(packet => input.PeekAt(offset + (packet * TransportPacket), 1) is [TransportSync]))
            {
                input.Skip(offset);
                return true;
            }
        }

        return false;
    }
}
