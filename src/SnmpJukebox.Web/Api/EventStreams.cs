using System.Net.ServerSentEvents;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>
/// Server-sent events. Each stream sends the latest state when its reader is ready, so nothing piles up behind a slow one.
/// </summary>
internal sealed class EventStreams
{
    private const int MostStreams = 128;
    private static readonly TimeSpan BusyTick = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan QuietTick = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan ShortestGap = TimeSpan.FromMilliseconds(25);

    // The state is immutable, so a part has changed when it is another object.
    private static readonly WatchedPart[] WatchedParts =
    [
        new("queue", (state, zone) => state.Zones[zone].Queue),
        new("history", (state, zone) => state.Zones[zone].History),
        new("playlists", (state, _) => state.Playlists),
        new("library", (state, _) => state.Catalogue),
        new("announcements", (state, _) => state.Announcements),
        new("messages", (state, _) => state.Messages),
        new("schedule", (state, _) => state.Schedule),
    ];

    private readonly Jukebox _jukebox;
    private readonly Authentication _authentication;
    private readonly CancellationToken _stopping;

    // The oldest is first.
    private readonly List<HttpContext> _open = [];

    // Completed and replaced by whichever thread changes the jukebox.
    private TaskCompletionSource _nextChange = NewSignal();

    public EventStreams(Jukebox jukebox, Authentication authentication, CancellationToken stopping)
    {
        _jukebox = jukebox;
        _authentication = authentication;
        _stopping = stopping;
        jukebox.Changed += _ => Wake();
        stopping.Register(Wake);
    }

    /// <summary>An event's data is a string, which is sent as it is, or of a type that <see cref="ApiJson"/> lists.</summary>
    public async IAsyncEnumerable<SseItem<object>> FollowAsync(int zone, HttpContext context)
    {
        Open(context);
        try
        {
            JukeboxState? sent = null;
            List<StationView>? sentStations = null;
            while (IsWanted(context, zone))
            {
                // Taken before the state, so that no change falls between the two.
                var nextChange = Volatile.Read(ref _nextChange).Task;
                var state = _jukebox.State;
                foreach (var item in EventsSince(sent, state, zone))
                {
                    yield return item;
                }

                var stations = StationNewsOf(state, Visitor.Of(context));
                if (sentStations is null || !stations.SequenceEqual(sentStations))
                {
                    yield return new("stations", "stations");
                }

                if (sent?.Catalogue != state.Catalogue)
                {
                    PrepareForBrowsing(state.Catalogue);
                }

                sent = state;
                sentStations = stations;
                await PauseAsync(nextChange, state.Zones[zone].State, context.RequestAborted);
            }
        }
        finally
        {
            Close(context);
        }
    }

    private static TaskCompletionSource NewSignal() => new(TaskCreationOptions.RunContinuationsAsynchronously);

    // Their reception changes outside the state, so they are compared by value. The buffer never rests, and is no news.
    private static List<StationView> StationNewsOf(JukeboxState state, Visitor visitor) =>
        [.. state.Stations.Select(station => StationView.Of(station, state, visitor) with { Buffered = 0 })];

    // Ends with a change, a tick or the reader's leaving, but never before the shortest gap.
    private static async Task PauseAsync(Task nextChange, PlayState playState, CancellationToken aborted)
    {
        var tick = playState == PlayState.Playing ? BusyTick : QuietTick;
        var gap = Task.Delay(ShortestGap, CancellationToken.None);
        var changeOrTick = nextChange.WaitAsync(tick, aborted);
        await Task.WhenAll(gap, changeOrTick).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private IEnumerable<SseItem<object>> EventsSince(JukeboxState? sent, JukeboxState state, int zone)
    {
        var view = ZoneView.Of(_jukebox, state, zone);
        yield return new(view, "zone") { ReconnectionInterval = sent is null ? QuietTick : null };

        foreach (var part in WatchedParts)
        {
            if (sent is null || !ReferenceEquals(part.Of(sent, zone), part.Of(state, zone)))
            {
                yield return new(part.EventName, part.EventName);
            }
        }
    }

    private void PrepareForBrowsing(Catalogue catalogue)
    {
        // A scan would soon replace the catalogue.
        if (!_jukebox.Scan.IsScanning)
        {
            _ = Task.Run(BrowseIndex.Of(catalogue).Prepare);
        }
    }

    private bool IsWanted(HttpContext context, int zone)
    {
        if (_stopping.IsCancellationRequested || context.RequestAborted.IsCancellationRequested)
        {
            return false;
        }

        // A login, a token or the right to the zone can end while the stream is open.
        return _authentication.TryIdentify(context) is { Access: >= WebAccess.Read } visitor
            && visitor.Actor.MayUse(_jukebox.State.Zones[zone].Name);
    }

    private void Wake() => Interlocked.Exchange(ref _nextChange, NewSignal()).SetResult();

    private void Open(HttpContext context)
    {
        lock (_open)
        {
            if (_open.Count == MostStreams)
            {
                var oldest = _open[0];
                _open.RemoveAt(0);
                oldest.Abort();
            }

            _open.Add(context);
        }
    }

    private void Close(HttpContext context)
    {
        lock (_open)
        {
            _open.Remove(context);
        }
    }

    private sealed record WatchedPart(string EventName, Func<JukeboxState, int, object> Of);
}
