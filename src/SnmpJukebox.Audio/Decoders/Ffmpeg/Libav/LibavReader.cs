using System.Diagnostics.CodeAnalysis;
using SnmpJukebox.Audio.Decoders.Pcm;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg.Libav;

/// <summary>
/// Decodes any stream with FFmpeg's own functions, with silence in place of damage. The rate and the channels may change
/// from block to block. Only seeking and measuring need a stream that can seek. What the stream throws comes out unchanged.
/// </summary>
internal sealed class LibavReader : IFfmpegReader
{
    // All in sample frames. Decoding up to a near position is quick, and gives just what playing through would.
    private const int NearIfLossless = 1 << 17;
    private const int NearIfLossy = 1 << 20;
    private const int PreRoll = 48_000;
    private const int Ending = 8192;

    private const double LongestSeconds = 1000 * 3600;

    private static readonly float[] Silence = new float[1024 * AudioInfo.MostChannels];

    private readonly Stream _stream;
    private readonly string? _demuxer;
    private readonly Trim? _trim;
    private readonly BitstreamDetector _detector = new();
    private LibavFrames _frames;
    private Timeline _timeline;
    private bool _hasEnded;

    // The next sample frame to give.
    private long _next;

    private LibavReader(Stream stream, string? demuxer, Trim? trim)
    {
        _stream = stream;
        _demuxer = demuxer;
        _trim = trim;
        Begin();
        _next = MusicStart;
    }

    private long MusicStart => ToFrames(_trim?.Start ?? TimeSpan.Zero);

    private long MusicEnd => _trim is null ? long.MaxValue : MusicStart + ToFrames(_trim.Length);

    /// <summary>Decodes the first frame, so it throws for what would not play.</summary>
    /// <param name="demuxer">FFmpeg's name for the container, or null to tell it by its content.</param>
    /// <param name="trim">Null to trim as FFmpeg does.</param>
    public static IFfmpegReader Open(Stream stream, string? demuxer = null, Trim? trim = null)
    {
        var reader = new LibavReader(stream, demuxer, trim);
        return reader._frames.IsDsd ? new Decimator(reader, reader._frames.SampleRate, reader._frames.Channels) : reader;
    }

    public void Seek(TimeSpan position)
    {
        var target = MusicStart + ToFrames(position);
        var needsPreRoll = !_frames.IsLossless || _frames.StampStep > 1;
        if (target - _timeline.End > (needsPreRoll ? NearIfLossy : NearIfLossless) && CanLand())
        {
            LandBefore(needsPreRoll ? target - PreRoll : target, latest: needsPreRoll ? target - (PreRoll / 4) : target);
        }

        _next = target;
    }

    public bool TryRead(out AudioBlock block)
    {
        while (_next >= _timeline.End && _next < MusicEnd && !_hasEnded)
        {
            MoveNext();
        }

        var end = Math.Min(_timeline.End, MusicEnd);
        if (_next >= end)
        {
            block = default;
            return false;
        }

        block = _next < _timeline.Start
            ? SilenceOf(Math.Min(_timeline.Start, end) - _next)
            : _frames.ToBlock().Slice((int)(_next - _timeline.Start), (int)(end - _next));
        _next += block.Frames;
        if (_frames.IsLossless)
        {
            _detector.Check(block);
        }

        return true;
    }

    /// <summary>Goes by the last frames that decode, so that the header is never taken at its word.</summary>
    public MeasuredLength Measure()
    {
        var isSearching = _frames.IsLossless;
        while (isSearching)
        {
            isSearching = TryRead(out _) && _detector.WantsMore;
        }

        var claimedSeconds = Math.Min(_frames.ClaimedSeconds ?? LongestSeconds, LongestSeconds);
        var claimed = Math.Min(MusicEnd, (long)(claimedSeconds * _frames.SampleRate));
        if (claimed - _timeline.End > 4 * Ending && CanLand())
        {
            LandNearEnd(claimed);
        }

        SkipToEnd();
        var length = Math.Min(_timeline.End, MusicEnd) - MusicStart;
        return new MeasuredLength(FrameTime.ToTime(Math.Max(0, length), _frames.SampleRate), IsCounted: true);
    }

    public void Dispose() => _frames.Dispose();

    private long ToFrames(TimeSpan time) => FrameTime.ToFrames(time, _frames.SampleRate);

    private AudioBlock SilenceOf(long frames)
    {
        var count = (int)Math.Min(frames, Silence.Length / AudioInfo.MostChannels);
        return new AudioBlock(Silence.AsSpan(0, count * _frames.Channels), _frames.SampleRate, _frames.Channels);
    }

    [MemberNotNull(nameof(_frames), nameof(_timeline))]
    private void Begin()
    {
        var frames = new LibavFrames(_stream, _demuxer, isUntrimmed: _trim is not null);
        try
        {
            if (!frames.MoveNext())
            {
                throw frames.Faults > 0 ? LibavFrames.Damaged() : new BadAudioException("it holds no audio");
            }
        }
        catch
        {
            frames.Dispose();
            throw;
        }

        _frames?.Dispose();
        _frames = frames;
        _timeline = new Timeline(frames);
        _hasEnded = false;
    }

    private void MoveNext()
    {
        var rate = _frames.SampleRate;
        _hasEnded = !_timeline.MoveNext();
        _next = _next * _frames.SampleRate / rate;
    }

    // The second frame shows whether the timestamps make sense.
    private bool CanLand()
    {
        if (_timeline.Start == 0 && !_hasEnded)
        {
            MoveNext();
        }

        return _stream.CanSeek && _timeline.HasStamps && !_hasEnded;
    }

    // A demuxer may overshoot, or land in damage, so each further try aims earlier.
    private void LandBefore(long aim, long latest)
    {
        for (long step = PreRoll; aim > 0; step *= 4)
        {
            if (_timeline.TryLand(aim, latest, isExact: true))
            {
                return;
            }

            aim -= step;
        }

        Begin();
    }

    private void LandNearEnd(long claimed)
    {
        if (_timeline.TryLand(claimed - Ending, latest: claimed)
            || _timeline.TryLand(Math.Max(0, claimed - NearIfLossless), latest: claimed))
        {
            return;
        }

        // The file was cut short, so its true end is found by halving.
        long reached = 0;
        var missed = claimed;
        while (missed - reached > NearIfLossless)
        {
            var middle = (reached + missed) / 2;
            if (_timeline.TryLand(middle, latest: claimed))
            {
                reached = middle;
            }
            else
            {
                missed = middle;
            }
        }

        LandBefore(reached, latest: claimed);
    }

    private void SkipToEnd()
    {
        try
        {
            while (!_hasEnded && _timeline.End < MusicEnd)
            {
                MoveNext();
            }
        }
        catch (BadAudioException)
        {
            // It plays as far as this.
        }
    }
}
