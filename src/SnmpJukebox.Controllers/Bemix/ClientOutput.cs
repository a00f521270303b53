using SnmpJukebox.Controllers.Http;
using SnmpJukebox.Core.Browsing;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Controllers.Bemix;

/// <summary>output=client: a line of name=value for each field.</summary>
internal sealed class ClientOutput(JukeboxState state) : IBemixOutput
{
    public Reply Players(IReadOnlyList<Player> players) => Success([
        $"playerIds={CommaList(players.Select(player => (long)player.Id))}",
        .. Numbered("name", players.Select(player => player.Zone.Name)),
    ]);

    public Reply Player(Player player) => Success([
        $"id={player.Id}",
        $"name={player.Zone.Name}",
        $"state={player.State}",
        $"position={(long)player.Position.TotalSeconds}",
        .. Numbered("song", state.SongsOf(player.Zone.Queue).Select(MusicPaths.Of)),
    ]);

    public Reply Playlists() => Success([
        $"playlistIds={CommaList(state.Playlists.Select(playlist => (long)playlist.Id))}",
        .. Numbered("name", state.Playlists.Select(playlist => playlist.Name)),
    ]);

    public Reply Playlist(Playlist playlist, IReadOnlyList<Song> songs) =>
        Success([$"id={playlist.Id}", $"name={playlist.Name}", .. Numbered("song", songs.Select(MusicPaths.Of))]);

    public Reply Folder(Folder folder) =>
        Success([.. Numbered("dir", folder.Folders.Select(MusicPaths.Of)), .. Numbered("file", MusicPaths.FilesIn(folder))]);

    public Reply Failure(string comment) => Lines([$"comment={comment}", "success=false"]);

    private static string CommaList(IEnumerable<long> ids) => string.Concat(ids.Select(id => $"{id},"));

    private static IEnumerable<string> Numbered(string name, IEnumerable<string> values) =>
        values.Select((value, place) => $"{name}{place}={value}");

    private static Reply Success(IEnumerable<string> fields) => Lines(fields.Append("success=true"));

    private static Reply Lines(IEnumerable<string> fields) =>
        new("text/plain; charset=utf-8", string.Concat(fields.Select(field => $"{MusicPaths.OnOneLine(field)}\n")));
}
