using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.LocalPlayer.Sources;

/// <summary>
/// Copies a pipe to a file on a thread of its own, so that it can be read as it arrives and again later.
/// At its limit the copying stops, and one reader may go on with the pipe itself.
/// </summary>
internal sealed class Spool
{
    private readonly object _changed = new();
    private readonly Stream _pipe;
    private long _limit;
    private long _length;
    private bool _hasEnded;
    private bool _isPipeTaken;
    private IOException? _failure;

    /// <param name="pipe">It is disposed when all of it has been copied.</param>
    public Spool(Stream pipe, string path, long limit)
    {
        _pipe = pipe;
        _limit = limit;
        Path = path;
        var file = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        new Thread(() => Copy(file)) { Name = "spool", IsBackground = true }.Start();
    }

    public string Path { get; }

    /// <summary>The file holds all that the pipe gave.</summary>
    public bool IsWhole => Volatile.Read(ref _hasEnded) && _failure is null;

    public bool CanReadAgain => !Volatile.Read(ref _isPipeTaken);

    /// <summary>A stream from the start, whose reads wait for the pipe.</summary>
    public Stream OpenRead(CancellationToken abandoned) => CanReadAgain ? new Reader(this, abandoned) : throw TooLong();

    /// <summary>Lifts the limit, and waits for the pipe's end.</summary>
    public void WaitUntilWhole(CancellationToken abandoned)
    {
        lock (_changed)
        {
            if (_isPipeTaken)
            {
                throw TooLong();
            }

            _limit = long.MaxValue;
            Monitor.PulseAll(_changed);
        }

        WaitUntil(() => _hasEnded, abandoned);
        if (_failure is not null)
        {
            throw _failure;
        }
    }

    private static BadAudioException TooLong() => new("it was too long to keep, so it plays only once");

    private void Copy(FileStream file)
    {
        var buffer = new byte[64 * 1024];
        try
        {
            while (_pipe.Read(buffer) is > 0 and var count)
            {
                file.Write(buffer, 0, count);
                Change(() => _length += count);
                WaitUntil(() => _length < _limit, CancellationToken.None);
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            _failure = exception as IOException ?? new IOException(exception.Message);
        }

        file.Dispose();
        _pipe.Dispose();
        Change(() => _hasEnded = true);
    }

    /// <summary>Waits for the byte at a position. True if the file will never hold it, and the pipe is the caller's.</summary>
    private bool WaitOrTakePipe(long position, CancellationToken abandoned)
    {
        while (true)
        {
            WaitUntil(() => position < _length || _hasEnded || _length >= _limit, abandoned);
            lock (_changed)
            {
                if (position < _length)
                {
                    return false;
                }

                if (_hasEnded)
                {
                    return _failure is null ? false : throw _failure;
                }

                // The limit may have been lifted since the wait.
                if (_length >= _limit)
                {
                    _isPipeTaken = _isPipeTaken ? throw TooLong() : true;
                    return true;
                }
            }
        }
    }

    private void Change(Action change)
    {
        lock (_changed)
        {
            change();
            Monitor.PulseAll(_changed);
        }
    }

    private void WaitUntil(Func<bool> condition, CancellationToken abandoned)
    {
        using var waking = abandoned.Register(() => Change(() => { }));
        lock (_changed)
        {
            while (!condition())
            {
                abandoned.ThrowIfCancellationRequested();
                Monitor.Wait(_changed);
            }
        }
    }

    private sealed class Reader(Spool spool, CancellationToken abandoned) : ForwardStream
    {
        private readonly FileStream _file =
            new(spool.Path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

        private bool _hasPipe;

        public override int Read(Span<byte> buffer)
        {
            _hasPipe = _hasPipe || spool.WaitOrTakePipe(_file.Position, abandoned);
            return _hasPipe ? spool._pipe.Read(buffer) : _file.Read(buffer);
        }

        protected override void Dispose(bool disposing)
        {
            _file.Dispose();
            base.Dispose(disposing);
        }
    }
}
