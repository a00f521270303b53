using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Core;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>Reading the stations. Only the settings file changes them.</summary>
internal sealed class StationRoutes(Jukebox jukebox)
{
    public void Map(RouteGroupBuilder api)
    {
        var routes = api.MapTag("Stations");
        routes.MapGet("/stations", List).WithSummary("The stations of the settings file, by id, and how each is coming in.");
        routes.MapGet("/stations/{id}", One).WithSummary("One station.");
    }

    private Page<StationView> List(HttpContext context, [AsParameters] Paging paging)
    {
        var state = jukebox.State;
        return paging.Of(state.Stations, station => StationView.Of(station, state, Visitor.Of(context)));
    }

    private StationView One(HttpContext context, uint id)
    {
        var state = jukebox.State;
        var station = state.FindStation(id) ?? throw ProblemException.NotFound("station");
        return StationView.Of(station, state, Visitor.Of(context));
    }
}
