using System.Diagnostics;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Playing;

/// <summary>
/// Passes programmes on to the deck. One that would cut a sounding song is held back until the song has faded out,
/// and music that starts from silence fades in. Without a <see cref="Programme.CutFade"/> the music passes untouched.
/// </summary>
/// <param name="music">The deck's samples, through the tone stage.</param>
internal sealed class CutFader(Deck deck, ToneChannel music)
{
    // A stream is always cut in the middle.
    private static readonly TimeSpan LeastLiveFade = TimeSpan.FromMilliseconds(250);

    private readonly Ramp _gain = new(1);
    private Programme _latest = new([], new Tone(0));
    private bool _wantsMusic;

    // For a fade whose song gives no samples, as from a share that hangs.
    private long _fadeBegan;
    private TimeSpan _fadeLength;

    public bool IsFadingOut => deck.IsWindingUp;

    /// <summary>The song is over as far as the programme goes, and no other follows.</summary>
    public bool IsFadingToSilence => IsFadingOut && !_wantsMusic;

    private int QuickFrames => FramesOf(Programme.QuickFade);

    /// <param name="isHeard">What is not heard needs no fade.</param>
    public void Follow(Programme programme, bool isHeard)
    {
        if (!ReferenceEquals(programme, _latest))
        {
            Consider(programme);
        }

        if (IsFadingOut && isHeard && !_gain.IsAt(0))
        {
            // A cap on the volume may end with the song, which must not swell as it goes.
            if (programme.Tone.Volume < music.Stage.Tone.Volume)
            {
                music.Stage.Tone = programme.Tone;
            }

            return;
        }

        if (IsFadingOut || (deck.IsResting && music.IsEmpty))
        {
            StartFromSilence();
        }

        deck.Follow(programme);
        music.Stage.Tone = programme.Tone;
    }

    /// <summary>For a player that stops: the next read is the music's last.</summary>
    public bool TryFadeOutQuickly()
    {
        if (!IsFadingOut && _latest.CutFade > TimeSpan.Zero && deck.IsSounding)
        {
            FadeOut(Programme.QuickFade);
        }

        Hurry();
        return IsFadingOut;
    }

    public int Read(Span<float> buffer)
    {
        if (IsFadingOut)
        {
            buffer = buffer[..Math.Min(buffer.Length, 2 * _gain.FramesLeft)];
        }

        var count = music.Read(buffer);
        _gain.Apply(buffer[..count]);
        if (IsFadingOut && count == 0 && (deck.IsWoundUp || Stopwatch.GetElapsedTime(_fadeBegan) > _fadeLength))
        {
            _gain.JumpTo(0);
        }

        return count;
    }

    private void Consider(Programme programme)
    {
        var wantedMusic = _wantsMusic;
        _latest = programme;
        _wantsMusic = deck.WouldSound(programme);
        var isCut = deck.WouldBeCutBy(programme);
        if (!IsFadingOut)
        {
            var fade = deck.IsLive && programme.CutFade < LeastLiveFade ? LeastLiveFade : programme.CutFade;
            if (isCut && fade > TimeSpan.Zero && deck.IsSounding)
            {
                FadeOut(fade);
            }
        }
        else if (!isCut)
        {
            deck.IsWindingUp = false;
            _gain.MoveTo(1, QuickFrames);
        }
        else if (_wantsMusic && !wantedMusic)
        {
            Hurry();
        }
    }

    private void FadeOut(TimeSpan length)
    {
        var isSongShorter = deck.TimeLeft > TimeSpan.Zero && deck.TimeLeft < length;
        _fadeLength = isSongShorter ? deck.TimeLeft : length;
        _fadeBegan = Stopwatch.GetTimestamp();
        _gain.MoveTo(0, FramesOf(_fadeLength));
        deck.IsWindingUp = true;
    }

    private void Hurry()
    {
        _fadeLength = Programme.QuickFade;
        _fadeBegan = Stopwatch.GetTimestamp();
        _gain.ArriveWithin(QuickFrames);
    }

    private void StartFromSilence()
    {
        deck.IsWindingUp = false;
        music.Clear();
        _gain.JumpTo(_latest.CutFade > TimeSpan.Zero ? 0 : 1);
        _gain.MoveTo(1, QuickFrames);
    }

    private int FramesOf(TimeSpan time) => (int)Math.Max(1, FrameTime.ToFrames(time, deck.WaveFormat.SampleRate));
}
