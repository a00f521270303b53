using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Levelling;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core;

/// <summary>Tells a player what its zone's queue holds, and stores what the player has done, off the audio thread.</summary>
internal sealed class ZonePlayer : IPlayerObserver, IAnnouncementObserver, IReachObserver, IDisposable
{
    private static readonly TimeSpan TickInterval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan BookmarkInterval = TimeSpan.FromSeconds(2);

    private readonly StateKeeper _keeper;
    private readonly int _zone;
    private readonly HealthMonitor _monitor;
    private readonly ZoneAnnouncer _announcer;
    private readonly ILogger _logger;
    private readonly MeasuredGains _gains;
    private readonly bool _isOnSoundCard;
    private readonly Player _player;
    private readonly BlockingCollection<Action> _chores = [];
    private readonly Thread _bookkeeper;

    // The audio thread's, from CueReached to CueEnded.
    private TimeSpan _reached;

    public ZonePlayer(
        StateKeeper keeper, int zone, IAudioOutput output, HealthMonitor monitor, ZoneAnnouncer announcer, MeasuredGains gains, ILogger logger)
    {
        _keeper = keeper;
        _zone = zone;
        _monitor = monitor;
        _announcer = announcer;
        _logger = logger;
        _gains = gains;
        _isOnSoundCard = output is ICardOutput;
        using (keeper.Begin(zone, Actor.Jukebox))
        {
            _player = new Player(output, Status.SampleRate, ProgrammeOf(keeper.State), this);
            keeper.Players[zone] = _player;
            keeper.Changed += Follow;
        }

        announcer.FailHopeless();
        monitor.Check();
        _bookkeeper = new Thread(KeepBooks) { Name = "bookkeeper", IsBackground = true };
        _bookkeeper.Start();
    }

    private ZoneStatus Status => _monitor.Status;

    private ZoneState Zone => _keeper.State.Zones[_zone];

    public void CueStarted(Cue cue, int sampleRate) => _chores.Add(() =>
    {
        _monitor.FailuresInARow = 0;
        if (cue.Feed is not null)
        {
            return;
        }

        // One that goes on after a seek or a restart has started before.
        if (cue.Start == TimeSpan.Zero)
        {
            _keeper.Raise(_zone, Happening.SongStarted);
        }

        _keeper.Record(_zone, transaction => transaction.Plays.NoteStart(cue.Id));
    });

    public void CueReached(TimeSpan position) => _reached = position;

    public void CueEnded(Cue cue, string? failure)
    {
        var reached = _reached;
        _chores.Add(() => Finish(cue, failure, reached));
    }

    public void Report(AnnouncementReport report) => _chores.Add(() => _announcer.Note(report));

    public void OutputChanged(string? failure) => _chores.Add(() =>
    {
        _monitor.OutputFailure = failure;
        if (failure is null)
        {
            _logger.OutputWorks(Zone.Name);
        }
        else
        {
            Status.LastError = $"The output has failed: {failure}.";
            _logger.OutputFailed(Zone.Name, failure);
        }
    });

    public void Dispose()
    {
        using (_keeper.Begin(_zone, Actor.Jukebox))
        {
            _keeper.Changed -= Follow;
        }

        _player.Dispose();
        _chores.CompleteAdding();
        _bookkeeper.Join();
        _chores.Dispose();
    }

    private void Follow(JukeboxState state)
    {
        _player.Follow(ProgrammeOf(state));
        if (_announcer.HasHopeless(state))
        {
            _chores.Add(_announcer.FailHopeless);
        }
    }

    private Programme ProgrammeOf(JukeboxState state) =>
        Programmes.Of(state.Zones[_zone], state.Catalogue, _gains, _isOnSoundCard) with { Announcements = _announcer.CuesOf(state) };

    private void KeepBooks()
    {
        while (!_chores.IsCompleted)
        {
            if (_chores.TryTake(out var chore, TickInterval))
            {
                chore();
            }

            TakeUpLateCard();
            _monitor.Check();
            Bookmark();
            _announcer.NoteSounded(isLast: _chores.IsCompleted);
            if (_zone == 0)
            {
                ExpireSearches();
                _announcer.Expire();
                _keeper.Tick();
            }
        }
    }

    private void TakeUpLateCard()
    {
        if (!_monitor.Card.NoteArrival())
        {
            return;
        }

        // What has played so far is booked first, as unheard.
        if (UnnotedIn(Zone) > TimeSpan.Zero)
        {
            _keeper.Record(_zone, transaction => transaction.Transport.Bookmark());
        }

        using (_keeper.Begin(_zone, Actor.Jukebox))
        {
            _keeper.StandIns[_zone] = false;
            Follow(_keeper.State);
        }

        Status.Output = _monitor.Card.OutputName;
        _logger.CardHasCome(Zone.Name);
    }

    private void Finish(Cue cue, string? failure, TimeSpan reached)
    {
        if (cue.Feed is not null)
        {
            _keeper.Record(_zone, transaction => transaction.Stations.NoteEnd(cue.Id));
            return;
        }

        if (failure is null)
        {
            Status.SongsPlayed++;
        }
        else
        {
            ReportFailure(cue, failure);
            SlowDownFailingAutoplay();
        }

        _keeper.Record(_zone, transaction =>
        {
            transaction.Plays.NoteEnd(cue, reached, failure);
            transaction.Transport.Finish(cue.Id, hasFailed: failure is not null);
        });
    }

    private void ReportFailure(Cue cue, string failure)
    {
        var entry = Zone.Queue.Entries.FirstOrDefault(entry => entry.Ticket == cue.Id);
        var song = _keeper.State.Catalogue.Find(entry?.SongId ?? 0);
        Status.LastError = $"{song?.File.Path ?? "A song"} could not be played: {failure}.";
        Status.Failures++;
        _monitor.FailuresInARow++;
        _logger.SongFailed(song?.File.ReadableFullPath ?? "a song", failure);
        _keeper.Raise(_zone, Happening.PlaybackFailed);
    }

    // It would otherwise race through a library whose share has gone.
    private void SlowDownFailingAutoplay()
    {
        var isAutoplayNext = Zone.Queue.Entries.Count == 1 && Zone.Modes.Autoplay != AutoplayMode.Off;
        if (isAutoplayNext && _monitor.FailuresInARow > HealthMonitor.FailuresThatDegrade)
        {
            Thread.Sleep(TickInterval);
        }
    }

    // A song that runs on is noted now and then, and one that has halted is noted exactly.
    private void Bookmark()
    {
        var zone = Zone;
        var isRunning = zone.State == PlayState.Playing && !_chores.IsCompleted;
        var leastAdvance = isRunning ? BookmarkInterval : TimeSpan.FromTicks(1);
        if (UnnotedIn(zone) >= leastAdvance)
        {
            _keeper.Record(_zone, transaction => transaction.Transport.Bookmark());
        }
    }

    private TimeSpan UnnotedIn(ZoneState zone)
    {
        if (zone.Queue.Playing is { } playing)
        {
            return Status.PositionIn(zone) - playing.Position;
        }

        var progress = _player.Progress;
        return zone.IsLive && progress?.CueId == zone.Tuning!.Ticket ? progress.Position - zone.Tuning.CountedTo : TimeSpan.Zero;
    }

    private void ExpireSearches()
    {
        if (_keeper.State.Searches.Any(search => search.Expiry <= _keeper.Now))
        {
            _keeper.Record(_zone, transaction => transaction.Searches.Expire());
        }
    }
}
