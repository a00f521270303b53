using NAudio.Dsp;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Stages;

/// <summary>
/// Brings stereo at any rate to one rate. It runs on from song to song, so that an album at another
/// rate is as gapless as one at ours, which passes untouched.
/// </summary>
internal sealed class RateConverter(int outputRate)
{
    private const int Taps = 64;

    private WdlResampler? _resampler;
    private int _inputRate;
    private long _framesIn;
    private long _framesOut;
    private float[] _ready = [];
    private int _readyStart;
    private int _readyEnd;

    /// <summary>Everything written has been read.</summary>
    public bool IsEmpty => _resampler is null && _readyStart == _readyEnd;

    /// <summary>What is ready and not read yet.</summary>
    public TimeSpan Waiting => FrameTime.ToTime((_readyEnd - _readyStart) / 2, outputRate);

    public void Write(ReadOnlySpan<float> stereo, int sampleRate)
    {
        if (sampleRate != _inputRate)
        {
            Finish();
            _inputRate = sampleRate;
        }

        if (sampleRate == outputRate)
        {
            stereo.CopyTo(Reserve(stereo.Length));
            _readyEnd += stereo.Length;
            return;
        }

        _framesIn += stereo.Length / 2;
        Resample(_resampler ??= CreateResampler(), stereo);
    }

    public int Read(Span<float> buffer)
    {
        var count = Math.Min(buffer.Length, _readyEnd - _readyStart);
        _ready.AsSpan(_readyStart, count).CopyTo(buffer);
        _readyStart += count;
        return count;
    }

    /// <summary>Pushes out what the filter still holds, so that the output is as long as the input was.</summary>
    public void Finish()
    {
        if (_resampler is null)
        {
            return;
        }

        var due = (long)Math.Round((double)_framesIn * outputRate / _inputRate);
        Span<float> silence = stackalloc float[2 * Taps];
        while (_framesOut < due)
        {
            Resample(_resampler, silence);
        }

        _readyEnd = Math.Max(_readyStart, _readyEnd - (2 * (int)(_framesOut - due)));
        (_resampler, _framesIn, _framesOut) = (null, 0, 0);
    }

    private WdlResampler CreateResampler()
    {
        // Going down by a large ratio needs a longer filter for the same steepness.
        var resampler = new WdlResampler();
        resampler.SetMode(interp: false, filtercnt: 0, sinc: true, sinc_size: Taps * Math.Clamp(_inputRate / outputRate, 1, 8), sinc_interpsize: 128);
        resampler.SetFeedMode(wantInputDriven: true);
        resampler.SetRates(_inputRate, outputRate);
        return resampler;
    }

    private void Resample(WdlResampler resampler, ReadOnlySpan<float> stereo)
    {
        var frames = resampler.ResamplePrepare(stereo.Length / 2, 2, out var input);
        stereo.CopyTo(input);
        var room = (int)((frames + 1L) * outputRate / _inputRate) + 2;
        var made = resampler.ResampleOut(Reserve(2 * room), frames, room, 2);
        _framesOut += made;
        _readyEnd += 2 * made;
    }

    private Span<float> Reserve(int count)
    {
        _ready.AsSpan(_readyStart.._readyEnd).CopyTo(_ready);
        (_readyStart, _readyEnd) = (0, _readyEnd - _readyStart);
        if (_ready.Length < _readyEnd + count)
        {
            Array.Resize(ref _ready, _readyEnd + count);
        }

        return _ready.AsSpan(_readyEnd, count);
    }
}
