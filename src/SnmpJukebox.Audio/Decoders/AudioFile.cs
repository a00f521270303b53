using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders;

/// <summary>An open song. One thread uses it.</summary>
public sealed class AudioFile : IDisposable
{
    private readonly ParsedAudio _parsed;
    private IDecoder? _decoder;
    private TimeSpan _toSkip;

    internal AudioFile(Stream stream, bool isNamedAsMpeg)
    {
        _parsed = AudioFormats.Parse(stream, isNamedAsMpeg);
        Stream = stream;
    }

    public AudioInfo Info => _parsed.Info;

    /// <summary>For reading the ranges that <see cref="Info"/> names.</summary>
    public Stream Stream { get; }

    /// <summary><see cref="BadAudioException.ReasonFor"/> explains whatever this throws.</summary>
    public static AudioFile Open(string path)
    {
        // FIFOs and devices have no length either, and opening one could wait for ever.
        var target = new FileInfo(path);
        if (((FileInfo?)target.ResolveLinkTarget(returnFinalTarget: true) ?? target).Length == 0)
        {
            throw new BadAudioException("it is empty, or not a regular file");
        }

        var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        try
        {
            return new AudioFile(stream, Path.GetExtension(path).ToUpperInvariant() is ".MP3" or ".MP2" or ".MP1" or ".MPA" or ".MPGA");
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        (_decoder as IDisposable)?.Dispose();
        Stream.Dispose();
    }

    /// <summary>Makes the first read start at exactly this position.</summary>
    internal void StartAt(TimeSpan position)
    {
        _decoder = _parsed.CreateDecoder();
        _toSkip = position > TimeSpan.Zero ? position - _decoder.SeekNear(position) : TimeSpan.Zero;
    }

    internal bool TryRead(out AudioBlock block)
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
