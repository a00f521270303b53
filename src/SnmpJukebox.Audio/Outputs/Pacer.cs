using System.Diagnostics;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>Keeps real time for an output that has no clock of its own.</summary>
internal sealed class Pacer(int sampleRate)
{
    // As a sound card's buffer would: enough to ride out a late wake-up, little enough that controls act at once.
    private static readonly TimeSpan Lead = TimeSpan.FromMilliseconds(40);

    // After a longer stall, catching up would be a burst that a reader cannot take.
    private static readonly TimeSpan MostLag = TimeSpan.FromMilliseconds(200);

    private long _start;
    private long _samples;

    private TimeSpan Ahead => TimeSpan.FromSeconds(_samples / 2.0 / sampleRate) - Stopwatch.GetElapsedTime(_start);

    public void Advance(int samples)
    {
        if (_samples == 0 || Ahead < -MostLag)
        {
            (_start, _samples) = (Stopwatch.GetTimestamp(), 0);
        }

        _samples += samples;
        if (Ahead - Lead is { Ticks: > 0 } wait)
        {
            Thread.Sleep(wait);
        }
    }

    public void Rest() => _samples = 0;
}
