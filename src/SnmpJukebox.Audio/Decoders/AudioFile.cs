using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders;

/// <summary>An open song. One thread uses it.</summary>
public sealed class AudioFile : IDisposable
{
    private readonly ParsedAudio _parsed;
    private readonly List<TagBlock> _tags = [];
    private IDecoder? _decoder;
    private TimeSpan _toSkip;
    private TimeSpan? _end;
    private double _secondsReached;

    private AudioFile(string path, Stream stream)
    {
        _parsed = AudioFormats.Parse(new Source(path, stream, EdgeTags.Strip(stream, _tags), _tags));
        Stream = stream;
    }

    public IReadOnlyList<TagBlock> Tags => _tags;

    /// <summary>For reading the tags and the sample.</summary>
    public Stream Stream { get; }

    /// <summary><see cref="BadAudioException.ReasonFor"/> explains whatever this throws.</summary>
    public static AudioFile Open(string path)
    {
        // FIFOs and devices have no length either, and opening one could wait for ever.
        if (RawPath.LengthOf(path) == 0)
        {
            throw new BadAudioException("it is empty, or not a regular file");
        }

        var stream = RawPath.OpenRead(path);
        try
        {
            return new AudioFile(Path.GetFullPath(path), stream);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Throws, as opening does, for a file that would not play.</summary>
    public AudioInfo Describe() => _parsed.Describe() is { Duration.Ticks: > 0 } info ? info : throw new BadAudioException("it holds no audio");

    public void Dispose()
    {
        (_decoder as IDisposable)?.Dispose();
        Stream.Dispose();
    }

    /// <summary>Makes the first read start at exactly this position.</summary>
    /// <param name="excerpt">The position counts from its start, and reading stops at its end.</param>
    internal void StartAt(TimeSpan position, Excerpt excerpt = default)
    {
        var start = excerpt.Start + position;
        _decoder = _parsed.CreateDecoder();
        _toSkip = start > TimeSpan.Zero ? start - _decoder.SeekNear(start) : TimeSpan.Zero;
        _end = excerpt.End;
        _secondsReached = start.TotalSeconds;
    }

    internal bool TryRead(out AudioBlock block)
    {
        if (!TryReadFromStart(out block))
        {
            return false;
        }

        if (_end is not { } end)
        {
            return true;
        }

        // Rounded as the start of the next excerpt is, so that the two join without a frame lost or doubled.
        var framesLeft = FrameTime.ToFrames(end, block.SampleRate) - (long)Math.Round(_secondsReached * block.SampleRate);
        block = block.Slice(0, (int)Math.Clamp(framesLeft, 0, block.Frames));
        _secondsReached += (double)block.Frames / block.SampleRate;
        return block.Frames > 0;
    }

    private bool TryReadFromStart(out AudioBlock block)
    {
        _decoder ??= _parsed.CreateDecoder();
        while (_decoder.TryRead(out block))
        {
            var skipped = (int)Math.Clamp(FrameTime.ToFrames(_toSkip, block.SampleRate), 0, block.Frames);
            if (skipped < block.Frames)
            {
                _toSkip = TimeSpan.Zero;
                block = block.Slice(skipped, block.Frames - skipped);
                return true;
            }

            _toSkip -= block.Duration;
        }

        return false;
    }
}
