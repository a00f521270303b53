using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Live;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Playing;

/// <summary>An open cue as the audio thread sees it: its samples, at its gain and through its fades.</summary>
internal sealed class Voice(Cue cue)
{
    private const int FramesAtOnce = 512;
    private static readonly TimeSpan GainChange = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan GainGlide = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LessThanAFrame = TimeSpan.FromMicroseconds(1);
    private static readonly TimeSpan EarlyEnding = TimeSpan.FromMilliseconds(50);

    private readonly ISampleSource _reader = cue.Feed is { } feed ? new LiveReader(feed) : new CueReader(cue);
    private readonly TimeSpan _start = cue.Start;
    private readonly Ramp _gain = new();
    private readonly Ramp _fadeLevel = new(1);
    private (float Level, TimeSpan Time)? _fade;
    private double _seconds;

    /// <summary>As the programme has it now.</summary>
    public Cue Cue { get; set; } = cue;

    /// <summary>Known once it has started.</summary>
    public int SampleRate { get; private set; }

    public bool HasStarted => _seconds > 0;

    /// <summary>It is at the very start of its song.</summary>
    public bool IsUntouched => !HasStarted && _start == TimeSpan.Zero;

    /// <summary>Its samples may go over full scale.</summary>
    public bool IsBoosted => Cue.Gain > 1 || Cue.IsLevelled;

    public bool IsDecoded => _reader.IsDecoded;

    public bool HasEnded => _reader.HasEnded || Position + LessThanAFrame >= Cue.End;

    public bool IsFadedOut => _fadeLevel.IsAt(0) && _fade is null;

    public string? Failure => _reader.HasEnded ? _reader.Failure : null;

    public TimeSpan Position => _start + TimeSpan.FromSeconds(_seconds);

    public TimeSpan PositionLess(TimeSpan unheard) => _start + TimeSpan.FromSeconds(Math.Max(0, _seconds - unheard.TotalSeconds));

    /// <summary>Fades to full level or to silence, from the next sample on. Before the first, it fades from silence.</summary>
    public void Fade(bool isIn, TimeSpan time) => _fade = (isIn ? 1 : 0, time);

    /// <summary>Writes some more of it. False if nothing was ready.</summary>
    public bool Feed(RateConverter converter)
    {
        var samples = _reader.Take(FramesAtOnce, out var rate);
        if (samples.IsEmpty)
        {
            return false;
        }

        if (Cue.End - Position is { } left)
        {
            samples = samples[..(int)Math.Min(samples.Length, 2 * Math.Max(1, FrameTime.ToFrames(left, rate)))];
            _fade = left <= EarlyEnding && _fadeLevel.Target > 0 ? (0, left) : _fade;
        }

        ApplyLevel(samples, SampleRate = rate);
        _seconds += samples.Length / 2.0 / rate;
        converter.Write(samples, rate);
        return true;
    }

    public void Abandon() => _reader.Abandon();

    private void ApplyLevel(Span<float> samples, int rate)
    {
        if (!HasStarted)
        {
            _gain.JumpTo(Cue.Gain);
            _fadeLevel.JumpTo(_fade?.Level == 1 ? 0 : 1);
        }

        if (_fade is var (level, time))
        {
            _fadeLevel.MoveTo(level, FramesOf(time));
            _fade = null;
        }

        // The two move apart, so that a new gain does not cut a crossfade short.
        _gain.MoveTo(Cue.Gain, FramesOf(Cue.IsLevelled ? GainGlide : GainChange));
        _gain.Apply(samples);
        _fadeLevel.Apply(samples);

        int FramesOf(TimeSpan length) => (int)Math.Max(1, FrameTime.ToFrames(length, rate));
    }
}
