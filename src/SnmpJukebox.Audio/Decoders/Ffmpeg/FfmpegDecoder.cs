using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg;

/// <summary>Decodes the parts of a file one after another, each in a worker.</summary>
internal sealed class FfmpegDecoder(string path, IReadOnlyList<FfmpegPart> parts) : IDecoder, IDisposable
{
    private readonly WorkerSamples _samples = new();
    private WorkerProcess? _worker;
    private int _next;
    private TimeSpan _start;
    private bool _hasPartSounded;

    public TimeSpan SeekNear(TimeSpan position)
    {
        for (_start = position; _next < parts.Count - 1 && parts[_next].MeasureAmongOthers(path) is var length && length <= _start; _next++)
        {
            _start -= length;
        }

        return position;
    }

    public bool TryRead(out AudioBlock block)
    {
        while (!TryReadPart())
        {
            Dispose();
            if (_next == parts.Count)
            {
                block = default;
                return false;
            }

            _worker = WorkerPool.Begin(new WorkerJob(path, parts[_next++], _start));
            _start = TimeSpan.Zero;
            _hasPartSounded = false;
        }

        _hasPartSounded = true;
        block = _samples.Block;
        return true;
    }

    public void Dispose()
    {
        if (_worker is not null)
        {
            WorkerPool.Return(_worker);
            _worker = null;
        }
    }

    private bool TryReadPart()
    {
        try
        {
            return _worker is not null && _worker.TryRead(WorkerReply.Samples, _samples.Read);
        }
        catch (BadAudioException) when (parts.Count > 1 && !_hasPartSounded)
        {
            // None of this part plays, so it is not in the song's length either.
            return false;
        }
    }
}
