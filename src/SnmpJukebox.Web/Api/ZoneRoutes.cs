using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Core;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>Reading the zones.</summary>
internal sealed class ZoneRoutes(Jukebox jukebox, EventStreams events)
{
    public void Map(RouteGroupBuilder api)
    {
        var routes = api.MapTag("ZoneRoutes");
        routes.MapGet("/zones", Zones).WithSummary("Every zone that the caller may use.");
        routes.MapGet("/zones/{zone}", Zone).WithSummary("What plays, the controls and the health.");
        routes.MapGet("/zones/{zone}/queue", Queue).WithSummary("The queue. Position 1 is what plays.");
        routes.MapGet("/zones/{zone}/history", History).WithSummary("What has played, the latest first.");
        routes.MapGet("/zones/{zone}/events", Events)
            .WithSummary("The event zone carries the zone. "
                + "The events queue, history, playlists, library, announcements, messages, schedule and stations say that those have changed.");
    }

    private IEnumerable<ZoneView> Zones(HttpContext context)
    {
        var state = jukebox.State;
        return ZoneNames.NumbersFor(state, Visitor.Of(context)).Select(number => ZoneView.Of(jukebox, state, number));
    }

    private ZoneView Zone(string zone, HttpContext context)
    {
        var state = jukebox.State;
        return ZoneView.Of(jukebox, state, ZoneNames.NumberOf(state, zone, context));
    }

    private Page<QueueView> Queue(string zone, HttpContext context, [AsParameters] Paging paging)
    {
        var state = jukebox.State;
        var me = Visitor.Of(context).Actor.Name;
        var queue = state.Zones[ZoneNames.NumberOf(state, zone, context)].Queue;
        var votable = queue.Votable.Select(entry => entry.Index).ToHashSet();
        return paging.Of(queue.Entries.Count, ViewAt);

        QueueView ViewAt(int place)
        {
            var entry = queue.Entries[place];
            return new QueueView(
                Index: entry.Index,
                Position: place + 1,
                Song: SongView.Of(state, entry.SongId),
                Requester: entry.Requester,
                Votes: entry.Voters.Length,
                TakesVotes: votable.Contains(entry.Index),
                HasMyVote: entry.Voters.Contains(me),
                IsMine: entry.Requester == me);
        }
    }

    private Page<HistoryView> History(string zone, HttpContext context, [AsParameters] Paging paging)
    {
        var state = jukebox.State;
        var latestFirst = state.Zones[ZoneNames.NumberOf(state, zone, context)].History.Reverse();
        return paging.Of(latestFirst, entry => HistoryView.Of(state, entry));
    }

    private ServerSentEventsResult<object> Events(string zone, HttpContext context)
    {
        var number = ZoneNames.NumberOf(jukebox.State, zone, context);
        return TypedResults.ServerSentEvents(events.FollowAsync(number, context));
    }
}
