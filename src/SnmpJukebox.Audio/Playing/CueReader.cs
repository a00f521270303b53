using System.Buffers;
using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Playing;

/// <summary>
/// Decodes one cue to stereo, some seconds ahead, on a thread of its own: a slow disk is not heard,
/// and a share that hangs holds up nothing else.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A token source with no timer holds nothing to release.")]
internal sealed class CueReader : ISampleSource
{
    private const int ChunkFrames = 4096;
    private const int FileChunksAhead = 48;

    // These are seldom full.
    private const int SourceChunksAhead = 256;

    private readonly ConcurrentQueue<Chunk> _chunks = new();
    private readonly object _roomMade = new();
    private readonly CancellationTokenSource _abandoned = new();
    private readonly int _chunksAhead;
    private volatile bool _isDecoded;

    // Only the decoding thread uses this.
    private Chunk? _filling;

    // Only the audio thread uses these.
    private Chunk? _current;
    private int _taken;

    public CueReader(Cue cue)
    {
        _chunksAhead = cue.Source is null ? FileChunksAhead : SourceChunksAhead;
        new Thread(() => Decode(cue)) { Name = "decoder", IsBackground = true }.Start();
    }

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
        // Closing a connection is no work for the audio thread.
        _ = _abandoned.CancelAsync();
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
        if (_chunks.TryDequeue(out _current) && _chunks.Count <= _chunksAhead * 3 / 4)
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
        try
        {
            if (cue.Source is { } source)
            {
                source.Decode(cue.Start, PublishAtOnce, _abandoned.Token);
            }
            else
            {
                DecodeFile(cue);
            }
        }
        catch (Exception exception)
        {
            Failure = BadAudioException.ReasonFor(exception);
        }

        Publish();
        _isDecoded = true;
    }

    private void DecodeFile(Cue cue)
    {
        using var file = cue.Obstacle is null ? AudioFile.Open(cue.Path) : throw new BadAudioException(cue.Obstacle);
        file.StartAt(cue.Start, cue.Excerpt);
        while (!_abandoned.IsCancellationRequested && file.TryRead(out var block))
        {
            Append(block);
        }
    }

    // The next block may be long in coming.
    private void PublishAtOnce(AudioBlock block)
    {
        Append(block);
        Publish();
        WaitForRoom();
    }

    private void Append(AudioBlock block)
    {
        for (var done = 0; done < block.Frames;)
        {
            if (_filling?.SampleRate != block.SampleRate)
            {
                Publish();
            }

            _filling ??= new Chunk(ArrayPool<float>.Shared.Rent(2 * ChunkFrames), block.SampleRate);
            var frames = Math.Min(block.Frames - done, ChunkFrames - (_filling.Length / 2));
            StereoMixer.Mix(block.Slice(done, frames), _filling.Samples.AsSpan(_filling.Length));
            _filling.Length += 2 * frames;
            done += frames;
            if (_filling.Length == 2 * ChunkFrames)
            {
                Publish();
                WaitForRoom();
            }
        }
    }

    private void Publish()
    {
        if (_filling is not null)
        {
            _chunks.Enqueue(_filling);
            _filling = null;
        }
    }

    private void WaitForRoom()
    {
        lock (_roomMade)
        {
            while (_chunks.Count >= _chunksAhead && !_abandoned.IsCancellationRequested)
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
