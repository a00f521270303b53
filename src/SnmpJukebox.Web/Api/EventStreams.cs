using System.Net.ServerSentEvents;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>Server-sent events. Each stream sends the latest state when its reader is ready, so nothing piles up behind a slow one.</summary>
internal sealed class EventStreams
{
    private const int MostStreams = 128;
    private static readonly TimeSpan BusyTick = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan QuietTick = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan ShortestGap = TimeSpan.FromMilliseconds(25);

    private readonly Jukebox _jukebox;
    private readonly Doorkeeper _doorkeeper;
    private readonly CancellationToken _stopping;
    private readonly List<HttpContext> _open = [];
    private TaskCompletionSource _change = NextChange();

    public EventStreams(Jukebox jukebox, Doorkeeper doorkeeper, CancellationToken stopping)
    {
        (_jukebox, _doorkeeper, _stopping) = (jukebox, doorkeeper, stopping);
        jukebox.Changed += _ => Wake();
        stopping.Register(Wake);
    }

    public async IAsyncEnumerable<SseItem<object>> FollowAsync(int zone, HttpContext context)
    {
        Open(context);
        try
        {
            for (JukeboxState? sent = null; IsWanted(context);)
            {
                var (change, state) = (Volatile.Read(ref _change).Task, _jukebox.State);
                yield return new(ZoneView.Of(_jukebox, state, zone), "zone") { ReconnectionInterval = sent is null ? QuietTick : null };
                foreach (var name in Differences(sent, state, zone))
                {
                    yield return new(name, name);
                }

                if (sent?.Catalogue != state.Catalogue && !_jukebox.Scan.IsScanning)
                {
                    _ = Task.Run(Shelves.Of(state.Catalogue).Prepare);
                }

                sent = state;
                await Task.WhenAll(Task.Delay(ShortestGap), change.WaitAsync(state.Zones[zone].State == PlayState.Playing ? BusyTick : QuietTick, context.RequestAborted))
                    .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
        finally
        {
            lock (_open)
            {
                _open.Remove(context);
            }
        }
    }

    private static TaskCompletionSource NextChange() => new(TaskCreationOptions.RunContinuationsAsynchronously);

    private static IEnumerable<string> Differences(JukeboxState? before, JukeboxState now, int zone) => new (string Name, Func<JukeboxState, object> Part)[]
    {
        ("queue", state => state.Zones[zone].Queue), ("history", state => state.Zones[zone].History), ("playlists", state => state.Playlists), ("library", state => state.Catalogue),
    }.Where(each => before is null || !ReferenceEquals(each.Part(before), each.Part(now))).Select(each => each.Name);

    private bool IsWanted(HttpContext context) =>
        !_stopping.IsCancellationRequested && !context.RequestAborted.IsCancellationRequested && _doorkeeper.Identify(context).Access >= WebAccess.Read;

    private void Wake() => Interlocked.Exchange(ref _change, NextChange()).SetResult();

    private void Open(HttpContext context)
    {
        lock (_open)
        {
            if (_open is [var oldest, ..] && _open.Count == MostStreams)
            {
                _open.RemoveAt(0);
                oldest.Abort();
            }

            _open.Add(context);
        }
    }
}
