using SoundFlow.Codecs.FFMpeg;
using SoundFlow.Codecs.FFMpeg.Exceptions;
using SoundFlow.Interfaces;
using SnmpJukebox.Audio.Decoders.Pcm;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg;

/// <summary>
/// Decodes through SoundFlow's wrapper, where FFmpeg's own functions are out of reach. It stops at the first damage,
/// keeps an encoder's padding, and cannot follow a change of rate or channels.
/// </summary>
internal sealed class SoundFlowReader : IFfmpegReader
{
    private const int BlockFrames = 4096;

    // The wrapper's seek lands up to half a second off and does not say where. Decoding is exact, and
    // about a thousand times faster than playing, so it is used as far as this.
    private static readonly TimeSpan FarthestExactSeek = TimeSpan.FromMinutes(10);

    // A header's length is believed if the audio ends where it says. A song shorter than this is simply counted.
    private static readonly TimeSpan Ending = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan LongestEnding = TimeSpan.FromSeconds(4);

    private readonly PartStream _part;
    private readonly float[] _samples = new float[BlockFrames * AudioInfo.MostChannels];
    private readonly BitstreamDetector _detector = new();
    private ISoundDecoder _decoder;

    public SoundFlowReader(PartStream part)
    {
        _part = part;
        _decoder = Open();
    }

    public MeasuredLength Measure()
    {
        var claimed = FrameTime.ToTime(_decoder.Length / _decoder.Channels, _decoder.SampleRate);
        var isSearching = true;
        while (isSearching)
        {
            isSearching = TryRead(out _) && _detector.WantsMore;
        }

        if (claimed > LongestEnding && EndsAt(claimed))
        {
            return new MeasuredLength(claimed, IsCounted: false);
        }

        var fresh = Open();
        _decoder.Dispose();
        _decoder = fresh;
        return new MeasuredLength(Skip(TimeSpan.MaxValue / 2), IsCounted: true);
    }

    public void Seek(TimeSpan position)
    {
        if (position <= FarthestExactSeek || !TrySeek(position))
        {
            Skip(position);
        }
    }

    public bool TryRead(out AudioBlock block)
    {
        block = new AudioBlock(_samples.AsSpan(0, Decode(BlockFrames) * _decoder.Channels), _decoder.SampleRate, _decoder.Channels);
        _detector.Check(block);
        return block.Frames > 0;
    }

    public void Dispose() => _decoder.Dispose();

    private ISoundDecoder Open()
    {
        _part.Position = 0;
        var decoder = new FFmpegCodecFactory().TryCreateDecoder(_part, out _, null);
        try
        {
            ThrowIfReadFailed();
            if (decoder is null)
            {
                throw new BadAudioException("FFmpeg finds no audio in it that it can decode");
            }

            AudioInfo.CheckPlayable(decoder.SampleRate, decoder.Channels);
            return decoder;
        }
        catch
        {
            decoder?.Dispose();
            throw;
        }
    }

    private bool EndsAt(TimeSpan claimed)
    {
        try
        {
            var rest = TrySeek(claimed - Ending) ? Skip(LongestEnding) : TimeSpan.Zero;
            return rest > Ending / 4 && rest < LongestEnding;
        }
        catch (BadAudioException)
        {
            return false;
        }
    }

    private bool TrySeek(TimeSpan position)
    {
        var sample = FrameTime.ToFrames(position, _decoder.SampleRate) * _decoder.Channels;
        return sample <= int.MaxValue && _decoder.Seek((int)sample);
    }

    /// <summary>Decodes and drops this much, or all that is left. Returns how much that was.</summary>
    private TimeSpan Skip(TimeSpan length)
    {
        var wanted = FrameTime.ToFrames(length, _decoder.SampleRate);
        long skipped = 0;
        while (skipped < wanted && Decode((int)Math.Min(BlockFrames, wanted - skipped)) is > 0 and var frames)
        {
            skipped += frames;
        }

        return FrameTime.ToTime(skipped, _decoder.SampleRate);
    }

    private int Decode(int mostFrames)
    {
        try
        {
            var count = _decoder.Decode(_samples.AsSpan(0, mostFrames * _decoder.Channels));
            ThrowIfReadFailed();
            return count / _decoder.Channels;
        }
        catch (FFmpegException)
        {
            ThrowIfReadFailed();
            throw new BadAudioException("its audio is damaged");
        }
    }

    // The wrapper takes a failed read for the end of the file.
    private void ThrowIfReadFailed()
    {
        if (_part.Failure is { } failure)
        {
            throw failure;
        }
    }
}
