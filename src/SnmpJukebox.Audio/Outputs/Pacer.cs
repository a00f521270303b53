using System.Diagnostics;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>Keeps real time for an output that has no clock of its own.</summary>
internal sealed class Pacer(int sampleRate)
{
    // As a sound card's buffer would: enough to ride out a late wake-up, little enough that controls act at once.
    private static readonly TimeSpan Lead = TimeSpan.FromMilliseconds(50);

    // After a longer stall, catching up would be a burst that a reader cannot take.
    private static readonly TimeSpan MostLag = TimeSpan.FromMilliseconds(200);

    private long _start;
    private long _samples;
    private bool _isResting = true;
    private bool _isBehind;

    private TimeSpan Ahead => TimeSpan.FromSeconds(_samples / 2.0 / sampleRate) - Stopwatch.GetElapsedTime(_start);

    /// <summary>False if these samples are the first to come too late, as a sound card would have found them.</summary>
    public bool Advance(int samples)
    {
        var wasBehind = _isBehind;
        _isBehind = !_isResting && Ahead < TimeSpan.Zero;
        if (Ahead < (_isResting ? TimeSpan.Zero : -MostLag))
        {
            (_start, _samples) = (Stopwatch.GetTimestamp(), 0);
        }

        (_samples, _isResting) = (_samples + samples, false);
        if (Ahead - Lead is { Ticks: > 0 } wait)
        {
            Thread.Sleep(wait);
        }

        return wasBehind || !_isBehind;
    }

    public void Rest() => _isResting = true;
}
