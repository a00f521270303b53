using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

internal sealed record Wish(uint Id, RequestKind Kind = RequestKind.Song, RequestPlace Place = RequestPlace.End);

internal sealed record Move(uint Position);

internal sealed record Rearrangement(QueueAction Action);

internal sealed record NewPlaylist(string Name);

/// <summary>Every route that changes the jukebox.</summary>
internal sealed class ChangeRoutes(Changes changes)
{
    public void Map(RouteGroupBuilder api)
    {
        var zones = api.MapGroup("/zones/{zone}");
        zones.MapPatch("", (HttpContext context, string zone, ZoneChange change) => changes.Make(context, zone, _ => change.Steps())).WithSummary("The transport and the controls.");
        zones.MapPost("/requests", (HttpContext context, string zone, Wish wish) => changes.Make(context, zone, _ => [Ask(wish)])).WithSummary("Asks for music, or votes for a waiting song.");
        zones.MapPatch("/queue", (HttpContext context, string zone, Rearrangement body) => One(context, zone, turn => turn.Queue.Do(body.Action), $"jbQueueAction.0 = {Step.Label(body.Action)}"))
            .WithSummary("Clears or shuffles the queue.");
        zones.MapPatch("/queue/{index}", (HttpContext context, string zone, uint index, Move move) =>
            One(context, zone, turn => turn.Queue.Move(index, move.Position), $"jbQueuePosition.{index} = {move.Position}")).WithSummary("Moves an entry.");
        zones.MapDelete("/queue/{index}", (HttpContext context, string zone, uint index) => One(context, zone, turn => turn.Queue.Remove(index), $"auQueueEntryStatus.{index} = destroy"))
            .WithSummary("Removes an entry.");
        zones.MapPost("/playlists", (HttpContext context, string zone, NewPlaylist playlist) => changes.Make(context, zone, turn => SaveQueue(turn, playlist.Name.Trim())))
            .WithSummary("Stores the queue as a playlist.");
        api.MapDelete("/playlists/{id}", (HttpContext context, uint id) => One(context, null, turn => turn.Playlists.Delete(id), $"jbPlaylistStatus.{id} = destroy")).WithSummary("Deletes a stored playlist.");
        api.MapPost("/rescan", (HttpRequest request) => One(request.HttpContext, null, turn => turn.Rescan(), "jbRescan.0 = start")).WithSummary("Starts a scan.");
    }

    private static Step Ask(Wish wish) => new(
        turn => turn.Requests.Make(new Request(wish.Id, wish.Kind, wish.Place)),
        wish == new Wish(wish.Id)
            ? $"auReqSongId.1 = {wish.Id} auReqEntryStatus.1 = createAndGo"
            : $"jbRequestKind.1 = {Step.Label(wish.Kind)} jbRequestId.1 = {wish.Id} jbRequestPlace.1 = {Step.Label(wish.Place)} jbRequestStatus.1 = createAndGo");

    private static Step[] SaveQueue(Transaction transaction, string name)
    {
        var id = PlaylistCommands.FreeId(transaction.State);
        return !Playlist.IsValidName(name)
            ? throw ProblemException.Invalid(Playlist.NameRule)
            : [
                new(turn => turn.Playlists.Create(id, name), $"jbPlaylistName.{id} s '{name.Replace("'", @"'\''", StringComparison.Ordinal)}' jbPlaylistStatus.{id} = createAndGo"),
                new(turn => turn.Playlists.SaveQueue(id), $"jbPlaylistSaveQueue.{id} = save"),
            ];
    }

    private Done One(HttpContext context, string? zone, Func<Transaction, Refusal> run, string bindings) => changes.Make(context, zone, _ => [new Step(run, bindings)]);
}
