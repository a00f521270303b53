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
    private static readonly WatchedPart<ZoneState>[] ZoneParts =
    [
        new("queue", zone => zone.Queue),
        new("history", zone => zone.History),
    ];

    private static readonly WatchedPart<JukeboxState>[] SharedParts =
    [
        new("playlists", state => state.Playlists),
        new("library", state => state.Catalogue),
        new("announcements", state => state.Announcements),
        new("messages", state => state.Messages),
        new("schedule", state => state.Schedule),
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

    /// <summary>An event's data is sent as JSON. It is a string, or of a type that <see cref="ApiJson"/> lists.</summary>
    /// <param name="zone">Null for all that the visitor may use.</param>
    public async IAsyncEnumerable<SseItem<object>> FollowAsync(int? zone, HttpContext context)
    {
        Open(context);
        try
        {
            JukeboxState? sent = null;
            List<StationView>? sentStations = null;
            while (ReaderOf(context, zone) is { } visitor)
            {
                // Taken before the state, so that no change falls between the two.
                var nextChange = Volatile.Read(ref _nextChange).Task;
                var state = _jukebox.State;
                int[] zones = zone is { } only ? [only] : [.. ZoneNames.NumbersFor(state, visitor)];
                yield return ZoneEvent(state, zone, visitor) with { ReconnectionInterval = sent is null ? QuietTick : null };
                foreach (var item in ChangesSince(sent, state, zones, namesZone: zone is null))
                {
                    yield return item;
                }

                var stations = StationNewsOf(state, visitor);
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
                var isBusy = zones.Any(number => state.Zones[number].State == PlayState.Playing);
                await PauseAsync(nextChange, isBusy ? BusyTick : QuietTick, context.RequestAborted);
            }
        }
        finally
        {
            Close(context);
        }
    }

    // The page asks who it is again when its stream ends, and so never shows controls that have been withdrawn.
    private static bool HasSameRights(Visitor now, Visitor atStart) =>
        now.Name == atStart.Name
        && now.Access == atStart.Access
        && (now.Allowance.Zones ?? []).SequenceEqual(atStart.Allowance.Zones ?? []);

    private static TaskCompletionSource NewSignal() => new(TaskCreationOptions.RunContinuationsAsynchronously);

    // Their reception changes outside the state, so they are compared by value. The buffer never rests, and is no news.
    private static List<StationView> StationNewsOf(JukeboxState state, Visitor visitor) =>
        [.. state.Stations.Select(station => StationView.Of(station, state, visitor) with { Buffered = 0 })];

    // Ends with a change, a tick or the reader's leaving, but never before the shortest gap.
    private static async Task PauseAsync(Task nextChange, TimeSpan tick, CancellationToken aborted)
    {
        var gap = Task.Delay(ShortestGap, CancellationToken.None);
        var changeOrTick = nextChange.WaitAsync(tick, aborted);
        await Task.WhenAll(gap, changeOrTick).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private static IEnumerable<SseItem<object>> ChangesSince(JukeboxState? sent, JukeboxState state, int[] zones, bool namesZone)
    {
        foreach (var number in zones)
        {
            var zone = state.Zones[number];
            foreach (var part in ZoneParts.Where(part => part.Differs(sent?.Zones[number], zone)))
            {
                yield return new(namesZone ? zone.Name : part.EventName, part.EventName);
            }
        }

        foreach (var part in SharedParts.Where(part => part.Differs(sent, state)))
        {
            yield return new(part.EventName, part.EventName);
        }
    }

    private SseItem<object> ZoneEvent(JukeboxState state, int? zone, Visitor visitor) => zone is { } only
        ? new(ZoneView.Of(_jukebox, state, only, visitor), "zone")
        : new(ZoneView.AllFor(visitor, _jukebox, state).ToArray(), "zones");

    private void PrepareForBrowsing(Catalogue catalogue)
    {
        // A scan would soon replace the catalogue.
        if (!_jukebox.Scan.IsScanning)
        {
            _ = Task.Run(BrowseIndex.Of(catalogue).Prepare);
        }
    }

    /// <summary>Null once the stream should end.</summary>
    private Visitor? ReaderOf(HttpContext context, int? zone)
    {
        if (_stopping.IsCancellationRequested || context.RequestAborted.IsCancellationRequested)
        {
            return null;
        }

        // A login, a token or the right to the zone can end while the stream is open.
        if (_authentication.TryIdentify(context) is not { Access: >= WebAccess.Read } visitor)
        {
            return null;
        }

        var isAllowed = zone is { } only ? visitor.Actor.MayUse(_jukebox.State.Zones[only].Name) : HasSameRights(visitor, Visitor.Of(context));
        return isAllowed ? visitor : null;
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

    private sealed record WatchedPart<T>(string EventName, Func<T, object> Of)
        where T : class
    {
        public bool Differs(T? sent, T now) => sent is null || !ReferenceEquals(Of(sent), Of(now));
    }
}
