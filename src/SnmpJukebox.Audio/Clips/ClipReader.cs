using System.Diagnostics;
using NAudio.Wave;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Clips;

/// <summary>Goes once through a clip, at one rate. A read never waits: it gives what has been made.</summary>
internal sealed class ClipReader(ClipSamples samples, int sampleRate) : ISampleProvider
{
    // A little more than a speech program is given, so that its own time-out is the reason.
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(12);

    private readonly RateConverter _converter = new(sampleRate);
    private long _lastChunkTime = Stopwatch.GetTimestamp();
    private int _nextChunk;
    private bool _isAtEnd;

    public WaveFormat WaveFormat { get; } = WaveFormat.CreateIeeeFloatWaveFormat(sampleRate, 2);

    public bool HasEnded => _isAtEnd && _converter.IsEmpty;

    /// <summary>Why it has ended early, as a clause.</summary>
    public string? Failure { get; private set; }

    /// <summary>A read would give samples. It also finds out whether none will ever come.</summary>
    public bool HasSamples() => !_converter.IsEmpty || Feed();

    public int Read(Span<float> buffer)
    {
        var filled = _converter.Read(buffer);
        while (filled < buffer.Length && Feed())
        {
            filled += _converter.Read(buffer[filled..]);
        }

        return filled;
    }

    private bool Feed()
    {
        if (_isAtEnd)
        {
            return false;
        }

        // Read before the chunks, so that no last chunk can come between the two.
        var isComplete = samples.IsComplete;
        if (_nextChunk < samples.Chunks.Count)
        {
            Write(samples.Chunks[_nextChunk]);
            return true;
        }

        if (isComplete || Stopwatch.GetElapsedTime(_lastChunkTime) > LongestWait)
        {
            Failure = isComplete ? samples.Failure : "reading it took too long";
            _isAtEnd = true;
            _converter.Finish();
            return !_converter.IsEmpty;
        }

        return false;
    }

    private void Write(ClipChunk chunk)
    {
        Span<float> stereo = stackalloc float[chunk.Stereo.Length];
        Pcm16.Convert(chunk.Stereo, stereo);
        _converter.Write(stereo, chunk.SampleRate);
        _nextChunk++;
        _lastChunkTime = Stopwatch.GetTimestamp();
    }
}
