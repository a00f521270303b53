using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

internal sealed record SongRequest(uint Id, RequestKind Kind = RequestKind.Song, RequestPlace Place = RequestPlace.End);

internal sealed record Move(uint Position);

internal sealed record Rearrangement(QueueAction Action);

internal sealed record NewPlaylist(string Name);

/// <summary>Every route that changes the jukebox.</summary>
internal sealed class ChangeRoutes(Changes changes)
{
    public void Map(RouteGroupBuilder api)
    {
        var routes = api.MapTag("ChangeRoutes");
        routes.MapDelete("/playlists/{id}", DeletePlaylist).WithSummary("Deletes a stored playlist.");
        routes.MapPost("/rescan", Rescan).WithSummary("Starts a scan.");

        var zone = routes.MapGroup("/zones/{zone}");
        zone.MapPatch("", ChangeZone).WithSummary("The transport and the controls.");
        zone.MapPost("/requests", RequestMusic).WithSummary("Asks for music, or votes for a waiting song.");
        zone.MapPatch("/queue", RearrangeQueue).WithSummary("Clears or shuffles the queue.");
        zone.MapPatch("/queue/{index}", MoveEntry).WithSummary("Moves an entry.");
        zone.MapDelete("/queue/{index}", RemoveEntry).WithSummary("Removes an entry.");
        zone.MapPost("/playlists", SaveQueue).WithSummary("Stores the queue as a playlist.");
    }

    private static string[] BindingsOf(Request request)
    {
        const uint Row = 1;
        var isSongAtEnd = request is { Kind: RequestKind.Song, Place: RequestPlace.End };
        if (isSongAtEnd)
        {
            return [Au.ReqSongId.Spell(Row, request.Id), Au.ReqEntryStatus.Spell(Row, RowStatus.CreateAndGo)];
        }

        return
        [
            Jb.RequestKind.Spell(Row, request.Kind),
            Jb.RequestId.Spell(Row, request.Id),
            Jb.RequestPlace.Spell(Row, request.Place),
            Jb.RequestStatus.Spell(Row, RowStatus.CreateAndGo),
        ];
    }

    private static Step[] StepsToSaveQueue(JukeboxState state, string name)
    {
        if (!Playlist.IsValidName(name))
        {
            throw ProblemException.Invalid(Playlist.NameRule);
        }

        var id = PlaylistCommands.FreeId(state);
        var create = new Step(
            transaction => transaction.Playlists.Create(id, name),
            Jb.PlaylistName.Spell(id, name),
            Jb.PlaylistStatus.Spell(id, RowStatus.CreateAndGo));
        var save = new Step(transaction => transaction.Playlists.SaveQueue(id), Jb.PlaylistSaveQueue.Spell(id, JbPlaylistSaveQueue.Save));
        return [create, save];
    }

    private Done DeletePlaylist(HttpContext context, uint id)
    {
        var step = new Step(transaction => transaction.Playlists.Delete(id), Jb.PlaylistStatus.Spell(id, RowStatus.Destroy));
        return changes.Make(context, zone: null, step);
    }

    private Done Rescan(HttpContext context)
    {
        var step = new Step(transaction => transaction.Rescan(), Jb.Rescan.Spell(JbRescan.Start));
        return changes.Make(context, zone: null, step);
    }

    private Done ChangeZone(HttpContext context, string zone, ZoneChange change) => changes.Make(context, zone, _ => change.Steps());

    // The error for a missing body quotes the parameter's name, which therefore matches the schema's.
    private Done RequestMusic(HttpContext context, string zone, SongRequest wish)
    {
        var request = new Request(wish.Id, wish.Kind, wish.Place);
        var step = new Step(transaction => transaction.Requests.Make(request), BindingsOf(request));
        return changes.Make(context, zone, step);
    }

    private Done RearrangeQueue(HttpContext context, string zone, Rearrangement body)
    {
        var step = new Step(transaction => transaction.Queue.Do(body.Action), Jb.QueueAction.Spell(body.Action));
        return changes.Make(context, zone, step);
    }

    private Done MoveEntry(HttpContext context, string zone, uint index, Move move)
    {
        var step = new Step(transaction => transaction.Queue.Move(index, move.Position), Jb.QueuePosition.Spell(index, move.Position));
        return changes.Make(context, zone, step);
    }

    private Done RemoveEntry(HttpContext context, string zone, uint index)
    {
        var step = new Step(transaction => transaction.Queue.Remove(index), Au.QueueEntryStatus.Spell(index, RowStatus.Destroy));
        return changes.Make(context, zone, step);
    }

    private Done SaveQueue(HttpContext context, string zone, NewPlaylist playlist) =>
        changes.Make(context, zone, transaction => StepsToSaveQueue(transaction.State, playlist.Name.Trim()));
}
