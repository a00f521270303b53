using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Mpeg;

/// <param name="start">The first decoded sample that is music.</param>
/// <param name="end">The first decoded sample that no longer is.</param>
internal sealed class MpegDecoder(Stream stream, ByteRange audio, long start, long end) : IDecoder, IDisposable
{
    // A frame leans on the bit reservoir and the overlap of those before it.
    private const double WarmUpSeconds = 1;

    private readonly MpegFrameReader _reader = new(stream, audio);
    private readonly MiniMp3 _decoder = new();
    private readonly float[] _samples = new float[2 * 1152];
    private long _position;

    public TimeSpan SeekNear(TimeSpan position)
    {
        var seconds = 0.0;
        while (seconds < position.TotalSeconds - WarmUpSeconds && _reader.MoveNext())
        {
            seconds += (double)Math.Clamp(_position + _reader.Header.SamplesPerFrame - start, 0, _reader.Header.SamplesPerFrame) / _reader.Header.SampleRate;
            _position += _reader.Header.SamplesPerFrame;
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
}
