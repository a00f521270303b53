using System.Diagnostics;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Playing;

/// <summary>
/// The music and the announcements as one stream. The music makes way: it fades, then holds or plays on beneath,
/// and comes back. While nothing is announced it passes untouched.
/// </summary>
internal sealed class Mixer
{
    private const int FadeOutMilliseconds = 60;
    private const int FadeInMilliseconds = 250;

    // What a running output has queued, and a resting one has not.
    private const int OutputLeadMilliseconds = 50;

    // Sums beyond this are rounded off in place of being clipped.
    private const float Knee = 0.9f;

    // A song that has given nothing for this long, as from a share that hangs, may never come to its end.
    private static readonly TimeSpan LongestStall = TimeSpan.FromSeconds(2);

    private readonly Deck _deck;
    private readonly AnnouncementLane _lane;
    private readonly ToneChannel _music;
    private readonly CutFader _cuts;
    private readonly Ramp _musicGain = new(1);
    private readonly int _sampleRate;
    private float[] _announced = [];

    // The last pass that the music has made way for, and how long it is until that may begin.
    private AnnouncementPass? _admitted;
    private int _leadInFrames;
    private long? _stalledSince;

    public Mixer(Deck deck, AnnouncementLane lane)
    {
        _deck = deck;
        _lane = lane;
        _music = new ToneChannel(deck, () => deck.IsResting || deck.IsStoppedBetweenSongs || deck.IsWoundUp);
        _cuts = new CutFader(deck, _music);
        _sampleRate = deck.WaveFormat.SampleRate;
    }

    /// <summary>The music has given way.</summary>
    public bool IsAnnouncing => _admitted is not null;

    /// <summary>It has nothing to give until the programme changes.</summary>
    public bool IsResting => _deck.IsResting && _music.IsEmpty && _lane.First is null && _lane.Pass is null;

    /// <summary>The deck has given samples that have not been read yet, and has no more to push them out with.</summary>
    public bool IsDraining => _deck.IsResting && !_music.IsEmpty;

    private bool IsMusicSilent => (_deck.IsResting || _deck.IsBetweenSongs) && _music.IsEmpty;

    private bool IsMusicStalled => _stalledSince is { } since && Stopwatch.GetElapsedTime(since) > LongestStall;

    public void Follow(Programme programme, bool isOutputOpen)
    {
        FollowMusic(programme, isOutputOpen);
        _lane.Follow(programme.Announcements);
        _lane.Advance(isSongOver: IsMusicSilent || IsMusicStalled || _cuts.IsFadingToSilence || _deck.IsLive);
        if (_lane.Pass is { IsCut: false } pass && pass.IsReady())
        {
            MakeWayFor(pass);
        }
        else if (_lane.Pass is null)
        {
            BringMusicBack();
        }

        _deck.StopsBetweenSongs = _lane.IsAnyWaitingForSongEnd || (_lane.First is not null && !IsAnnouncing);
    }

    public int Read(Span<float> buffer)
    {
        if (_leadInFrames > 0)
        {
            return ReadLeadIn(buffer[..Math.Min(buffer.Length, 2 * _leadInFrames)]);
        }

        var musicCount = ReadMusic(buffer);
        if (_lane.Pass is not { } pass || pass != _admitted)
        {
            return musicCount;
        }

        return musicCount == 0 ? pass.Read(buffer) : AddOver(buffer, musicCount, pass);
    }

    /// <summary>For a player that stops: the music's fade, if it is to have one.</summary>
    public int ReadEnding(Span<float> buffer) => !_musicGain.IsAt(0) && _cuts.TryFadeOutQuickly() ? Read(buffer) : 0;

    private static float RoundOff(float sum)
    {
        var excess = Math.Abs(sum) - Knee;
        return excess <= 0 ? sum : MathF.CopySign(Knee + ((1 - Knee) * MathF.Tanh(excess / (1 - Knee))), sum);
    }

    private void FollowMusic(Programme programme, bool isOutputOpen)
    {
        var before = _deck.Current;
        var toneBefore = _music.Stage.Tone;
        _cuts.Follow(programme, isHeard: isOutputOpen && !_musicGain.IsAt(0));

        // The tone stage holds a few milliseconds. They must not come out later if the song has stopped, moved or been muted meanwhile.
        var hasChanged = _deck.IsResting || _deck.IsBetweenSongs || _deck.Current != before || _music.Stage.Tone != toneBefore;
        if (hasChanged && _musicGain.IsAt(0))
        {
            _music.Clear();
        }

        if (_deck.IsResting || _deck.Current != before)
        {
            _stalledSince = null;
        }

        _music.Stage.IsSourceBoosted = _deck.IsBoosted;
    }

    private void MakeWayFor(AnnouncementPass pass)
    {
        var wasAnnouncing = IsAnnouncing;
        MoveMusicTo(pass.Cue.MusicGain, FadeOutMilliseconds);
        if (pass != _admitted)
        {
            _leadInFrames = wasAnnouncing ? _musicGain.FramesLeft : FirstLeadIn(pass.Cue);
            _admitted = pass;
        }
    }

    // It is as long at any duck level, so that zones start together.
    private int FirstLeadIn(AnnouncementCue cue)
    {
        if (!IsMusicSilent)
        {
            return Frames(FadeOutMilliseconds);
        }

        return cue.WaitsForOthers ? Frames(FadeOutMilliseconds + OutputLeadMilliseconds) : 0;
    }

    private void BringMusicBack()
    {
        _admitted = null;
        _leadInFrames = 0;
        MoveMusicTo(1, FadeInMilliseconds);
    }

    private void MoveMusicTo(float gain, int milliseconds)
    {
        if (IsMusicSilent)
        {
            _musicGain.JumpTo(gain);
        }
        else
        {
            _musicGain.MoveTo(gain, Frames(milliseconds));
        }
    }

    // The fading music, and silence where there is none.
    private int ReadLeadIn(Span<float> buffer)
    {
        var count = ReadMusic(buffer);
        buffer[count..].Clear();
        _musicGain.Apply(buffer[count..]);
        _leadInFrames -= buffer.Length / 2;
        return buffer.Length;
    }

    private int ReadMusic(Span<float> buffer)
    {
        if (_musicGain.IsAt(0))
        {
            _stalledSince = null;
            return 0;
        }

        var count = _cuts.Read(buffer);
        _musicGain.Apply(buffer[..count]);
        _stalledSince = count > 0 ? null : _stalledSince ?? Stopwatch.GetTimestamp();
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
