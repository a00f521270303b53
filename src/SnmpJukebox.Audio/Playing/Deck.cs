using NAudio.Wave;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Playing;

/// <summary>Joins the cues into one stream at one rate. A read never waits: it gives what is decoded.</summary>
internal sealed class Deck(int sampleRate) : ISampleProvider
{
    private static readonly TimeSpan InterruptFade = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan FadeAfterFeed = TimeSpan.FromMilliseconds(500);

    private readonly OpenCues _open = new();
    private RateConverter _converter = new(sampleRate);
    private Programme _programme = new([], new Tone(0));

    // The song that an announcement is fading out, and the end of the last song during a crossfade.
    private Voice? _interrupted;
    private (Voice Voice, RateConverter Converter, long UnderCue)? _tail;
    private float[] _tailSamples = [];

    // The converter may hold the end of an announcement, which a pause must not keep back.
    private bool _isAfterAnnouncement;

    public WaveFormat WaveFormat { get; } = WaveFormat.CreateIeeeFloatWaveFormat(sampleRate, 2);

    /// <summary>Cues that have started or ended, for the player to report.</summary>
    public Queue<(Voice Voice, bool HasEnded)> Events { get; } = new();

    public Voice? Current => _open.Voices.Count > 0 ? _open.Voices[0] : null;

    /// <summary>How far the current cue has been read.</summary>
    public Progress? Progress => Current is { } voice ? new Progress(voice.Cue.Id, voice.PositionLess(_converter.Waiting)) : null;

    /// <summary>It has nothing to give until the programme changes.</summary>
    public bool IsResting => IsHeld || (Current is null && _converter.IsEmpty);

    /// <summary>All of the last song has been read, and nothing of the next.</summary>
    public bool IsBetweenSongs => Current is { IsUntouched: true } && _converter.IsEmpty && _tail is null && _interrupted is null;

    /// <summary>While this is set, no song begins.</summary>
    public bool StopsBetweenSongs { get; set; }

    public bool IsStoppedBetweenSongs => StopsBetweenSongs && IsBetweenSongs;

    /// <summary>The current cue has no end to wait for.</summary>
    public bool IsLive => Current?.Cue.Feed is not null;

    /// <summary>Its samples may go over full scale.</summary>
    public bool IsBoosted => Current?.IsBoosted == true || _tail?.Voice.IsBoosted == true;

    /// <summary>It is in the middle of a song.</summary>
    public bool IsSounding => Current is { } voice && Plays(_programme, voice.Cue) && (voice.HasStarted || _interrupted is not null);

    /// <summary>While this is set, what sounds goes on, but no song begins or is reported as ended.</summary>
    public bool IsWindingUp { get; set; }

    /// <summary>It is winding up, and what sounded has run out.</summary>
    public bool IsWoundUp => IsWindingUp && _interrupted is null && Current is not { HasStarted: true, HasEnded: false };

    /// <summary>Of the current song. Not above zero if its length is unknown.</summary>
    public TimeSpan TimeLeft => Current is { } voice ? voice.Cue.Duration - voice.Position : TimeSpan.Zero;

    private bool IsHeld => _programme.IsPaused && Current?.Cue.IsAnnouncement == false && !_isAfterAnnouncement;

    public bool WouldSound(Programme programme) => _open.FirstDueOf(programme.Cues) is { } first && Plays(programme, first);

    /// <summary>That programme pauses, moves or takes away the current song.</summary>
    public bool WouldBeCutBy(Programme programme)
    {
        if (_open.FirstDueOf(programme.Cues) is not { } first || !Plays(programme, first))
        {
            return true;
        }

        // An interruption brings its own fade.
        var currentId = Current?.Cue.Id;
        var isInterruption = first.IsAnnouncement && programme.Cues.Any(cue => cue.Id == currentId);
        return first.Id != currentId && !isInterruption;
    }

    public void Follow(Programme programme)
    {
        var (before, wasSounding) = (Current, !IsResting);
        _programme = programme;
        _open.Follow(programme.Cues);
        if (Current == before)
        {
            return;
        }

        if (wasSounding && Current?.Cue.IsAnnouncement == true && before is { HasStarted: true } && _open.Voices.Contains(before))
        {
            (_interrupted = before).Fade(isIn: false, InterruptFade);
            return;
        }

        // What is left of the old cue must not be heard after a seek or a stop.
        (_converter, _interrupted, _isAfterAnnouncement) = (new RateConverter(sampleRate), null, false);
        if (_tail?.UnderCue != Current?.Cue.Id)
        {
            DropTail();
        }

        FadeBackIn();
    }

    public int Read(Span<float> buffer)
    {
        if (IsHeld)
        {
            return 0;
        }

        BeginCrossfadeIfDue();
        var filled = _converter.Read(buffer);
        while (filled < buffer.Length && Feed())
        {
            filled += _converter.Read(buffer[filled..]);
        }

        MixTail(buffer[..filled]);
        return filled;
    }

    public void Clear()
    {
        _open.Follow([]);
        DropTail();
    }

    private static bool Plays(Programme programme, Cue cue) => !programme.IsPaused || cue.IsAnnouncement;

    private bool Feed()
    {
        if (_interrupted is { IsFadedOut: false } fading && fading.Feed(_converter))
        {
            return true;
        }

        _interrupted = null;
        if (Current is not { } voice || !Plays(_programme, voice.Cue))
        {
            _converter.Finish();
            return _isAfterAnnouncement = !_converter.IsEmpty;
        }

        if (IsWoundUp || (StopsBetweenSongs && voice.IsUntouched && _tail is null))
        {
            _converter.Finish();
            return !_converter.IsEmpty;
        }

        _isAfterAnnouncement = voice.Cue.IsAnnouncement;
        if (voice.HasEnded)
        {
            EndCurrent().Abandon();
            FadeBackIn();
            if (voice.Cue.Feed is not null)
            {
                Current?.Fade(isIn: true, FadeAfterFeed);
            }

            return true;
        }

        var wasSilent = !voice.HasStarted;
        var isFed = voice.Feed(_converter);
        if (isFed && wasSilent)
        {
            Events.Enqueue((voice, HasEnded: false));
        }

        return isFed;
    }

    private Voice EndCurrent()
    {
        var ended = _open.Advance();
        Events.Enqueue((ended, HasEnded: true));
        return ended;
    }

    private void FadeBackIn()
    {
        if (Current is { HasStarted: true } resumed)
        {
            resumed.Fade(isIn: true, InterruptFade);
        }
    }

    private void BeginCrossfadeIfDue()
    {
        if (_tail is not null || StopsBetweenSongs || IsWindingUp)
        {
            return;
        }

        if (_open.Voices is not [{ HasStarted: true, Cue.IsAnnouncement: false } ending, { HasEnded: false } next, ..])
        {
            return;
        }

        var left = ending.Cue.Duration - ending.Position;
        var isDue = left > TimeSpan.Zero && left <= _programme.Crossfade;
        var takesOverHalfASong = 2 * left > ending.Cue.Duration || 2 * left > next.Cue.Duration;
        if (!isDue || takesOverHalfASong)
        {
            return;
        }

        ending.Fade(isIn: false, left);
        next.Fade(isIn: true, left);
        _tail = (EndCurrent(), _converter, next.Cue.Id);
        _converter = new RateConverter(sampleRate);
    }

    private void MixTail(Span<float> buffer)
    {
        if (_tail is not var (voice, converter, underCue))
        {
            return;
        }

        _tailSamples = _tailSamples.Length < buffer.Length ? new float[buffer.Length] : _tailSamples;
        var filled = converter.Read(_tailSamples.AsSpan(0, buffer.Length));
        while (filled < buffer.Length && voice.Feed(converter))
        {
            filled += converter.Read(_tailSamples.AsSpan(filled..buffer.Length));
        }

        var isWanted = (_interrupted ?? Current)?.Cue.Id == underCue;
        for (var i = 0; isWanted && i < filled; i++)
        {
            buffer[i] += _tailSamples[i];
        }

        if (!isWanted || voice.IsFadedOut || voice.HasEnded)
        {
            DropTail();
        }
    }

    private void DropTail()
    {
        _tail?.Voice.Abandon();
        _tail = null;
    }
}
