using Microsoft.AspNetCore.Http;
using SnmpJukebox.Controllers.Http;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Controllers.Bemix;

/// <summary>Bemix's commands, for one call. A change is answered with the thing that it has changed.</summary>
internal sealed class BemixCommands(Call call, IReadOnlyList<int> zones, Func<JukeboxState, IBemixOutput> outputOf)
{
    private Parameters Parameters => call.Parameters;

    private JukeboxState State => call.Jukebox.State;

    private int PlayerId => Parameters.Number("playerId") is var id and > 0 && id <= zones.Count ? (int)id : throw NotFound("playerId");

    private int Zone => zones[PlayerId - 1];

    // Playlists belong to no zone, but a transaction runs in one.
    private int AnyZone => zones[0];

    public static ProblemException NotFound(string what) => new(StatusCodes.Status404NotFound, $"{what} not found");

    public Reply Players()
    {
        var state = State;
        var ids = Parameters.Find("playerId") is null ? Enumerable.Range(1, zones.Count) : [PlayerId];
        return outputOf(state).Players([.. ids.Select(id => PlayerIn(state, id))]);
    }

    public Reply Player()
    {
        var state = State;
        return outputOf(state).Player(PlayerIn(state, PlayerId));
    }

    public Reply Playlists() => outputOf(State).Playlists();

    public Reply Playlist() => Show(Parameters.Number("playlistId"));

    public Reply Browse()
    {
        var state = State;
        var folder = MusicPaths.FindFolder(state.Catalogue, Parameters.Find("dir") ?? "/") ?? throw NotFound("dir");
        return outputOf(state).Folder(folder);
    }

    public Reply SetState(PlayState state)
    {
        call.Change(Zone, edit => edit.Transport.SetState(state));
        return Player();
    }

    public Reply Skip(int songs)
    {
        call.Change(Zone, edit => edit.Transport.Skip(songs));
        return Player();
    }

    public Reply LoadList()
    {
        call.Change(Zone, Load);
        return Player();
    }

    public Reply Create()
    {
        var name = Parameters.Text("name");
        if (!Core.Playback.Playlist.IsValidName(name))
        {
            throw ProblemException.Invalid(Core.Playback.Playlist.NameRule);
        }

        uint id = 0;
        call.Change(AnyZone, edit =>
        {
            id = PlaylistCommands.FreeId(edit.State);
            var refusal = edit.Playlists.Create(id, name);
            return refusal == Refusal.PlaceNotFree ? throw ProblemException.Invalid("name is taken") : refusal;
        });
        return Show(id);
    }

    public Reply Delete()
    {
        call.Change(AnyZone, edit => edit.Playlists.Delete(PlaylistIn(edit.State).Id));
        return Playlists();
    }

    public Reply Add()
    {
        var songs = MusicPaths.FindSongs(State.Catalogue, Parameters.Text("song"));
        if (songs.Count == 0)
        {
            throw NotFound("song");
        }

        call.Change(AnyZone, edit => edit.Playlists.AddAll(PlaylistIn(edit.State).Id, songs));
        return Playlist();
    }

    public Reply Remove()
    {
        var index = (int)Math.Min(Parameters.Number("index"), int.MaxValue);
        call.Change(AnyZone, edit =>
        {
            // A song whose file is away is not shown, so it has no index.
            var playlist = PlaylistIn(edit.State);
            var shown = playlist.Songs.Entries.Where(entry => edit.State.Catalogue.Contains(entry.SongId));
            var removed = shown.ElementAtOrDefault(index) ?? throw NotFound("index");
            return edit.Playlists.Remove(playlist.Id, removed.Index);
        });
        return Playlist();
    }

    // Loading is not playing: a player that was silent waits for "play".
    private Refusal Load(Transaction edit)
    {
        var wasPlaying = edit.Zone.State == PlayState.Playing;
        var refusal = edit.Requests.Make(new Request(PlaylistIn(edit.State).Id, RequestKind.Playlist, RequestPlace.Replace));
        return refusal != Refusal.None || wasPlaying ? refusal : edit.Transport.SetState(PlayState.Stopped);
    }

    private Playlist PlaylistIn(JukeboxState state) => state.FindPlaylist(Parameters.Number("playlistId")) ?? throw NotFound("playlistId");

    private Player PlayerIn(JukeboxState state, int id)
    {
        var number = zones[id - 1];
        var zone = state.Zones[number];
        return new Player(id, zone, call.Jukebox.Statuses[number].PositionIn(zone));
    }

    private Reply Show(uint playlistId)
    {
        var state = State;
        var playlist = state.FindPlaylist(playlistId) ?? throw NotFound("playlistId");
        return outputOf(state).Playlist(playlist, [.. state.SongsOf(playlist.Songs)]);
    }
}
