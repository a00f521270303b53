using SnmpJukebox.Audio.Decoders.Ffmpeg;

namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>Holds the worker of one stream, so that another thread can end it while the reader waits.</summary>
internal sealed class WorkerLease : IDisposable
{
    private WorkerProcess? _worker;
    private volatile bool _isDisposed;

    public bool IsDisposed => _isDisposed;

    public WorkerProcess Begin(StreamJob job)
    {
        var worker = WorkerPool.Begin(job);
        Interlocked.Exchange(ref _worker, worker);
        if (_isDisposed)
        {
            Dispose();
        }

        ObjectDisposedException.ThrowIf(_isDisposed, this);
        return worker;
    }

    public void Return()
    {
        if (Interlocked.Exchange(ref _worker, null) is { } worker)
        {
            WorkerPool.Return(worker);
        }
    }

    public void Dispose()
    {
        _isDisposed = true;
        Interlocked.Exchange(ref _worker, null)?.Dispose();
    }
}
