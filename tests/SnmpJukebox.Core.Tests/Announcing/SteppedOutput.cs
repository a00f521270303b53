using SnmpJukebox.Audio.Outputs;

namespace SnmpJukebox.Core.Tests.Announcing;

/// <summary>An output that keeps every sample and no time. It holds its player still when it has had the frames that it was allowed.</summary>
internal sealed class SteppedOutput : IAudioOutput
{
    private readonly object _gate = new();
    private readonly List<short> _samples = [];
    private long _allowedFrames = long.MaxValue;
    private volatile bool _isHolding;
    private volatile bool _isBroken;

    public bool IsHolding => _isHolding;

    public bool IsBroken
    {
        get => _isBroken;
        set => Change(() => _isBroken = value);
    }

    public int Frames
    {
        get
        {
            lock (_gate)
            {
                return _samples.Count / 2;
            }
        }
    }

    public short[] Left => Channel(0);

    public short[] Right => Channel(1);

    /// <summary>It holds after the block that reaches this many more frames.</summary>
    public void Allow(int frames) => Change(() => _allowedFrames = Frames + frames);

    public void AllowAll() => Change(() => _allowedFrames = long.MaxValue);

    public void Open()
    {
        if (_isBroken)
        {
            throw new OutputException("unplugged");
        }
    }

    public bool Write(ReadOnlySpan<short> stereo)
    {
        lock (_gate)
        {
            Open();
            _samples.AddRange(stereo);
            while (Frames >= _allowedFrames && !_isBroken)
            {
                _isHolding = true;
                Monitor.Wait(_gate);
            }

            return true;
        }
    }

    public void Rest()
    {
    }

    public void Dispose()
    {
    }

    private void Change(Action change)
    {
        lock (_gate)
        {
            change();
            _isHolding = false;
            Monitor.PulseAll(_gate);
        }
    }

    private short[] Channel(int channel)
    {
        lock (_gate)
        {
            var samples = new short[_samples.Count / 2];
            for (var frame = 0; frame < samples.Length; frame++)
            {
                samples[frame] = _samples[(2 * frame) + channel];
            }

            return samples;
        }
    }
}
