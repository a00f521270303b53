using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Core;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>Reading the zones.</summary>
internal sealed class ZoneRoutes(Jukebox jukebox, EventStreams events)
{
    public static int NumberOf(Jukebox jukebox, string zone) =>
        jukebox.State.Zones.Select(each => each.Name).ToList().FindIndex(name => name.Equals(zone, StringComparison.OrdinalIgnoreCase)) is >= 0 and var number
            ? number
            : throw ProblemException.NotFound("zone");

    public void Map(RouteGroupBuilder api)
    {
        api.MapGet("/zones", () => jukebox.State.Zones.Select((_, number) => ZoneView.Of(jukebox, jukebox.State, number))).WithSummary("Every zone.");
        api.MapGet("/zones/{zone}", (string zone) => ZoneView.Of(jukebox, jukebox.State, NumberOf(jukebox, zone))).WithSummary("What plays, the controls and the health.");
        api.MapGet("/zones/{zone}/queue", Queue).WithSummary("The queue. Position 1 is what plays.");
        api.MapGet("/zones/{zone}/history", History).WithSummary("What has played, the latest first.");
        api.MapGet("/zones/{zone}/events", (string zone, HttpContext context) => TypedResults.ServerSentEvents(events.FollowAsync(NumberOf(jukebox, zone), context)))
            .WithSummary("The event zone carries the zone. The events queue, history, playlists and library say that those have changed.");
    }

    private Page<QueueView> Queue(string zone, HttpContext context, [AsParameters] Paging paging)
    {
        var (state, me) = (jukebox.State, Visitor.Of(context).Actor.Name);
        var queue = state.Zones[NumberOf(jukebox, zone)].Queue;
        var votable = queue.Votable.Select(entry => entry.Index).ToHashSet();
        return paging.Of(queue.Entries.Count, place =>
        {
            var entry = queue.Entries[place];
            return new QueueView(entry.Index, place + 1, SongView.Of(state, entry.SongId), entry.Requester, entry.Voters.Length, votable.Contains(entry.Index), entry.Voters.Contains(me), entry.Requester == me);
        });
    }

    private Page<HistoryView> History(string zone, [AsParameters] Paging paging)
    {
        var state = jukebox.State;
        return paging.Of(state.Zones[NumberOf(jukebox, zone)].History.Reverse(), entry => new HistoryView(DateTime.SpecifyKind(entry.Time, DateTimeKind.Utc), SongView.Of(state, entry.SongId), entry.Requester, entry.Ending));
    }
}
