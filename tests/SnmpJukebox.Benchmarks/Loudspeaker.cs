using System.Diagnostics;
using System.Runtime.InteropServices;

namespace SnmpJukebox.Benchmarks;

/// <summary>
/// Reads a FIFO, and works out when a sound card would play the first sample that sounds on the right.
/// So whatever is queued ahead of that sample counts as delay.
/// </summary>
internal sealed class Loudspeaker : IDisposable
{
    private readonly FileStream _fifo;
    private long _firstSound;
    private long _lastSound;

    // Opened for writing too, so that it neither waits for a writer nor ends with one.
    public Loudspeaker(string path)
    {
        Tool.Run("mkfifo", path).Succeeded();
        _fifo = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0);
        new Thread(Listen) { IsBackground = true }.Start();
    }

    /// <summary>A timestamp, or 0 if nothing has sounded since <see cref="Forget"/>.</summary>
    public long FirstSound => Volatile.Read(ref _firstSound);

    /// <summary>For long enough that any music is back at its level.</summary>
    public bool IsQuiet => Stopwatch.GetElapsedTime(Volatile.Read(ref _lastSound)) > TimeSpan.FromMilliseconds(400);

    public void Forget() => Volatile.Write(ref _firstSound, 0);

    public void Dispose() => _fifo.Dispose();

    private static long TicksOf(int frames) => frames * Stopwatch.Frequency / Sound.Rate;

    private static int FirstFrameOnTheRight(ReadOnlySpan<short> stereo)
    {
        for (var frame = 0; frame < stereo.Length / 2; frame++)
        {
            if (stereo[(2 * frame) + 1] != 0)
            {
                return frame;
            }
        }

        return -1;
    }

    private void Listen()
    {
        var buffer = new byte[1 << 16];
        var playedUntil = 0L;
        while (_fifo.CanRead && _fifo.Read(buffer) is > 0 and var count)
        {
            var stereo = MemoryMarshal.Cast<byte, short>(buffer.AsSpan(0, count));
            var start = Math.Max(playedUntil, Stopwatch.GetTimestamp());
            playedUntil = start + TicksOf(stereo.Length / 2);
            if (FirstFrameOnTheRight(stereo) is >= 0 and var frame)
            {
                Volatile.Write(ref _lastSound, playedUntil);
                Interlocked.CompareExchange(ref _firstSound, start + TicksOf(frame), 0);
            }
        }
    }
}
