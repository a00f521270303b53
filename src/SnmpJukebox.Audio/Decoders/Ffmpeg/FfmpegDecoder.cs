using System.Runtime.InteropServices;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg;

/// <summary>Decodes the parts of a file one after another, each in a worker.</summary>
internal sealed class FfmpegDecoder(string path, IReadOnlyList<FfmpegPart> parts) : IDecoder, IDisposable
{
    private readonly float[] _samples = new float[FfmpegWorker.BlockFrames * AudioInfo.MostChannels];
    private WorkerProcess? _worker;
    private int _next;
    private TimeSpan _start;
    private (int SampleRate, int Channels, uint Speakers, int Count) _read;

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
            _read = default;
        }

        block = new AudioBlock(_samples.AsSpan(0, _read.Count), _read.SampleRate, _read.Channels, _read.Speakers);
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
            return _worker is not null && _worker.TryRead(WorkerReply.Samples, ReadSamples);
        }
        catch (BadAudioException) when (parts.Count > 1 && _read.Count == 0)
        {
            // None of this part plays, so it is not in the song's length either.
            return false;
        }
    }

    // A worker whose memory a file has corrupted may say anything.
    private void ReadSamples(BinaryReader reader)
    {
        _read = (reader.ReadInt32(), reader.ReadInt32(), reader.ReadUInt32(), reader.ReadInt32());
        AudioInfo.CheckPlayable(_read.SampleRate, _read.Channels);
        var samples = _samples.AsSpan(0, _read.Count);
        reader.ReadExactly(MemoryMarshal.AsBytes(samples));
        foreach (ref var sample in samples)
        {
            sample = AudioBlock.Tame(sample);
        }
    }
}
