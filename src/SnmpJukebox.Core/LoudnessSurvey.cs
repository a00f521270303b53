using Microsoft.Extensions.Logging;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Measuring;
using SnmpJukebox.Core.Levelling;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core;

/// <summary>
/// Measures the songs that have no ReplayGain tags, those about to play first. Its thread has low priority,
/// and exists only while some zone's ReplayGain is auto.
/// </summary>
internal sealed class LoudnessSurvey : IDisposable
{
    private const int NotCounted = -1;

    // A share that hangs must not keep the agent from stopping.
    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(3);

    private readonly StateKeeper _keeper;
    private readonly ILogger _logger;
    private readonly object _news = new();
    private volatile Thread? _thread;
    private volatile bool _isStopping;

    // Written by the survey's thread.
    private volatile int _unmeasured = NotCounted;
    private JukeboxState? _seen;
    private string? _lastLogged;

    public LoudnessSurvey(StateKeeper keeper, MeasuredGains gains, ILogger logger)
    {
        _keeper = keeper;
        _logger = logger;
        Gains = gains;
    }

    public MeasuredGains Gains { get; }

    /// <summary>0 while no zone needs it. Until they have been counted, every song may be unmeasured.</summary>
    public int UnmeasuredIn(JukeboxState state)
    {
        if (!IsNeeded(state))
        {
            return 0;
        }

        var count = _unmeasured;
        return count == NotCounted ? state.Catalogue.Songs.Count : count;
    }

    public void Start()
    {
        _keeper.Changed += Follow;
        Follow(_keeper.State);
    }

    public void Dispose()
    {
        _keeper.Changed -= Follow;
        lock (_news)
        {
            _isStopping = true;
            Monitor.Pulse(_news);
        }

        _thread?.Join(LongestStop);
    }

    private static bool IsNeeded(JukeboxState state) => state.Zones.Any(zone => zone.Modes.MeasuresLoudness);

    // Every zone's first song, then every zone's second, and so on.
    private static IEnumerable<Song> UpcomingIn(JukeboxState state) => state.Zones
        .Where(zone => zone.Modes.MeasuresLoudness)
        .SelectMany(zone => zone.Upcoming.Take(Programmes.CuesAhead).Index())
        .OrderBy(entry => entry.Index)
        .Select(entry => state.Catalogue.Find(entry.Item.SongId))
        .OfType<Song>();

    private void Follow(JukeboxState state)
    {
        lock (_news)
        {
            Monitor.Pulse(_news);
            if (_thread is null && !_isStopping && IsNeeded(state))
            {
                _thread = new Thread(Run) { Name = "loudness", IsBackground = true };
                _thread.Start();
            }
        }
    }

    private void Run()
    {
        Audio.Files.Scheduling.MakeBackground();
        var backlog = new Backlog(Gains, _keeper.Time);
        while (LookAgain() is { } state)
        {
            try
            {
                Step(state, backlog);
            }
            catch (Exception) when (_isStopping)
            {
                // What was saved stays, and the next start goes on from there.
            }
            catch (StorageException exception)
            {
                // Only the songs about to play are worth measuring while nothing can be kept.
                LogFailure(backlog, "songs", exception.Message.TrimEnd('.'));
                backlog.Suspend();
            }
        }
    }

    // Null when the thread is to end.
    private JukeboxState? LookAgain()
    {
        lock (_news)
        {
            _seen = _keeper.State;
            if (!_isStopping && IsNeeded(_seen))
            {
                return _seen;
            }

            _seen = null;
            _unmeasured = NotCounted;
            _thread = null;
            return null;
        }
    }

    private void Step(JukeboxState state, Backlog backlog)
    {
        backlog.Follow(state.Catalogue);
        _unmeasured = backlog.Count;
        var urgent = UpcomingIn(state).FirstOrDefault(backlog.Wants);
        if ((urgent ?? backlog.Take()) is not { } song)
        {
            WaitForNews(backlog.HasFailures ? Backlog.RoundLength : Timeout.InfiniteTimeSpan);
            return;
        }

        if (TryMeasure(song, backlog) is { } measurement)
        {
            Keep(song, measurement);
            backlog.NoteMeasured();
        }
        else if (urgent is null)
        {
            backlog.PutBack(song);
        }
    }

    private void WaitForNews(TimeSpan longest)
    {
        lock (_news)
        {
            if (!_isStopping && ReferenceEquals(_seen, _keeper.State))
            {
                Monitor.Wait(_news, longest);
            }
        }
    }

    private Measurement? TryMeasure(Song song, Backlog backlog)
    {
        try
        {
            return SongLoudness.Measure(song, () => IsStillWanted(song, backlog));
        }
        catch (Exception exception) when (!_isStopping)
        {
            LogFailure(backlog, song.File.ReadableFullPath, BadAudioException.ReasonFor(exception));
            backlog.SetAside(song);
            return null;
        }
    }

    private bool IsStillWanted(Song song, Backlog backlog)
    {
        var state = _keeper.State;
        if (_isStopping || ReferenceEquals(state, _seen))
        {
            return !_isStopping;
        }

        _seen = state;
        var urgent = UpcomingIn(state).FirstOrDefault(backlog.Wants);
        return IsNeeded(state) && (urgent is null || urgent.Fingerprint == song.Fingerprint);
    }

    private void Keep(Song song, Measurement measurement)
    {
        try
        {
            Gains.Add(song, measurement);
        }
        finally
        {
            if (UpcomingIn(_keeper.State).Any(upcoming => upcoming.Fingerprint == song.Fingerprint))
            {
                _keeper.Republish();
            }
        }
    }

    // Only a round's first failure, and not the same one twice: a share that goes fails every song.
    private void LogFailure(Backlog backlog, string what, string reason)
    {
        if (!backlog.HasFailures && what != _lastLogged)
        {
            _lastLogged = what;
            _logger.NotMeasured(what, reason);
        }
    }
}
