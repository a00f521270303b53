using System.Collections.Concurrent;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Audio.Stages;
using SnmpJukebox.LocalPlayer.Sources;

namespace SnmpJukebox.LocalPlayer;

internal enum PlayState
{
    Playing,
    Paused,
    Stopped,
}

internal enum Winding
{
    None,
    Forward,
    Back,
}

/// <summary>Plays a tracklist. One thread uses it, and <see cref="Work"/> runs on that thread what others have posted.</summary>
internal sealed class TrackPlayer : IPlayerObserver, IDisposable
{
    // Winding plays a snippet out of every stride.
    private static readonly TimeSpan WindingSnippet = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan WindingStride = TimeSpan.FromSeconds(1);

    private readonly BlockingCollection<Action> _posted = [];
    private readonly Player _player;
    private readonly TimeSpan _cutFade;
    private (Track Track, Cue Cue)? _current;
    private (Track Track, Cue Cue)? _next;
    private (Track Track, TimeSpan Start)? _resume;
    private Func<Track, string?>? _obstacleFor;
    private long _lastCueId;
    private long _announcedCueId;
    private long _titledCueId;
    private string _title = "";

    public TrackPlayer(OutputSpec output, int sampleRate, int volume, Tracklist list)
    {
        Tone = new Tone(volume);
        List = list;
        _cutFade = output.Kind == OutputKind.Device ? Programme.QuickFade : TimeSpan.Zero;
        _player = new Player(output.Create(sampleRate), sampleRate, new Programme([], Tone), this);
    }

    /// <summary>With the track's sample rate.</summary>
    public event Action<Track, int>? Started;

    public event Action<Track, string>? Failed;

    /// <summary>A track has run out or failed, and the list has moved on.</summary>
    public event Action? Ended;

    /// <summary>Why the output does not work, or null now that it does again.</summary>
    public event Action<string?>? OutputChanged;

    public event Action<string>? TitleChanged;

    /// <summary>What the current stream says that it plays, or nothing.</summary>
    public string Title => _current?.Cue.Id == _titledCueId ? _title : "";

    public Tracklist List { get; }

    public PlayState State { get; private set; } = PlayState.Stopped;

    public Tone Tone { get; private set; }

    public int Volume => Tone.Volume;

    /// <summary>It ends at a stop, at a track that cannot seek, and when it has wound back to a track's start.</summary>
    public Winding Winding { get; set; }

    public StreamSaver Saver { get; } = new();

    public TimeSpan Position
    {
        get
        {
            if (_current?.Cue is not { } cue)
            {
                return _resume?.Start ?? default;
            }

            return _player.Progress is { } progress && progress.CueId == cue.Id ? progress.Position : cue.Start;
        }
    }

    public void Post(Action action) => _posted.Add(action);

    /// <summary>Waits at most that long for something to do, and does it.</summary>
    public void Work(TimeSpan longest)
    {
        if (_posted.TryTake(out var action, longest))
        {
            action();
        }

        Wind();
    }

    /// <summary>Changes the list. What plays goes on, unless it is no longer the list's current track.</summary>
    public void Change(Action<Tracklist> change, bool startsOver = false)
    {
        change(List);
        (_current, _next) = startsOver ? (null, null) : (_current, _next);
        _resume = startsOver ? null : _resume;
        Publish();
    }

    public void SetState(PlayState state)
    {
        State = state;
        Publish();
    }

    public void SetVolume(int volume) => SetTone(Tone with { Volume = Math.Clamp(volume, 0, 100) });

    public void SetTone(Tone tone)
    {
        Tone = tone;
        Publish();
    }

    /// <summary>From the next track on, a file for which this gives a reason fails with it.</summary>
    public void SetObstacles(Func<Track, string?> obstacleFor)
    {
        _obstacleFor = obstacleFor;
        _next = null;
        Publish();
    }

    /// <summary>Goes to a place in any track of the list. A player that is stopped will start there.</summary>
    public void MoveTo(Track track, TimeSpan start)
    {
        if (track != List.Current)
        {
            List.JumpTo(track);
        }

        _resume = (track, start);
        _current = null;
        _next = null;
        Publish();
    }

    /// <summary>Past the end, the next track starts. A track that cannot seek plays on.</summary>
    public void Seek(TimeSpan time, bool isRelative)
    {
        if (_current is not var (track, cue) || !track.CanSeek)
        {
            return;
        }

        var target = isRelative ? Position + time : time;
        if (!track.IsArriving && target >= track.Length)
        {
            Change(list => list.Advance(), startsOver: true);
            return;
        }

        _current = CueFor(track, target < TimeSpan.Zero ? default : target);
        _next = null;

        // The new cue is no new track.
        _announcedCueId = _announcedCueId == cue.Id ? _lastCueId : _announcedCueId;
        Publish();
    }

    public void Dispose()
    {
        _player.Dispose();
        Saver.Dispose();
        _posted.Dispose();
    }

    void IPlayerObserver.CueStarted(Cue cue, int sampleRate) => Post(() =>
    {
        if (_current is var (track, current) && current.Id == cue.Id && _announcedCueId != cue.Id)
        {
            _announcedCueId = cue.Id;
            Started?.Invoke(track, sampleRate);
        }
    });

    void IPlayerObserver.CueEnded(Cue cue, string? failure) => Post(() => End(cue, failure));

    void IPlayerObserver.OutputChanged(string? failure) => Post(() => OutputChanged?.Invoke(failure));

    private void End(Cue cue, string? failure)
    {
        if (_current is not var (track, current) || current.Id != cue.Id)
        {
            return;
        }

        if (failure is not null && !track.HasFailed)
        {
            track.HasFailed = true;
            Failed?.Invoke(track, failure);
        }

        (_current, _next) = (_next, null);
        Change(list => list.Advance());
        Ended?.Invoke();
    }

    private void Wind()
    {
        if (Winding == Winding.None || State != PlayState.Playing || Position - _current?.Cue.Start < WindingSnippet)
        {
            return;
        }

        var stride = Winding == Winding.Forward ? WindingStride : -WindingStride;
        var target = Position - WindingSnippet + stride;
        if (target <= TimeSpan.Zero)
        {
            Winding = Winding.None;
        }

        Seek(target, isRelative: false);
    }

    // The next track is cued too, so that there is no gap.
    private void Publish()
    {
        State = List.Current is null ? PlayState.Stopped : State;
        var (current, next) = State == PlayState.Stopped ? (null, null) : (List.Current, List.Next);
        _next = _current?.Track == current && _next?.Track == next ? _next : null;
        _resume = _resume?.Track == List.Current ? _resume : null;
        _current = _current?.Track == current ? _current : CueFor(current, _resume?.Start ?? default);
        _resume = current is null ? _resume : null;
        Winding = current is { CanSeek: true } ? Winding : Winding.None;

        // A server would not wait for its turn.
        _next ??= next?.Url is null ? CueFor(next) : null;
        var cues = new[] { _current?.Cue, _next?.Cue }.OfType<Cue>();
        _player.Follow(new Programme([.. cues], Tone) { IsPaused = State == PlayState.Paused, CutFade = _cutFade });
    }

    private (Track, Cue)? CueFor(Track? track, TimeSpan start = default)
    {
        if (track is null)
        {
            return null;
        }

        var id = ++_lastCueId;
        var obstacle = _obstacleFor?.Invoke(track);
        return (track, new Cue(id, track.Path, start) { Excerpt = track.Excerpt, Obstacle = obstacle, Source = SourceOf(track, id) });
    }

    private ICueSource? SourceOf(Track track, long cueId) => track switch
    {
        { Url: { } url } => new UrlSource(url, Saver, title => Post(() => NoteTitle(cueId, title))),
        { Spool: { } spool } => new PipeSource(spool),
        _ => null,
    };

    private void NoteTitle(long cueId, string title)
    {
        if (_current?.Cue.Id != cueId || title == Title)
        {
            return;
        }

        _title = title;
        _titledCueId = cueId;
        TitleChanged?.Invoke(title);
    }
}
