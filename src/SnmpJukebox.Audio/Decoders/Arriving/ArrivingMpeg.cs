using SnmpJukebox.Audio.Decoders.Mpeg;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>Decodes MP3 and MP2 frame by frame. A whole song loses its encoder's padding, as a file does.</summary>
internal sealed class ArrivingMpeg(BareFrames frames) : IBlockReader
{
    private const int DecoderDelay = 529;

    private readonly MiniMp3 _decoder = new();
    private readonly float[] _samples = new float[2 * 1152];

    // In sample frames since the last info frame. Whatever follows the padding plays, since a stream may go on.
    private long _position;
    private long _musicStart;
    private long _paddingStart;
    private long _paddingEnd;

    public bool TryRead(out AudioBlock block)
    {
        for (var frame = frames.Take(); !frame.IsEmpty; frame = frames.Take())
        {
            var header = MpegHeader.Read(frame);
            if (InfoFrame.Read(header, frame) is { } info)
            {
                BeginSong(header, info);
                continue;
            }

            var samples = _samples.AsSpan(0, header.SamplesPerFrame * header.Channels);
            _decoder.Decode(header, frame, samples);
            block = Trim(new AudioBlock(samples, header.SampleRate, header.Channels));
            if (block.Frames > 0)
            {
                return true;
            }
        }

        block = default;
        return false;
    }

    private void BeginSong(MpegHeader header, InfoFrame info)
    {
        _position = 0;
        _musicStart = info.Gap?.Before + DecoderDelay ?? 0;
        _paddingEnd = info.Frames * header.SamplesPerFrame;
        _paddingStart = _paddingEnd - (info.Gap?.After - DecoderDelay ?? 0);
    }

    private AudioBlock Trim(AudioBlock block)
    {
        var first = (int)Math.Clamp(_musicStart - _position, 0, block.Frames);
        var last = _position < _paddingEnd ? (int)Math.Clamp(_paddingStart - _position, first, block.Frames) : block.Frames;
        _position += block.Frames;
        return block.Slice(first, last - first);
    }
}
