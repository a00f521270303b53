using System.Diagnostics;
using SnmpJukebox.Audio.Decoders.Arriving;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>
/// Ends a connection whose bytes keep coming but give no audio, or less than half as much as the time that passes.
/// Only time spent waiting for the decoder counts.
/// </summary>
internal sealed class AudioWatchdog(TimeSpan patience, CancellationTokenSource connection)
{
    private TimeSpan _owed;

    public bool TryRead(ArrivingAudio audio, out AudioBlock block)
    {
        var started = Stopwatch.GetTimestamp();
        connection.CancelAfter(_owed < patience ? patience - _owed : TimeSpan.Zero);
        var hasRead = audio.TryRead(out block);
        connection.CancelAfter(Timeout.InfiniteTimeSpan);

        var earned = hasRead ? TimeSpan.FromSeconds(2.0 * block.Frames / block.SampleRate) : TimeSpan.Zero;
        _owed += Stopwatch.GetElapsedTime(started) - earned;
        if (_owed < TimeSpan.Zero)
        {
            _owed = TimeSpan.Zero;
        }

        return hasRead;
    }
}
