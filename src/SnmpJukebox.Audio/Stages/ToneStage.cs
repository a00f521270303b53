using NAudio.Dsp;
using NAudio.Wave;

namespace SnmpJukebox.Audio.Stages;

/// <summary>Bass, treble, volume, balance, then the limiter. As many samples come out as went in.</summary>
internal sealed class ToneStage : ISampleProvider
{
    private const float BassHertz = 200;
    private const float TrebleHertz = 4000;
    private const int FadeMilliseconds = 20;

    private readonly ISampleProvider _source;
    private readonly Shelf _bass;
    private readonly Shelf _treble;
    private readonly Ramp _left = new();
    private readonly Ramp _right = new();
    private readonly int _fadeFrames;
    private readonly SwitchedLimiter _limiter;

    // Samples inside the limiter's delay. The silence that fills the rest of it is never sent on.
    private int _held;

    public ToneStage(ISampleProvider source)
    {
        var rate = source.WaveFormat.SampleRate;
        var fadeFrames = _fadeFrames = rate * FadeMilliseconds / 1000;
        _source = source;
        _bass = new Shelf(gain => BiQuadFilter.LowShelf(rate, BassHertz, 1, gain), fadeFrames);
        _treble = new Shelf(gain => BiQuadFilter.HighShelf(rate, TrebleHertz, 1, gain), fadeFrames);
        _limiter = new SwitchedLimiter(source.WaveFormat, fadeFrames);
    }

    public WaveFormat WaveFormat => _source.WaveFormat;

    public Tone Tone { get; set; } = new(100);

    /// <summary>The source itself may go over full scale.</summary>
    public bool IsSourceBoosted { get; set; }

    public bool IsEmpty => _held == 0;

    private bool NeedsLimiter => IsSourceBoosted || _bass.IsActive || _treble.IsActive;

    public int Read(Span<float> buffer)
    {
        while (_source.Read(buffer) is > 0 and var count)
        {
            if (_held == 0)
            {
                StartFromSilence();
            }

            var block = buffer[..count];
            _bass.Process(block, Tone.Bass);
            _treble.Process(block, Tone.Treble);
            ApplyGains(block);
            _limiter.Process(block, NeedsLimiter);

            var silence = Math.Min(count, _limiter.Delay - _held);
            _held += silence;
            if (silence < count)
            {
                block[silence..].CopyTo(buffer);
                return count - silence;
            }
        }

        return 0;
    }

    /// <summary>Gives the last samples, once the source has no more. The buffer holds at least 5 ms.</summary>
    public int Drain(Span<float> buffer)
    {
        var count = _held;
        if (count > 0)
        {
            var tail = buffer[.._limiter.Delay];
            tail.Clear();
            _limiter.Process(tail, NeedsLimiter);
            tail[^count..].CopyTo(buffer);
            _held = 0;
        }

        return count;
    }

    // Nothing is sounding, so nothing can click, and the first sample has the right gain.
    private void StartFromSilence()
    {
        _bass.JumpTo(Tone.Bass);
        _treble.JumpTo(Tone.Treble);
        _left.JumpTo(Tone.LeftGain);
        _right.JumpTo(Tone.RightGain);
        _limiter.Clear();
    }

    private void ApplyGains(Span<float> block)
    {
        _left.MoveTo(Tone.LeftGain, _fadeFrames);
        _right.MoveTo(Tone.RightGain, _fadeFrames);
        for (var i = 0; i < block.Length; i += 2)
        {
            block[i] *= _left.Next();
            block[i + 1] *= _right.Next();
        }
    }
}
