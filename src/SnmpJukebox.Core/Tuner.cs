using Microsoft.Extensions.Logging;
using SnmpJukebox.Audio.Live;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Stations;

namespace SnmpJukebox.Core;

/// <summary>
/// Keeps a line open to each station that a zone listens to, and tells the zones how it does. Its thread sleeps while none does.
/// A zone whose station fails while it sounds goes to its fallback by itself, on the audio thread.
/// </summary>
internal sealed class Tuner(StateKeeper keeper, StartReceiving startReceiving, ILogger logger) : IDisposable
{
    private static readonly TimeSpan ShortestFallback = TimeSpan.FromSeconds(15);

    // The first sound waits for a tick.
    private static readonly TimeSpan TickWhileConnecting = TimeSpan.FromMilliseconds(5);

    private readonly Dictionary<Reception, StationLine> _lines = [];
    private readonly Dictionary<int, long> _fellBackAt = [];
    private readonly AutoResetEvent _wake = new(false);
    private Thread? _thread;
    private volatile bool _isStopping;

    public void Start(int sampleRate)
    {
        keeper.Changed += WakeIfTuned;
        _thread = new Thread(() => Run(sampleRate)) { Name = "tuner", IsBackground = true };
        _thread.Start();
    }

    public void Dispose()
    {
        keeper.Changed -= WakeIfTuned;
        _isStopping = true;
        _wake.Set();
        _thread?.Join();
    }

    private void WakeIfTuned(JukeboxState state)
    {
        if (state.Zones.Any(zone => zone.Tuning is not null))
        {
            _wake.Set();
        }
    }

    private void Run(int sampleRate)
    {
        while (!_isStopping)
        {
            var zones = keeper.State.Zones;
            OpenLines(zones, sampleRate);
            TickLines();
            foreach (var (number, zone) in zones.Index())
            {
                Follow(number, zone);
            }

            _wake.WaitOne(TimeToNextTick());
        }

        foreach (var line in _lines.Values)
        {
            line.Dispose();
        }
    }

    private TimeSpan TimeToNextTick()
    {
        if (_lines.Count == 0)
        {
            return Timeout.InfiniteTimeSpan;
        }

        return _lines.Keys.Any(reception => reception.Feed.State == FeedState.Connecting) ? TickWhileConnecting : LiveFeed.TickInterval;
    }

    private void OpenLines(IEnumerable<ZoneState> zones, int sampleRate)
    {
        foreach (var station in zones.Select(zone => zone.Tuning?.Station).OfType<Station>())
        {
            if (!_lines.TryGetValue(station.Reception, out var line))
            {
                line = new StationLine(station, sampleRate, startReceiving, logger);
                _lines[station.Reception] = line;
            }

            line.NoteListener();
        }
    }

    private void TickLines()
    {
        foreach (var (reception, line) in _lines)
        {
            line.Tick();
            if (line.IsForsaken && !keeper.State.Zones.Any(zone => zone.Tuning?.Station.Reception == reception))
            {
                line.Dispose();
                _lines.Remove(reception);
            }
        }
    }

    private void Follow(int number, ZoneState zone)
    {
        if (zone.Tuning is not { } tuning || !_lines.TryGetValue(tuning.Station.Reception, out var line))
        {
            return;
        }

        if (tuning.IsCued)
        {
            FollowCued(number, zone, line);
        }
        else if (tuning.Trouble is null)
        {
            FallBack(number, zone, line);
        }
        else if (line.IsSteady && keeper.Time.GetElapsedTime(_fellBackAt[number]) >= ShortestFallback)
        {
            logger.StationBack(zone.Name, tuning.Station.Name);
            keeper.Record(number, transaction => transaction.Stations.NoteSteady(tuning.Ticket));
        }
    }

    private void FollowCued(int number, ZoneState zone, StationLine line)
    {
        var tuning = zone.Tuning!;
        if (line.IsUnfit && !zone.IsLive)
        {
            FallBack(number, zone, line);
        }
        else if (line.Title != tuning.Title)
        {
            keeper.Record(number, transaction => transaction.Stations.NoteTitle(tuning.Ticket, line.Title));
        }
    }

    private void FallBack(int number, ZoneState zone, StationLine line)
    {
        var tuning = zone.Tuning!;
        var trouble = line.Trouble;
        _fellBackAt[number] = keeper.Time.GetTimestamp();
        logger.FellBack(zone.Name, tuning.Station.Name, trouble);
        keeper.Record(number, transaction => transaction.Stations.NoteTrouble(tuning.Ticket, trouble));
    }
}
