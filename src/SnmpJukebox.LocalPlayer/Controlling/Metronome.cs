using System.Diagnostics;

namespace SnmpJukebox.LocalPlayer.Controlling;

/// <summary>Paces a report. The beats keep their places, so being asked late does not make them drift.</summary>
internal sealed class Metronome(TimeSpan interval)
{
    private readonly long _started = Stopwatch.GetTimestamp();
    private long _lastBeat;

    /// <summary>True once for each beat.</summary>
    public bool TakeBeat()
    {
        var beat = Stopwatch.GetElapsedTime(_started).Ticks / interval.Ticks;
        var isNew = beat != _lastBeat;
        _lastBeat = beat;
        return isNew;
    }
}
