namespace SnmpJukebox.Audio.Live;

/// <summary>
/// A place in a live buffer that can gain or lose one frame in 512, by reading between the frames. That is 3 cents of pitch,
/// which nobody hears. While it does not slip, the samples pass untouched.
/// </summary>
internal sealed class SlippingCursor(LiveBuffer buffer, long frame)
{
    /// <summary>How many frames it reads beyond those that it gives.</summary>
    public const int Reach = (Taps / 2) + 2;

    private const int Taps = 32;
    private const int Phases = 512;

    private static readonly Lazy<float[]> Filters = new(MakeFilters);

    private float[] _window = [];

    // How far it is towards the next frame, and how that moves with each frame given.
    private int _phase;
    private int _slip;

    public LiveBuffer Buffer => buffer;

    public long Frame { get; private set; } = frame;

    /// <param name="stereo">At most 512 frames.</param>
    /// <param name="slip">1 to gain, -1 to lose, 0 for neither. A slip that has begun is completed first.</param>
    public void Read(Span<float> stereo, int slip)
    {
        if (_phase == 0 && slip == 0)
        {
            buffer.CopyTo(stereo, Frame);
            Frame += stereo.Length / 2;
            return;
        }

        var windowStart = Frame - Reach;
        var windowLength = stereo.Length + (4 * Reach);
        if (_window.Length < windowLength)
        {
            _window = new float[windowLength];
        }

        buffer.CopyTo(_window.AsSpan(0, windowLength), windowStart);
        for (var i = 0; i < stereo.Length; i += 2)
        {
            var firstTap = (int)(Frame - windowStart) - (Taps / 2) + 1;
            Interpolate(_window.AsSpan(2 * firstTap, 2 * Taps), stereo.Slice(i, 2));
            Advance(slip);
        }
    }

    // A sinc for each phase, under a Blackman window.
    private static float[] MakeFilters()
    {
        var filters = new float[Phases * Taps];
        for (var i = 0; i < filters.Length; i++)
        {
            var distance = (i % Taps) - (Taps / 2) + 1 - ((double)(i / Taps) / Phases);
            var sinc = distance == 0 ? 1 : double.SinPi(distance) / (Math.PI * distance);
            var window = 0.42 + (0.5 * double.CosPi(2 * distance / Taps)) + (0.08 * double.CosPi(4 * distance / Taps));
            filters[i] = (float)(sinc * window);
        }

        return filters;
    }

    private void Interpolate(ReadOnlySpan<float> around, Span<float> frame)
    {
        var filter = Filters.Value.AsSpan(_phase * Taps, Taps);
        float left = 0;
        float right = 0;
        for (var tap = 0; tap < Taps; tap++)
        {
            left += around[2 * tap] * filter[tap];
            right += around[(2 * tap) + 1] * filter[tap];
        }

        frame[0] = left;
        frame[1] = right;
    }

    private void Advance(int wantedSlip)
    {
        if (_phase == 0)
        {
            _slip = wantedSlip;
        }

        var phases = Phases + _phase + _slip;
        Frame += phases / Phases;
        _phase = phases % Phases;
    }
}
