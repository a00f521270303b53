namespace SnmpJukebox.Audio.Files;

/// <summary>Interleaved samples, full scale being 1. The rate and the channels may differ from block to block.</summary>
/// <param name="speakers">The channel mask of WAVE_FORMAT_EXTENSIBLE, or 0 for the usual layout.</param>
internal readonly ref struct AudioBlock(ReadOnlySpan<float> samples, int sampleRate, int channels, uint speakers = 0)
{
    public ReadOnlySpan<float> Samples { get; } = samples;

    public int SampleRate { get; } = sampleRate;

    public int Channels { get; } = channels;

    public uint Speakers { get; } = speakers;

    public int Frames => Samples.Length / Channels;

    public TimeSpan Duration => FrameTime.ToTime(Frames, SampleRate);

    /// <summary>Floating-point audio may go over full scale, but a NaN or an infinity would ruin the filters for good.</summary>
    public static float Tame(double sample) => double.IsFinite(sample) ? (float)Math.Clamp(sample, -8, 8) : 0;

    public AudioBlock Slice(int firstFrame, int frames) => new(Samples.Slice(firstFrame * Channels, frames * Channels), SampleRate, Channels, Speakers);
}

/// <summary>Turns one file into samples. Damage is thrown as <see cref="BadAudioException"/>.</summary>
internal interface IDecoder
{
    /// <summary>Called at most once, before the first read. Returns where reading will start: at the position or before it.</summary>
    TimeSpan SeekNear(TimeSpan position);

    /// <summary>False at the end. A block holds until the next read.</summary>
    bool TryRead(out AudioBlock block);
}
