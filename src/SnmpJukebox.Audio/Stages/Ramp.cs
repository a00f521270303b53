namespace SnmpJukebox.Audio.Stages;

/// <summary>
/// Moves a gain in a straight line, so that it does not click. Unlike an exponential smoother it
/// arrives, which digital silence and bit-exact output depend on.
/// </summary>
internal sealed class Ramp
{
    private float _step;
    private int _framesLeft;

    public float Target { get; private set; }

    public bool IsSettled => _framesLeft == 0;

    private float Current => Target - (_step * _framesLeft);

    public void JumpTo(float target) => (Target, _framesLeft) = (target, 0);

    public void MoveTo(float target, int frames)
    {
        if (target != Target)
        {
            (_step, Target, _framesLeft) = ((target - Current) / frames, target, frames);
        }
    }

    public float Next()
    {
        if (_framesLeft > 0)
        {
            _framesLeft--;
        }

        return Current;
    }
}
