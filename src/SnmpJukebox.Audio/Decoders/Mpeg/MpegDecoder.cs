using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Mpeg;

/// <param name="start">The first decoded sample that is music.</param>
/// <param name="end">The first decoded sample that no longer is.</param>
internal sealed class MpegDecoder(Stream stream, ByteRange audio, MpegHeader firstHeader, long start, long end) : IDecoder, IDisposable
{
    // A frame leans on the bit reservoir and the overlap of those before it.
    private const double WarmUpSeconds = 1;
    private const double ShortestLeapSeconds = 60;

    private readonly MpegFrameReader _reader = new(stream, audio);
    private readonly MiniMp3 _decoder = new();
    private readonly float[] _samples = new float[2 * 1152];
    private long _position;

    public TimeSpan SeekNear(TimeSpan position)
    {
        var target = position.TotalSeconds - WarmUpSeconds;
        var seconds = Leap(target);
        while (seconds < target && _reader.MoveNext())
        {
            var samples = _reader.Header.SamplesPerFrame;
            seconds += (double)Math.Clamp(_position + samples - start, 0, samples) / _reader.Header.SampleRate;
            _position += samples;
        }

        return TimeSpan.FromSeconds(seconds);
    }

    public bool TryRead(out AudioBlock block)
    {
        while (_position < end && _reader.MoveNext())
        {
            var header = _reader.Header;
            var first = (int)Math.Clamp(start - _position, 0, header.SamplesPerFrame);
            var last = (int)Math.Min(end - _position, header.SamplesPerFrame);
            var samples = _samples.AsSpan(0, header.SamplesPerFrame * header.Channels);
            _decoder.Decode(header, _reader.Bytes, samples);
            _position += header.SamplesPerFrame;
            if (first < last)
            {
                block = new AudioBlock(samples, header.SampleRate, header.Channels).Slice(first, last - first);
                return true;
            }
        }

        block = default;
        return false;
    }

    public void Dispose() => _reader.Dispose();

    // At a constant bit rate, a frame's place can be worked out. Returns how many seconds were passed over.
    private double Leap(double seconds)
    {
        var frames = (long)(seconds * firstHeader.SampleRate / firstHeader.SamplesPerFrame);
        if (seconds < ShortestLeapSeconds || FrameTally.FindOnConstantGrid(stream, audio, firstHeader, frames) is not { } offset)
        {
            return 0;
        }

        _reader.ContinueAt(offset);
        _position = frames * firstHeader.SamplesPerFrame;
        return (double)(_position - start) / firstHeader.SampleRate;
    }
}
