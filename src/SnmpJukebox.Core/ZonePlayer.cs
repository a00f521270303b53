using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core;

/// <summary>Tells a player what its zone's queue holds, and stores what the player has done, off the audio thread.</summary>
internal sealed class ZonePlayer : IPlayerObserver, IDisposable
{
    // Enough for the sound to go on through a run of short or broken songs while the disk is busy.
    private const int CuesAhead = 16;
    private static readonly TimeSpan BookmarkInterval = TimeSpan.FromSeconds(2);

    private readonly StateKeeper _keeper;
    private readonly int _zone;
    private readonly ILogger _logger;
    private readonly Player _player;
    private readonly BlockingCollection<(Cue Cue, string? Failure)> _ended = [];
    private readonly Thread _bookkeeper;
    private long _failures;

    public ZonePlayer(StateKeeper keeper, int zone, IAudioOutput output, int sampleRate, ILogger logger)
    {
        (_keeper, _zone, _logger) = (keeper, zone, logger);
        using (keeper.Begin(zone))
        {
            _player = new Player(output, sampleRate, ProgrammeOf(keeper.State), this);
            keeper.Changed += Follow;
        }

        _bookkeeper = new Thread(KeepBooks) { Name = "bookkeeper", IsBackground = true };
        _bookkeeper.Start();
    }

    public void CueEnded(Cue cue, string? failure) => _ended.Add((cue, failure));

    public void OutputChanged(string? failure)
    {
        if (failure is null)
        {
            _logger.OutputWorks();
        }
        else
        {
            _logger.OutputFailed(failure);
        }
    }

    public void Dispose()
    {
        using (_keeper.Begin(_zone))
        {
            _keeper.Changed -= Follow;
        }

        _player.Dispose();
        _ended.CompleteAdding();
        _bookkeeper.Join();
        _ended.Dispose();
    }

    private void Follow(JukeboxState state) => _player.Follow(ProgrammeOf(state));

    private Programme ProgrammeOf(JukeboxState state) => new(
        [.. state.Zones[_zone].Queue.Entries.Take(CuesAhead).Select(entry => new Cue(entry.Ticket, state.Catalogue.Find(entry.SongId)?.File.FullPath, entry.Position))],
        state.Zones[_zone].Tone);

    private void KeepBooks()
    {
        while (!_ended.IsCompleted)
        {
            if (_ended.TryTake(out var ended, BookmarkInterval))
            {
                Finish(ended.Cue, ended.Failure);
            }
            else
            {
                Bookmark();
            }
        }

        Bookmark();
    }

    private void Finish(Cue cue, string? failure)
    {
        if (failure is not null)
        {
            _logger.SongFailed(cue.Path ?? "a queued song", failure, ++_failures);
        }

        using var transaction = _keeper.Begin(_zone);
        transaction.Commands.Finish(cue.Id);
        transaction.CommitFact();
    }

    private void Bookmark()
    {
        if (_player.Progress is { } progress && _keeper.State.Zones[_zone].Queue.Playing is { } playing
            && playing.Ticket == progress.CueId && playing.Position != progress.Position)
        {
            using var transaction = _keeper.Begin(_zone);
            transaction.Commands.Bookmark(progress.CueId, progress.Position);
            transaction.CommitFact();
        }
    }
}
