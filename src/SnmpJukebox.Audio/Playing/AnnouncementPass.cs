using SnmpJukebox.Audio.Clips;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Playing;

/// <summary>One sounding of an announcement, from its first sample to its last or until it is cut.</summary>
internal sealed class AnnouncementPass : IDisposable
{
    private const int CutMilliseconds = 20;

    private readonly Clip _clip;
    private readonly ClipReader _reader;
    private readonly ToneChannel _channel;
    private readonly Ramp _level = new(1);
    private readonly int _cutFrames;

    public AnnouncementPass(AnnouncementCue cue, Clip clip, int sampleRate)
    {
        _clip = clip;
        _reader = new ClipReader(clip.Open(), sampleRate);
        _channel = new ToneChannel(_reader, () => _reader.HasEnded);
        _cutFrames = sampleRate * CutMilliseconds / 1000;
        Cue = cue;
    }

    /// <summary>As the programme has it now.</summary>
    public AnnouncementCue Cue { get; set; }

    public bool HasStarted { get; private set; }

    public bool IsCut { get; private set; }

    /// <summary>How many frames have been read from it.</summary>
    public long Frames { get; private set; }

    public bool HasEnded => _level.IsAt(0) || (_reader.HasEnded && _channel.IsEmpty);

    public string? Failure => _reader.Failure;

    public bool IsReady() => HasStarted || _reader.HasSamples();

    public void Cut()
    {
        IsCut = true;
        if (HasStarted)
        {
            _level.MoveTo(0, _cutFrames);
        }
        else
        {
            _level.JumpTo(0);
        }
    }

    public int Read(Span<float> buffer)
    {
        if (IsCut)
        {
            buffer = buffer[..Math.Min(buffer.Length, 2 * _level.FramesLeft)];
        }

        _channel.Stage.Tone = Cue.Tone;
        var count = _channel.Read(buffer);
        _level.Apply(buffer[..count]);
        HasStarted |= count > 0;
        Frames += count / 2;

        // With nothing to fade out, there is nothing to wait for.
        if (IsCut && count == 0)
        {
            _level.JumpTo(0);
        }

        return count;
    }

    public void Dispose() => _clip.Close();
}
