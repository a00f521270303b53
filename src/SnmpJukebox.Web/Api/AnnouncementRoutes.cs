using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>It has a message or a text.</summary>
/// <param name="Repeat">0 is until it is cancelled.</param>
internal sealed record NewAnnouncement(
    string? Message = null,
    string? Text = null,
    CommaList? Zones = null,
    Priority Priority = Priority.Normal,
    int? Volume = null,
    int Repeat = 1);

/// <summary>Making, following and cancelling announcements.</summary>
internal sealed class AnnouncementRoutes(Jukebox jukebox, Changes changes, Announcer announcer)
{
    // An escaped character takes up to 12 bytes, and there is a list of zones too.
    private const int LargestBody = 32 * 1024;

    private const string WhoMayCancel = "An announcement is cancelled by whoever made it, or by a writer.";

    public void Map(RouteGroupBuilder api)
    {
        var routes = api.MapTag(ApiDescription.AnnouncementsTag);
        routes.MapPost("/announcements", Announce)
            .WithMetadata(Announcer.Guard, new BodyLimit(LargestBody))
            .WithSummary("Announces a message, or speaks a text.");
        routes.MapGet("/announcements", List).WithSummary("The announcements that are unfinished or recent, the latest first.");
        routes.MapGet("/emergencies", Emergencies).WithSummary("The emergencies that sound or wait to, the latest first.");
        routes.MapGet("/announcements/{id}", Show).WithSummary("An announcement, with what has become of it in each zone.");
        routes.MapDelete("/announcements/{id}", Cancel)
            .WithMetadata(new GuardedBy(Operation.CancelAnnouncement, WhoMayCancel))
            .WithSummary("Cancels an announcement. It is no error if it has ended.");
    }

    private static AnnouncementView Find(JukeboxState state, uint id, HttpContext context)
    {
        var view = state.Announcements.Find(id) is { } row ? AnnouncementView.Of(state, row, Visitor.Of(context)) : null;
        return view ?? throw ProblemException.NotFound("announcement");
    }

    private Announced Announce(HttpContext context, NewAnnouncement announcement)
    {
        var request = new AnnouncementRequest
        {
            Message = announcement.Message ?? "",
            Text = announcement.Text ?? "",
            Zones = announcement.Zones?.Text ?? "",
            Priority = announcement.Priority,
            Volume = announcement.Volume,
            Repeat = announcement.Repeat,
        };
        return announcer.Announce(context, request);
    }

    private Page<AnnouncementView> List(HttpContext context, [AsParameters] Paging paging) =>
        paging.Of(LatestFirst(context).ToList(), view => view);

    private IEnumerable<AnnouncementView> Emergencies(HttpContext context) =>
        LatestFirst(context).Where(view => view is { Priority: Priority.Emergency, State: AnnouncementState.Waiting or AnnouncementState.Playing });

    private IEnumerable<AnnouncementView> LatestFirst(HttpContext context)
    {
        var state = jukebox.State;
        var visitor = Visitor.Of(context);
        return state.Announcements.Rows
            .OrderByDescending(row => (row.Time, row.Id))
            .Select(row => AnnouncementView.Of(state, row, visitor))
            .OfType<AnnouncementView>();
    }

    private AnnouncementView Show(HttpContext context, uint id) => Find(jukebox.State, id, context);

    private Done Cancel(HttpContext context, uint id)
    {
        // One that is for other zones than the visitor's does not exist for them.
        _ = Find(jukebox.State, id, context);
        var step = new Step(transaction => transaction.Announcements.Cancel(id), Jb.AnnounceStatus.Spell(id, RowStatus.Destroy))
        {
            WhenNotAllowed = WhoMayCancel,
        };
        return changes.Make(context, zone: null, step);
    }
}
