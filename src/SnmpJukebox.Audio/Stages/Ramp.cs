namespace SnmpJukebox.Audio.Stages;

/// <summary>
/// Moves a gain in a straight line, so that it does not click. Unlike an exponential smoother it
/// arrives, which digital silence and bit-exact output depend on.
/// </summary>
internal sealed class Ramp(float start = 0)
{
    private float _step;

    public float Target { get; private set; } = start;

    public int FramesLeft { get; private set; }

    public bool IsSettled => FramesLeft == 0;

    private float Current => Target - (_step * FramesLeft);

    public bool IsAt(float gain) => IsSettled && Target == gain;

    public void JumpTo(float target)
    {
        Target = target;
        FramesLeft = 0;
    }

    public void MoveTo(float target, int frames)
    {
        if (target == Target)
        {
            return;
        }

        _step = (target - Current) / frames;
        Target = target;
        FramesLeft = frames;
    }

    /// <summary>Speeds up a move that would take longer.</summary>
    public void ArriveWithin(int frames)
    {
        if (FramesLeft > frames)
        {
            _step = (Target - Current) / frames;
            FramesLeft = frames;
        }
    }

    public float Next()
    {
        if (FramesLeft > 0)
        {
            FramesLeft--;
        }

        return Current;
    }

    /// <summary>Scales some frames, and moves on by as many.</summary>
    public void Apply(Span<float> stereo)
    {
        for (var i = 0; i < stereo.Length && !IsAt(1); i += 2)
        {
            var gain = Next();
            stereo[i] *= gain;
            stereo[i + 1] *= gain;
        }
    }
}
