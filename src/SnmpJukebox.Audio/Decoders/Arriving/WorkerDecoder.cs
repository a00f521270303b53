using SnmpJukebox.Audio.Decoders.Ffmpeg;
using SnmpJukebox.Audio.Decoders.Ffmpeg.Libav;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>Decodes the parts of a stream one after another in a worker. A part that is damaged is passed over.</summary>
internal sealed class WorkerDecoder(IStreamParts parts, WorkerLease lease) : IBlockReader
{
    private const int MostFailuresInARow = 3;

    private readonly WorkerSamples _samples = new();
    private WorkerProcess? _worker;
    private BadAudioException? _failure;
    private int _failuresInARow;
    private bool _isReadingInput;

    public bool TryRead(out AudioBlock block)
    {
        if (!Av.IsExpected)
        {
            throw new BadAudioException(LibavStreamReader.Unavailable);
        }

        while (!TryReadPart())
        {
            lease.Return();
            _worker = null;
            if (_failuresInARow == MostFailuresInARow || !parts.MoveNext())
            {
                block = default;
                return _failure is null ? false : throw _failure;
            }

            _worker = lease.Begin(new StreamJob(parts.Demuxer));
        }

        _failure = null;
        _failuresInARow = 0;
        block = _samples.Block;
        return true;
    }

    private bool TryReadPart()
    {
        try
        {
            return _worker is not null && _worker.TryRead(WorkerReply.Samples, _samples.Read, ReadInput);
        }
        catch (BadAudioException failure) when (!_isReadingInput)
        {
            _failure = failure;
            _failuresInARow++;
            return false;
        }
    }

    private ReadOnlySpan<byte> ReadInput()
    {
        _isReadingInput = true;
        var bytes = parts.Read();
        _isReadingInput = false;
        return bytes;
    }
}
