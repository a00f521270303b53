using System.Collections.Immutable;
using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Clips;

/// <param name="Stereo">In 16 bits, which is what every output takes.</param>
internal sealed record ClipChunk(short[] Stereo, int SampleRate);

/// <summary>The samples of a clip. One thread adds to them while any number read, without a lock.</summary>
internal sealed class ClipSamples
{
    /// <summary>A clip is held in memory.</summary>
    public static readonly TimeSpan Longest = TimeSpan.FromMinutes(5);

    /// <summary>The clause for one that is longer.</summary>
    public static readonly string TooLong = $"it is longer than {Longest.TotalMinutes} minutes";

    private const int ChunkFrames = 2048;

    private volatile ImmutableList<ClipChunk> _chunks = [];
    private volatile bool _isComplete;
    private volatile bool _isAbandoned;
    private TimeSpan _length;

    public IReadOnlyList<ClipChunk> Chunks => _chunks;

    /// <summary>No more chunks will come.</summary>
    public bool IsComplete => _isComplete;

    /// <summary>Why it stops short, as a clause. Known once it is complete.</summary>
    public string? Failure { get; private set; }

    /// <summary><see cref="BadAudioException.ReasonFor"/> explains whatever this throws.</summary>
    public void AddFile(string path)
    {
        var lengthBefore = _length;
        using var file = AudioFile.Open(path);
        while (!_isAbandoned && file.TryRead(out var block))
        {
            Add(block);
        }

        if (_length == lengthBefore)
        {
            throw new BadAudioException("it holds no audio");
        }
    }

    public void Add(AudioBlock block)
    {
        _length += block.Duration;
        if (_length > Longest)
        {
            throw new BadAudioException(TooLong);
        }

        for (var done = 0; done < block.Frames; done += ChunkFrames)
        {
            _chunks = _chunks.Add(ChunkOf(block.Slice(done, Math.Min(ChunkFrames, block.Frames - done))));
        }
    }

    /// <summary>Shares the chunks of another, to which no more are being added.</summary>
    public void Add(ClipSamples other)
    {
        _length += other._length;
        _chunks = _chunks.AddRange(other._chunks);
    }

    public void Complete(string? failure)
    {
        Failure = failure;
        _isComplete = true;
    }

    public void Abandon() => _isAbandoned = true;

    private static ClipChunk ChunkOf(AudioBlock block)
    {
        Span<float> stereo = stackalloc float[2 * block.Frames];
        StereoMixer.Mix(block, stereo);
        var samples = new short[stereo.Length];
        Pcm16.Convert(stereo, samples);
        return new ClipChunk(samples, block.SampleRate);
    }
}
