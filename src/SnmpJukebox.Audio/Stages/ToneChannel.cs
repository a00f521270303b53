using NAudio.Wave;

namespace SnmpJukebox.Audio.Stages;

/// <summary>A source behind a tone stage, read in whole blocks. What the stage still holds follows when the source rests.</summary>
internal sealed class ToneChannel(ISampleProvider source, Func<bool> isSourceResting)
{
    private readonly float[] _tail = new float[source.WaveFormat.SampleRate / 50];
    private int _tailStart;
    private int _tailEnd;

    public ToneStage Stage { get; } = new(source);

    /// <summary>All that was taken from the source has been read.</summary>
    public bool IsEmpty => Stage.IsEmpty && _tailStart == _tailEnd;

    /// <summary>Gives less than was asked for only if the source has no more for now.</summary>
    public int Read(Span<float> buffer)
    {
        var filled = ReadTail(buffer);
        while (filled < buffer.Length && Stage.Read(buffer[filled..]) is > 0 and var count)
        {
            filled += count;
        }

        if (filled < buffer.Length && isSourceResting())
        {
            _tailStart = 0;
            _tailEnd = Stage.Drain(_tail);
            filled += ReadTail(buffer[filled..]);
        }

        return filled;
    }

    /// <summary>Drops the few milliseconds that it holds.</summary>
    public void Clear()
    {
        Stage.Drain(_tail);
        _tailStart = _tailEnd;
    }

    private int ReadTail(Span<float> buffer)
    {
        var count = Math.Min(buffer.Length, _tailEnd - _tailStart);
        _tail.AsSpan(_tailStart, count).CopyTo(buffer);
        _tailStart += count;
        return count;
    }
}
