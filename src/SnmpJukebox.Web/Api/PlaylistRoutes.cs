using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

internal sealed record NewPlaylist(string Name);

internal sealed record NewEntries(uint Id, RequestKind Kind = RequestKind.Song);

/// <summary>Making and changing stored playlists.</summary>
internal sealed class PlaylistRoutes(Changes changes)
{
    public void Map(RouteGroupBuilder api)
    {
        var routes = api.MapTag("ChangeRoutes");
        routes.MapPost("/playlists", Create).WithSummary("Makes an empty playlist.");
        routes.MapPost("/zones/{zone}/playlists", SaveQueue).WithSummary("Stores the queue as a playlist.");
        routes.MapPatch("/playlists/{id}", Rename).WithSummary("Renames a stored playlist.");
        routes.MapDelete("/playlists/{id}", Delete).WithSummary("Deletes a stored playlist.");
        routes.MapPost("/playlists/{id}/entries", AddEntries).WithSummary("Adds a song, or those of an album or the like, at the end.");
        routes.MapPatch("/playlists/{id}/entries/{index}", MoveEntry).WithSummary("Moves an entry of a playlist.");
        routes.MapDelete("/playlists/{id}/entries/{index}", RemoveEntry).WithSummary("Removes an entry of a playlist.");
    }

    private static string NameOf(NewPlaylist playlist)
    {
        var name = playlist.Name.Trim();
        return Playlist.IsValidName(name) ? name : throw ProblemException.Invalid(Playlist.NameRule);
    }

    private static Step StepToCreate(uint id, string name) => new(
        transaction => transaction.Playlists.Create(id, name),
        Jb.PlaylistName.Spell(id, name),
        Jb.PlaylistStatus.Spell(id, RowStatus.CreateAndGo));

    private static Step StepToSaveQueue(uint id) =>
        new(transaction => transaction.Playlists.SaveQueue(id), Jb.PlaylistSaveQueue.Spell(id, JbPlaylistSaveQueue.Save));

    private static Step StepToAdd(JukeboxState state, uint id, NewEntries entries)
    {
        var playlist = state.FindPlaylist(id) ?? throw ProblemException.NotFound("playlist");
        var songs = new Request(entries.Id, entries.Kind).SongsIn(state);
        var bindings = songs
            .Take(Snmpset.MostBindings)
            .SelectMany((song, count) => BindingsToAdd(id, playlist.Songs.LastIndex + 1 + (uint)count, song.Id));
        return new Step(transaction => transaction.Playlists.AddAll(id, songs), [.. bindings]);
    }

    private static string[] BindingsToAdd(uint id, uint index, uint songId) =>
        [Jb.PlaylistEntrySongId.Spell(id, index, songId), Jb.PlaylistEntryStatus.Spell(id, index, (long)RowStatus.CreateAndGo)];

    private RowStored Create(HttpContext context, NewPlaylist playlist) => Store(context, zone: null, id => [StepToCreate(id, NameOf(playlist))]);

    private RowStored SaveQueue(HttpContext context, string zone, NewPlaylist playlist) =>
        Store(context, zone, id => [StepToCreate(id, NameOf(playlist)), StepToSaveQueue(id)]);

    private RowStored Store(HttpContext context, string? zone, Func<uint, Step[]> stepsFor)
    {
        uint id = 0;
        var done = changes.Make(context, zone, transaction =>
        {
            id = PlaylistCommands.FreeId(transaction.State);
            return stepsFor(id);
        });
        return new RowStored(id, done.Snmpset);
    }

    private Done Rename(HttpContext context, uint id, NewPlaylist playlist)
    {
        var name = NameOf(playlist);
        return changes.Make(context, zone: null, new Step(transaction => transaction.Playlists.Rename(id, name), Jb.PlaylistName.Spell(id, name)));
    }

    private Done Delete(HttpContext context, uint id)
    {
        var step = new Step(transaction => transaction.Playlists.Delete(id), Jb.PlaylistStatus.Spell(id, RowStatus.Destroy));
        return changes.Make(context, zone: null, step);
    }

    private Done AddEntries(HttpContext context, uint id, NewEntries entries) =>
        changes.Make(context, zone: null, transaction => [StepToAdd(transaction.State, id, entries)]);

    private Done MoveEntry(HttpContext context, uint id, uint index, Move move)
    {
        var binding = Jb.PlaylistEntryPosition.Spell(id, index, move.Position);
        var step = new Step(transaction => transaction.Playlists.Move(id, index, move.Position), binding)
        {
            WhenNotNow = "The playlist has no such position.",
        };
        return changes.Make(context, zone: null, step);
    }

    private Done RemoveEntry(HttpContext context, uint id, uint index)
    {
        var binding = Jb.PlaylistEntryStatus.Spell(id, index, (long)RowStatus.Destroy);
        return changes.Make(context, zone: null, new Step(transaction => transaction.Playlists.Remove(id, index), binding));
    }
}
