using System.Buffers;
using System.Collections.Concurrent;
using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Playing;

/// <summary>
/// Decodes one cue to stereo, some seconds ahead, on a thread of its own: a slow disk is not heard,
/// and a share that hangs holds up nothing else.
/// </summary>
internal sealed class CueReader : ISampleSource
{
    private const int ChunkFrames = 4096;
    private const int ChunksAhead = 48;

    private readonly ConcurrentQueue<Chunk> _chunks = new();
    private readonly object _roomMade = new();
    private volatile bool _isAbandoned;
    private volatile bool _isDecoded;

    // Only the audio thread uses these.
    private Chunk? _current;
    private int _taken;

    public CueReader(Cue cue) => new Thread(() => Decode(cue)) { Name = "decoder", IsBackground = true }.Start();

    public bool IsDecoded => _isDecoded;

    public bool HasEnded => _isDecoded && _chunks.IsEmpty && _taken == (_current?.Length ?? 0);

    /// <summary>Written by the decoding thread before it ends.</summary>
    public string? Failure { get; private set; }

    public Span<float> Take(int mostFrames, out int sampleRate)
    {
        if (_taken == (_current?.Length ?? 0))
        {
            NextChunk();
        }

        sampleRate = _current?.SampleRate ?? 1;
        var samples = _current is null ? [] : _current.Samples.AsSpan(_taken, Math.Min(2 * mostFrames, _current.Length - _taken));
        _taken += samples.Length;
        return samples;
    }

    public void Abandon()
    {
        _isAbandoned = true;
        WakeDecoder();
    }

    private void NextChunk()
    {
        if (_current is not null)
        {
            ArrayPool<float>.Shared.Return(_current.Samples);
        }

        _taken = 0;

        // The decoder works in bursts, which costs less than waking it for every chunk.
        if (_chunks.TryDequeue(out _current) && _chunks.Count <= ChunksAhead * 3 / 4)
        {
            WakeDecoder();
        }
    }

    private void WakeDecoder()
    {
        lock (_roomMade)
        {
            Monitor.Pulse(_roomMade);
        }
    }

    private void Decode(Cue cue)
    {
        Chunk? filling = null;
        try
        {
            using var file = cue.Obstacle is null ? AudioFile.Open(cue.Path) : throw new BadAudioException(cue.Obstacle);
            file.StartAt(cue.Start, cue.Excerpt);
            while (!_isAbandoned && file.TryRead(out var block))
            {
                Append(block, ref filling);
            }
        }
        catch (Exception exception)
        {
            Failure = BadAudioException.ReasonFor(exception);
        }

        Publish(ref filling);
        _isDecoded = true;
    }

    private void Append(AudioBlock block, ref Chunk? filling)
    {
        for (var done = 0; done < block.Frames;)
        {
            if (filling?.SampleRate != block.SampleRate)
            {
                Publish(ref filling);
            }

            filling ??= new Chunk(ArrayPool<float>.Shared.Rent(2 * ChunkFrames), block.SampleRate);
            var frames = Math.Min(block.Frames - done, ChunkFrames - (filling.Length / 2));
            StereoMixer.Mix(block.Slice(done, frames), filling.Samples.AsSpan(filling.Length));
            filling.Length += 2 * frames;
            done += frames;
            if (filling.Length == 2 * ChunkFrames)
            {
                Publish(ref filling);
                WaitForRoom();
            }
        }
    }

    private void Publish(ref Chunk? filling)
    {
        if (filling is not null)
        {
            _chunks.Enqueue(filling);
            filling = null;
        }
    }

    private void WaitForRoom()
    {
        lock (_roomMade)
        {
            while (_chunks.Count >= ChunksAhead && !_isAbandoned)
            {
                Monitor.Wait(_roomMade);
            }
        }
    }

    private sealed record Chunk(float[] Samples, int SampleRate)
    {
        public int Length { get; set; }
    }
}
