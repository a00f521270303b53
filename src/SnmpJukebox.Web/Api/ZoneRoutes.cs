using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>Reading the zones.</summary>
internal sealed class ZoneRoutes(Jukebox jukebox, EventStreams events)
{
    private const int MostOwnEntries = 50;

    public void Map(RouteGroupBuilder api)
    {
        var routes = api.MapTag("ZoneRoutes");
        routes.MapGet("/zones", Zones).WithSummary("Every zone that the caller may use.");
        routes.MapGet("/zones/{zone}", Zone).WithSummary("What plays, the controls and the health.");
        routes.MapGet("/zones/{zone}/queue", Queue).WithSummary("The queue. Position 1 is what plays, which waiting=true leaves out.");
        routes.MapGet("/zones/{zone}/mine", OwnRequests).WithSummary("The caller's own entries, and how many more they may add.");
        routes.MapGet("/zones/{zone}/history", History).WithSummary("What has played, the latest first.");
        routes.MapGet("/zones/{zone}/stages", Stages).WithSummary("The steps that the sound goes through, in order.");
        routes.MapGet("/zones/{zone}/events", ZoneEvents)
            .WithSummary("The event zone carries the zone. "
                + "The events queue, history, playlists, library, announcements, messages, schedule and stations say that those have changed.");
        routes.MapGet("/events", SiteEvents)
            .WithSummary("The events of every zone in one stream. The event zones carries them all; queue and history carry a zone's name.");
    }

    private IEnumerable<ZoneView> Zones(HttpContext context) => ZoneView.AllFor(Visitor.Of(context), jukebox, jukebox.State);

    private ZoneView Zone(string zone, HttpContext context)
    {
        var state = jukebox.State;
        return ZoneView.Of(jukebox, state, ZoneNames.NumberOf(state, zone, context), Visitor.Of(context));
    }

    private Page<QueueView> Queue(string zone, HttpContext context, [AsParameters] Paging paging, bool waiting = false)
    {
        var viewer = ViewerOf(zone, context);
        var length = viewer.Zone.Queue.Entries.Count;
        var skipped = waiting && length > 0 ? 1 : 0;
        return paging.Of(length - skipped, place => viewer.ViewAt(place + skipped));
    }

    private OwnRequestsView OwnRequests(string zone, HttpContext context)
    {
        var actor = Visitor.Of(context).Actor;
        var viewer = ViewerOf(zone, context);
        var own = viewer.Zone.Queue.Entries.Index()
            .Where(row => row.Item.Requester == actor.Name)
            .Take(MostOwnEntries)
            .Select(row => viewer.ViewAt(row.Index));
        return new OwnRequestsView(Permissions.RequestsLeft(actor, viewer.Zone), [.. own]);
    }

    private Page<HistoryView> History(string zone, HttpContext context, [AsParameters] Paging paging)
    {
        var state = jukebox.State;
        var latestFirst = state.Zones[ZoneNames.NumberOf(state, zone, context)].History.Reverse();
        return paging.Of(latestFirst, entry => HistoryView.Of(state, entry, Visitor.Of(context)));
    }

    private IEnumerable<StageView> Stages(string zone, HttpContext context)
    {
        var state = jukebox.State;
        return StageView.AllOf(state.Zones[ZoneNames.NumberOf(state, zone, context)]);
    }

    private ServerSentEventsResult<object> ZoneEvents(string zone, HttpContext context)
    {
        var number = ZoneNames.NumberOf(jukebox.State, zone, context);
        return TypedResults.ServerSentEvents(events.FollowAsync(number, context));
    }

    private ServerSentEventsResult<object> SiteEvents(HttpContext context) =>
        TypedResults.ServerSentEvents(events.FollowAsync(zone: null, context));

    private QueueViewer ViewerOf(string name, HttpContext context)
    {
        var state = jukebox.State;
        var number = ZoneNames.NumberOf(state, name, context);
        var zone = state.Zones[number];
        return new QueueViewer(state, zone, jukebox.Statuses[number].PositionIn(zone), Visitor.Of(context));
    }
}
