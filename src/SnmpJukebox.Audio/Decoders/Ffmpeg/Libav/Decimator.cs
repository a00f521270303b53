using System.Globalization;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg.Libav;

/// <summary>Brings decoded DSD down from 352.8 kHz or more, where most of what it holds is noise.</summary>
internal sealed unsafe class Decimator : IFfmpegReader
{
    public const int HighestRate = 96_000;

    private const int BlockFrames = 4096;

    private readonly IFfmpegReader _source;
    private readonly int _rate;
    private readonly int _channels;
    private readonly float[] _samples;
    private readonly void* _resampler = Av.CreateResampler();
    private uint _speakers;

    public Decimator(IFfmpegReader source, int sourceRate, int channels)
    {
        _source = source;
        _channels = channels;
        _samples = new float[BlockFrames * channels];
        _rate = sourceRate;
        while (_rate > HighestRate)
        {
            _rate /= 2;
        }

        Configure("in", sourceRate);
        Configure("out", _rate);
        if (Av.OpenResampler(_resampler) < 0)
        {
            Dispose();
            throw new BadAudioException($"its sample rate is {sourceRate} Hz");
        }
    }

    public void Seek(TimeSpan position) => _source.Seek(position);

    public MeasuredLength Measure() => _source.Measure();

    public bool TryRead(out AudioBlock block)
    {
        var frames = 0;
        var hasMore = true;
        while (frames == 0 && hasMore)
        {
            hasMore = _source.TryRead(out var input);
            _speakers = hasMore ? input.Speakers : _speakers;
            frames = Resample(input.Samples);
        }

        block = new AudioBlock(_samples.AsSpan(0, frames * _channels), _rate, _channels, _speakers);
        return frames > 0;
    }

    public void Dispose()
    {
        var resampler = _resampler;
        Av.FreeResampler(&resampler);
        _source.Dispose();
    }

    private void Configure(string side, int rate)
    {
        _ = Av.SetOption(_resampler, side + "_sample_rate", rate.ToString(CultureInfo.InvariantCulture));
        _ = Av.SetOption(_resampler, side + "_sample_fmt", "flt");
        _ = Av.SetOption(_resampler, side + "_chlayout", $"{_channels}c");
    }

    // With no input, it gives what it has held back.
    private int Resample(ReadOnlySpan<float> input)
    {
        fixed (float* from = input, to = _samples)
        {
            var source = from;
            var target = to;
            return Math.Max(0, Av.Resample(_resampler, &target, BlockFrames, input.IsEmpty ? null : &source, input.Length / _channels));
        }
    }
}
