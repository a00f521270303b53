using System.Diagnostics;
using SnmpJukebox.Audio.Clips;
using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Tests;

/// <summary>The mixer is driven by hand. Each song is one constant level, so a sample shows the gain.</summary>
public sealed class CutFadeTests : IDisposable
{
    private const float High = 0.75f, Low = -0.5f, Message = 0.125f;
    private const int Quick = Sound.Rate / 100;
    private static readonly TimeSpan Slow = TimeSpan.FromSeconds(2.5);

    private readonly TempFolder _folder = new();
    private readonly Deck _deck = new(Sound.Rate);
    private readonly AnnouncementLane _lane = new(Sound.Rate);
    private readonly Mixer _mixer;
    private readonly Cue _high;
    private readonly Cue _low;
    private readonly Programme _playing;

    public CutFadeTests()
    {
        _mixer = new Mixer(_deck, _lane);
        _high = new Cue(1, Constant(High, seconds: 4), TimeSpan.Zero) { Duration = TimeSpan.FromSeconds(4) };
        _low = new Cue(2, Constant(Low, seconds: 4), TimeSpan.Zero) { Duration = TimeSpan.FromSeconds(4) };
        _playing = new Programme([_high, _low], new Tone(100)) { CutFade = Programme.QuickFade };
    }

    private Programme Closed => _playing with { Cues = [_low], IsPaused = true, CutFade = Slow };

    [Fact]
    public void PauseAndResume_FadeOutAndIn()
    {
        Play(_playing, 10 * Quick);

        AssertLine(High, 0, Quick, Play(_playing with { IsPaused = true }, 10 * Quick));
        Assert.True(_mixer.IsResting);
        AssertLine(0, High, Quick, Play(_playing, Quick));
        Assert.Equal([High], Play(_playing, Quick).Distinct());
    }

    [Theory]
    [InlineData("seek", High)]
    [InlineData("skip", Low)]
    public void SeekOrSkip_FadesOneOutAndTheOtherIn(string cut, float next)
    {
        Play(_playing, 10 * Quick);
        var first = cut == "seek" ? _high with { Id = 3, Start = TimeSpan.FromSeconds(2) } : _low;

        var played = Play(_playing with { Cues = [first] }, 3 * Quick);

        AssertLine(High, 0, Quick, played[..Quick]);
        AssertLine(0, next, Quick, played[Quick..^Quick]);
        Assert.Equal([next], played[^Quick..].Distinct());
    }

    [Fact]
    public void WithoutACutFade_NoSampleIsChangedOrLost()
    {
        var exact = _playing with { Cues = [_high], CutFade = TimeSpan.Zero };

        float[] played = [.. Play(exact, 10 * Quick), .. Play(exact with { IsPaused = true }, Sound.Rate), .. Play(exact, 5 * Sound.Rate)];

        Assert.Equal([High], played.Distinct());
        Assert.Equal(4 * Sound.Rate, played.Length);
    }

    [Fact]
    public void SongThatEndsByItself_IsStillGapless()
    {
        Play(_playing, Quick);

        float[] played = [.. Play(_playing, 5 * Sound.Rate), .. Play(_playing with { Cues = [_low] }, Sound.Rate)];

        Assert.Equal([High, Low], played.Distinct());
    }

    [Fact]
    public void LongFade_GoesOnThroughFurtherProgrammesAndDoesNotSwell()
    {
        Play(_playing with { Tone = new Tone(50) }, 10 * Quick);

        float[] played = [.. Play(Closed, Sound.Rate), .. Play(Closed with { Cues = [], CutFade = TimeSpan.Zero }, 5 * Sound.Rate)];

        AssertLine(High / 2, 0, 250 * Quick, played);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2000)]
    public void LongFadeNearTheSongsEnd_EndsWithItAndStartsNoOther(int crossfadeMilliseconds)
    {
        var playing = _playing with { Crossfade = TimeSpan.FromMilliseconds(crossfadeMilliseconds) };
        Play(playing, 18 * Sound.Rate / 10);
        _deck.Events.Clear();

        var played = Play(Closed, 5 * Sound.Rate);

        Assert.Equal(2.2, (double)played.Length / Sound.Rate, 0.02);
        AssertLine(High, 0, played.Length, played);
        Assert.Empty(_deck.Events);
    }

    [Fact]
    public void LongFadeOfASongOfUnknownLength_EndsWhenItRunsOut()
    {
        Play(_playing with { Cues = [_high with { Duration = default }, _low] }, 3 * Sound.Rate);

        var played = Play(Closed, 5 * Sound.Rate);

        Assert.Equal(Sound.Rate, played.Length);
        Assert.All(played, sample => Assert.True(sample > 0));
    }

    [Fact]
    public void AnotherSongDuringALongFade_EndsItQuickly()
    {
        Play(_playing, Quick);
        var reached = Play(Closed, Sound.Rate)[^1];

        var played = Play(Closed with { IsPaused = false }, 2 * Quick);

        AssertLine(reached, 0, Quick, played[..Quick]);
        AssertLine(0, Low, Quick, played[Quick..]);
    }

    [Fact]
    public void ResumeDuringALongFade_BringsTheSameSongBack()
    {
        Play(_playing, Quick);
        var reached = Play(_playing with { IsPaused = true, CutFade = Slow }, Sound.Rate)[^1];

        AssertLine(reached, High, Quick, Play(_playing, Quick));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AnnouncementDuringALongFade_DoesNotWaitAndTheSongDoesNotReturn(bool waitsForSongEnd)
    {
        var path = Constant(Message, seconds: 0.5);
        var clip = new Clip(samples => samples.AddFile(path));
        var made = clip.Open();
        Wait.Until(() => made.IsComplete);
        var cue = new AnnouncementCue(1, Rank: 1, clip, new Tone(100)) { WaitsForSongEnd = waitsForSongEnd };
        Play(_playing, Quick);
        Play(Closed, Quick);

        var played = Play(Closed with { Announcements = [cue] }, 5 * Sound.Rate);

        Assert.Equal(56 * Quick, played.Length);
        Assert.Equal([Message], played[(6 * Quick)..].Distinct());
    }

    [Fact]
    public void CutWhileTheOutputIsDown_IsNotKeptForLater()
    {
        Play(_playing, 10 * Quick);

        _mixer.Follow(Closed, isOutputOpen: false);

        Assert.Empty(Play(Closed, Sound.Rate));
    }

    [Fact]
    public void GainThatComesLate_Glides()
    {
        var levelled = _high with { IsLevelled = true };
        Play(_playing with { Cues = [levelled] }, 10 * Quick);

        var played = Play(_playing with { Cues = [levelled with { Gain = 0.25f }] }, 3 * Sound.Rate);

        Assert.Equal(High * 0.625, played[Sound.Rate], 0.01);
        Assert.Equal(High * 0.25, played[^1], 0.0001);
    }

    [Fact]
    public void GainThatChangesInACrossfade_DoesNotCutItShort()
    {
        var playing = _playing with { Cues = [_high with { Gain = 0 }, _low], Crossfade = TimeSpan.FromSeconds(2) };
        Play(playing, 25 * Sound.Rate / 10);

        var played = Play(playing with { Cues = [_low with { Gain = 0.5f }] }, Sound.Rate / 2);

        Assert.Equal(Low * 0.5 * 0.5, played[^1], 0.01);
    }

    public void Dispose()
    {
        _deck.Clear();
        _lane.Dispose();
        _folder.Dispose();
    }

    private static void AssertLine(float from, float to, int frames, float[] played)
    {
        Assert.Equal(frames, played.Length);
        var furthest = played.Select((sample, i) => Math.Abs(sample - float.Lerp(from, to, (i + 1f) / frames))).Max();
        Assert.InRange(furthest, 0, 0.003);
    }

    private string Constant(float level, double seconds) =>
        _folder.Write($"{level}.wav", Media.Wav([.. Enumerable.Repeat((short)(level * 32768), (int)(2 * seconds * Sound.Rate))]));

    // The left channel, until there are that many frames or the mixer rests.
    private float[] Play(Programme programme, int frames)
    {
        List<float> left = [];
        var block = new float[2 * Quick];
        var started = Stopwatch.GetTimestamp();
        do
        {
            Assert.True(Stopwatch.GetElapsedTime(started) < Wait.Deadline);
            _mixer.Follow(programme, isOutputOpen: true);
            Wait.Until(() => _deck.Current?.IsDecoded != false);
            var count = _mixer.Read(block.AsSpan(0, Math.Min(block.Length, 2 * (frames - left.Count))));
            _lane.NoteSent();
            left.AddRange(block.Take(count).Where((_, i) => i % 2 == 0));
        }
        while (left.Count < frames && !_mixer.IsResting);

        return [.. left];
    }
}
