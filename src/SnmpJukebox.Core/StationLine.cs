using Microsoft.Extensions.Logging;
using SnmpJukebox.Audio.Live;
using SnmpJukebox.Core.Stations;
using SnmpJukebox.Core.Stations.Receiving;

namespace SnmpJukebox.Core;

/// <summary>Starts to fill a buffer from a station. Disposing the result stops it.</summary>
internal delegate IDisposable StartReceiving(StationSetup station, LiveBuffer buffer, IReceiverObserver observer);

/// <summary>The one connection to a station, for as long as some zone listens. The tuner's thread uses it.</summary>
internal sealed class StationLine : IReceiverObserver, IDisposable
{
    private static readonly TimeSpan SteadyTime = TimeSpan.FromSeconds(15);

    // Longer than the slowest fade of a zone that stops listening.
    private static readonly TimeSpan Lingering = TimeSpan.FromSeconds(3);

    // A server must not be able to fill the play log.
    private static readonly TimeSpan ShortestTitle = TimeSpan.FromSeconds(2);

    private readonly Station _station;
    private readonly ILogger _logger;
    private readonly IDisposable _receiver;
    private long _lastListened;
    private long? _titleSince;

    // Written by the receiver's thread.
    private volatile bool _isConnected;
    private volatile bool _isHopeless;
    private volatile string? _failure;

    public StationLine(Station station, int sampleRate, StartReceiving startReceiving, ILogger logger)
    {
        _station = station;
        _logger = logger;
        _receiver = startReceiving(station.Setup, Feed.Open(sampleRate), this);
    }

    public string Title { get; private set; } = "";

    // One click on a dead line makes the feed live for half a minute.
    public bool IsSteady => _isConnected && Feed is { State: FeedState.Live, IsSoundArriving: true } && Feed.TimeInState >= SteadyTime;

    public bool IsUnfit => Feed.State is FeedState.Down or FeedState.Silent;

    /// <summary>A clause on why it is not fit to be heard.</summary>
    public string Trouble => Feed.State == FeedState.Silent ? "it carries only silence" : _failure ?? "its sound does not arrive in time";

    public bool IsForsaken => Feed.Time.GetElapsedTime(_lastListened) >= Lingering;

    private LiveFeed Feed => _station.Reception.Feed;

    public void NoteListener() => _lastListened = Feed.Time.GetTimestamp();

    public void Tick()
    {
        Feed.Tick(_isHopeless);
        var mayChange = _titleSince is not { } since || Feed.Time.GetElapsedTime(since) >= ShortestTitle;
        if (Feed.Title != Title && mayChange)
        {
            Title = Feed.Title;
            _titleSince = Feed.Time.GetTimestamp();
        }
    }

    public void Connected()
    {
        if (_failure is not null)
        {
            _station.Reception.Reconnections++;
        }

        _failure = null;
        _isHopeless = false;
        _isConnected = true;
    }

    public void Failed(string reason, bool haveAllFailed)
    {
        // Once for an outage, and not for each reset of a line that always ends that way.
        if (_failure is null && reason != _station.Reception.LastError)
        {
            _logger.StationFailed(_station.Name, reason);
        }

        _station.Reception.LastError = reason;
        _failure = reason;
        _isConnected = false;
        _isHopeless = haveAllFailed;
    }

    public void Dispose()
    {
        _receiver.Dispose();
        Feed.Close();
    }
}
