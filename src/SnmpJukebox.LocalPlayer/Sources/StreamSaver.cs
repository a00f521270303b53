using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.LocalPlayer.Sources;

/// <summary>Copies the bytes of the stream that plays to a file, as they are received. Any thread may use it.</summary>
internal sealed class StreamSaver : IDisposable
{
    private readonly Lock _lock = new();
    private FileStream? _file;
    private Tap? _latest;
    private bool _hasFailed;

    /// <summary>With a sentence, on the stream's thread. The saving has ended, and the stream plays on.</summary>
    public event Action<string>? Failed;

    /// <summary>Saves to this file in place of any other. If it throws, nothing has changed.</summary>
    public void Start(string path)
    {
        // Opened for reading too, since a FIFO would otherwise wait here for a reader.
        var file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0);
        if (!file.CanSeek || file.Length > 0)
        {
            file.Dispose();
            throw new IOException("It is there already.");
        }

        lock (_lock)
        {
            Stop();
            _file = file;
        }
    }

    /// <summary>False if the file lacks something, because a write failed.</summary>
    public bool Stop()
    {
        lock (_lock)
        {
            var isWhole = !_hasFailed;
            _file?.Dispose();
            _file = null;
            _hasFailed = false;
            return isWhole;
        }
    }

    public void Dispose() => Stop();

    private bool IsSaving(Tap tap)
    {
        lock (_lock)
        {
            return _file is not null && tap == _latest;
        }
    }

    private void Save(Tap tap, ReadOnlySpan<byte> bytes)
    {
        lock (_lock)
        {
            if (_file is not { } file || tap != _latest)
            {
                return;
            }

            try
            {
                file.Write(bytes);
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
            {
                Stop();
                _hasFailed = true;
                Failed?.Invoke($"The stream is no longer saved to {file.Name}: {exception.Message.TrimEnd('.')}.");
            }
        }
    }

    /// <summary>Passes a stream on. Only the latest tap is saved, since the one before may still be winding up.</summary>
    internal sealed class Tap : ForwardStream
    {
        private const int LongestRest = 16 << 20;

        private readonly StreamSaver _saver;
        private readonly Stream _bytes;

        public Tap(StreamSaver saver, Stream bytes)
        {
            _saver = saver;
            _bytes = bytes;
            lock (saver._lock)
            {
                saver._latest = this;
            }
        }

        public override int Read(Span<byte> buffer)
        {
            var count = _bytes.Read(buffer);
            _saver.Save(this, buffer[..count]);
            return count;
        }

        /// <summary>For what follows the audio, such as tags, which no decoder reads.</summary>
        public void SaveRest(CancellationToken abandoned)
        {
            var buffer = new byte[16 << 10];
            var left = LongestRest;
            while (left > 0 && !abandoned.IsCancellationRequested && _saver.IsSaving(this) && Read(buffer) is > 0 and var count)
            {
                left -= count;
            }
        }
    }
}
