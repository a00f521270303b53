namespace SnmpJukebox.Audio.Live;

/// <summary>
/// Keeps a buffer's level, though the sender's clock is not ours. It goes by the lowest level of each half minute,
/// since sound arrives in lumps.
/// </summary>
internal sealed class BufferSteering
{
    // Half as much again as a bad clock is off, and under 3 cents of pitch.
    private const double Correction = 0.0015;
    private const double LeastTargetSeconds = 4;
    private const double ToleranceSeconds = 0.5;
    private const double MostExcessSeconds = 10;
    private static readonly TimeSpan Window = TimeSpan.FromSeconds(30);

    private double? _target;
    private double _lowest = double.MaxValue;
    private TimeSpan _watched;

    /// <summary>For the playhead.</summary>
    public double Speed { get; private set; } = 1;

    /// <param name="elapsed">Since the last call.</param>
    /// <returns>Seconds to leave out, where so much has piled up that steering would take hours.</returns>
    public double Note(double bufferedSeconds, TimeSpan elapsed)
    {
        _lowest = Math.Min(_lowest, bufferedSeconds);
        _watched += elapsed;
        if (_watched < Window)
        {
            return 0;
        }

        _target ??= Math.Max(_lowest, LeastTargetSeconds);
        var excess = _lowest - _target.Value;
        _lowest = double.MaxValue;
        _watched = TimeSpan.Zero;
        if (excess > MostExcessSeconds)
        {
            Speed = 1;
            return excess;
        }

        Speed = Math.Abs(excess) <= ToleranceSeconds ? 1 : 1 + (Math.Sign(excess) * Correction);
        return 0;
    }
}
