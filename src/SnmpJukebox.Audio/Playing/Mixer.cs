using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Playing;

/// <summary>
/// The music and the announcements as one stream. The music makes way: it fades, then holds or plays on beneath,
/// and comes back. While nothing is announced it passes untouched.
/// </summary>
internal sealed class Mixer
{
    private const int FadeOutMilliseconds = 80;
    private const int FadeInMilliseconds = 250;

    // What a running output has queued, and a resting one has not.
    private const int OutputLeadMilliseconds = 50;

    // Sums beyond this are rounded off in place of being clipped.
    private const float Knee = 0.9f;

    private readonly Deck _deck;
    private readonly AnnouncementLane _lane;
    private readonly ToneChannel _music;
    private readonly Ramp _musicGain = new(1);
    private readonly int _sampleRate;
    private float[] _announced = [];

    // Until the announcement that has made the music give way may begin.
    private int _leadInFrames;

    public Mixer(Deck deck, AnnouncementLane lane)
    {
        _deck = deck;
        _lane = lane;
        _music = new ToneChannel(deck, () => deck.IsResting || deck.IsStoppedBetweenSongs);
        _sampleRate = deck.WaveFormat.SampleRate;
    }

    /// <summary>The music has given way.</summary>
    public bool IsAnnouncing { get; private set; }

    /// <summary>It has nothing to give until the programme changes.</summary>
    public bool IsResting => _deck.IsResting && _music.IsEmpty && _lane.First is null && _lane.Pass is null;

    /// <summary>The deck has given samples that have not been read yet, and has no more to push them out with.</summary>
    public bool IsDraining => _deck.IsResting && !_music.IsEmpty;

    private bool IsMusicSilent => (_deck.IsResting || _deck.IsBetweenSongs) && _music.IsEmpty;

    public void Follow(Programme programme)
    {
        _deck.Follow(programme);
        _music.Stage.Tone = programme.Tone;
        _music.Stage.IsSourceBoosted = _deck.IsBoosted;
        _lane.Follow(programme.Announcements);
        _lane.Advance(isBetweenSongs: IsMusicSilent);
        MakeWayOrReturn();
        _deck.StopsBetweenSongs = _lane.First is not null && !IsAnnouncing;
    }

    public int Read(Span<float> buffer)
    {
        if (_leadInFrames > 0)
        {
            return ReadLeadIn(buffer[..Math.Min(buffer.Length, 2 * _leadInFrames)]);
        }

        var musicCount = ReadMusic(buffer);
        if (!IsAnnouncing || _lane.Pass is not { } pass)
        {
            return musicCount;
        }

        return musicCount == 0 ? pass.Read(buffer) : AddOver(buffer, musicCount, pass);
    }

    private static float RoundOff(float sum)
    {
        var excess = Math.Abs(sum) - Knee;
        return excess <= 0 ? sum : MathF.CopySign(Knee + ((1 - Knee) * MathF.Tanh(excess / (1 - Knee))), sum);
    }

    private void MakeWayOrReturn()
    {
        if (_lane.Pass is { } pass && pass.IsReady())
        {
            MakeWayFor(pass.Cue);
        }
        else if (_lane.Pass is null && IsAnnouncing)
        {
            Return();
        }

        // What is left of a song that has stopped or gone meanwhile must not be heard later.
        if (_musicGain.IsAt(0) && (_deck.IsResting || _deck.IsBetweenSongs))
        {
            _music.Clear();
        }
    }

    private void MakeWayFor(AnnouncementCue cue)
    {
        var isSilent = IsMusicSilent;
        if (isSilent)
        {
            _musicGain.JumpTo(cue.MusicGain);
        }
        else if (cue.MusicGain != _musicGain.Target)
        {
            _musicGain.MoveTo(cue.MusicGain, Frames(FadeOutMilliseconds));
            _leadInFrames = _lane.Pass is { HasStarted: false } ? _musicGain.FramesLeft : 0;
        }

        if (!IsAnnouncing && isSilent && cue.WaitsForOthers)
        {
            _leadInFrames = Frames(FadeOutMilliseconds + OutputLeadMilliseconds);
        }

        IsAnnouncing = true;
    }

    private void Return()
    {
        IsAnnouncing = false;
        _leadInFrames = 0;
        if (_deck.IsResting || _deck.IsBetweenSongs)
        {
            _music.Clear();
            _musicGain.JumpTo(1);
        }
        else
        {
            _musicGain.MoveTo(1, Frames(FadeInMilliseconds));
        }
    }

    // The fading music, and silence where there is none.
    private int ReadLeadIn(Span<float> buffer)
    {
        var count = ReadMusic(buffer);
        buffer[count..].Clear();
        _leadInFrames -= buffer.Length / 2;
        if (_leadInFrames == 0)
        {
            _musicGain.JumpTo(_musicGain.Target);
        }

        return buffer.Length;
    }

    private int ReadMusic(Span<float> buffer)
    {
        if (_musicGain.IsAt(0))
        {
            return 0;
        }

        var count = _music.Read(buffer);
        _musicGain.Apply(buffer[..count]);
        return count;
    }

    private int AddOver(Span<float> buffer, int musicCount, AnnouncementPass pass)
    {
        if (_announced.Length < musicCount)
        {
            _announced = new float[musicCount];
        }

        var count = pass.Read(_announced.AsSpan(0, musicCount));
        for (var i = 0; i < count; i++)
        {
            buffer[i] = RoundOff(buffer[i] + _announced[i]);
        }

        return musicCount;
    }

    private int Frames(int milliseconds) => _sampleRate * milliseconds / 1000;
}
