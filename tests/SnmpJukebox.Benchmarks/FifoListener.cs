using System.Diagnostics;

namespace SnmpJukebox.Benchmarks;

/// <summary>Reads a FIFO, and notes when sound comes through it.</summary>
internal sealed class FifoListener : IDisposable
{
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(300);

    private readonly FileStream _fifo;
    private long _firstSound;
    private long _lastSound;
    private long _bytesOfSound;

    // Opened for writing too, so that it neither waits for a writer nor ends with one.
    public FifoListener(string path)
    {
        _fifo = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0);
        new Thread(Listen) { IsBackground = true }.Start();
    }

    public bool IsSounding => Stopwatch.GetElapsedTime(Volatile.Read(ref _lastSound)) < Quiet;

    /// <summary>So far, not counting blocks of digital silence.</summary>
    public double SecondsOfSound => Volatile.Read(ref _bytesOfSound) / 4.0 / Sound.Rate;

    public double MillisecondsToSound(Action start, Action stop)
    {
        Volatile.Write(ref _firstSound, 0);
        var asked = Stopwatch.GetTimestamp();
        start();
        Wait.Until(() => Volatile.Read(ref _firstSound) != 0);
        stop();
        Wait.Until(() => !IsSounding);
        return Stopwatch.GetElapsedTime(asked, _firstSound).TotalMilliseconds;
    }

    public void Dispose() => _fifo.Dispose();

    private void Listen()
    {
        for (var buffer = new byte[1 << 16]; _fifo.CanRead && _fifo.Read(buffer) is > 0 and var count;)
        {
            if (buffer.AsSpan(0, count).ContainsAnyExcept((byte)0))
            {
                Interlocked.Add(ref _bytesOfSound, count);
                Volatile.Write(ref _lastSound, Stopwatch.GetTimestamp());
                Interlocked.CompareExchange(ref _firstSound, _lastSound, 0);
            }
        }
    }
}
