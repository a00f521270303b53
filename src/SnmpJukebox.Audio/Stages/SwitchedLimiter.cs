using NAudio.Effects;
using NAudio.Wave;

namespace SnmpJukebox.Audio.Stages;

/// <summary>
/// NAudio's look-ahead limiter, in the path only while it is needed. Samples are delayed by its
/// look-ahead either way, so that switching moves nothing in time; while it is out they pass bit for bit.
/// </summary>
internal sealed class SwitchedLimiter
{
    private readonly LimiterEffect _limiter = new() { CeilingDb = -0.1f, LookaheadMs = 3, TruePeak = false };
    private readonly Ramp _share = new();
    private readonly int _fadeFrames;
    private float[] _line;

    public SwitchedLimiter(WaveFormat format, int fadeFrames)
    {
        _limiter.Configure(format);
        _fadeFrames = fadeFrames;
        Delay = 2 * _limiter.LatencySamples;
        _line = new float[Delay];
    }

    /// <summary>In samples of both channels.</summary>
    public int Delay { get; }

    public void Clear()
    {
        _line.AsSpan().Clear();
        _share.JumpTo(0);
    }

    public void Process(Span<float> stereo, bool isNeeded)
    {
        var wasOut = _share is { Target: 0, IsSettled: true };
        if (isNeeded && wasOut)
        {
            // It must have seen the samples that are on their way already.
            _limiter.Reset();
            _limiter.Process(_line.AsSpan(0, Delay).ToArray());
            _share.JumpTo(1);
        }

        _share.MoveTo(isNeeded ? 1 : 0, _fadeFrames);
        if (_line.Length < Delay + stereo.Length)
        {
            Array.Resize(ref _line, Delay + stereo.Length);
        }

        stereo.CopyTo(_line.AsSpan(Delay));
        if (isNeeded || !wasOut)
        {
            _limiter.Process(stereo);
            Blend(stereo);
        }
        else
        {
            _line.AsSpan(0, stereo.Length).CopyTo(stereo);
        }

        _line.AsSpan(stereo.Length, Delay).CopyTo(_line);
    }

    private void Blend(Span<float> limited)
    {
        for (var i = 0; i < limited.Length; i += 2)
        {
            var share = _share.Next();
            limited[i] = float.Lerp(_line[i], limited[i], share);
            limited[i + 1] = float.Lerp(_line[i + 1], limited[i + 1], share);
        }
    }
}
