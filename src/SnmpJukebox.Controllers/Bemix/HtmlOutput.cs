using System.Net;
using SnmpJukebox.Controllers.Http;
using SnmpJukebox.Core.Browsing;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Controllers.Bemix;

/// <summary>output=html: pages whose links and forms give every command. All text goes through <see cref="Text"/>.</summary>
internal sealed class HtmlOutput(JukeboxState state) : IBemixOutput
{
    private static readonly string[] TransportCommands = ["play", "pause", "stop", "previous", "next"];

    /// <summary>For a change whose sender is not known. A click on the link sends it again, from our own page.</summary>
    public static Reply Confirmation(string command, string query)
    {
        var link = $"<a href=\"/{Text(command + query)}\">{Text(command + query)}</a>";
        return Page("Confirm", $"<p>Nothing has changed yet. If you meant to give this command, follow it: {link}</p>");
    }

    public Reply Players(IReadOnlyList<Player> players) => Page(
        "Players",
        List(players.Select(player => $"{Link(player.Zone.Name, "player", $"playerId={player.Id}")} {player.State}")));

    public Reply Player(Player player)
    {
        var id = $"playerId={player.Id}";
        return Page(
            player.Zone.Name,
            $"<p>It is {player.State}.</p>",
            $"<p>{string.Join(" | ", TransportCommands.Select(command => Link(command, command, id)))}</p>",
            "<h2>Queue</h2>",
            List(state.SongsOf(player.Zone.Queue).Select(song => Text(MusicPaths.Of(song)))),
            "<h2>Load a playlist</h2>",
            List(state.Playlists.Select(playlist => Link(playlist.Name, "loadList", $"{id}&playlistId={playlist.Id}"))));
    }

    public Reply Playlists() => Page(
        "Playlists",
        List(state.Playlists.Select(playlist => Link(playlist.Name, "playlist", $"playlistId={playlist.Id}"))),
        Form("create", "<label>Name <input name=\"name\" required></label> <button>create</button>"));

    public Reply Playlist(Playlist playlist, IReadOnlyList<Song> songs)
    {
        var id = $"playlistId={playlist.Id}";
        if (!playlist.IsStored)
        {
            return Page(playlist.Name, List(songs.Select(song => Text(MusicPaths.Of(song)))));
        }

        return Page(
            playlist.Name,
            List(songs.Select((song, index) => $"{Text(MusicPaths.Of(song))} {Link("remove", "remove", $"{id}&index={index}")}")),
            $"<p>{Link("delete this playlist", "delete", id)}</p>");
    }

    public Reply Folder(Folder folder)
    {
        var folders = folder.Folders.Select(inner => BrowseLink(inner.Name, inner));
        var above = folder.Parent is { } parent ? $"<p>{BrowseLink("up", parent)}</p>" : "";
        return Page(MusicPaths.Of(folder), above, List(folders), Files([.. MusicPaths.FilesIn(folder)]));
    }

    public Reply Failure(string comment) => Page("Failed", $"<p>{Text(comment)}</p>");

    private static string Text(string text) => WebUtility.HtmlEncode(text);

    private static string Link(string text, string command, string parameters = "")
    {
        var address = $"/{command}?output=html&{parameters}".TrimEnd('&');
        return $"<a href=\"{Text(address)}\">{Text(text)}</a>";
    }

    private static string BrowseLink(string text, Folder folder) =>
        Link(text, "browse", $"dir={Uri.EscapeDataString(MusicPaths.Of(folder))}");

    private static string List(IEnumerable<string> items) => $"<ul>\n{string.Concat(items.Select(item => $"<li>{item}</li>\n"))}</ul>";

    private static string Form(string command, string fields) =>
        $"<form action=\"/{command}\"><input type=\"hidden\" name=\"output\" value=\"html\">{fields}</form>";

    private static Reply Page(string title, params string[] parts) => new("text/html; charset=utf-8", $"""
        <!DOCTYPE html>
        <html lang="en">
        <meta name="viewport" content="width=device-width">
        <title>{Text(title)}</title>
        <nav>{Link("players", "players")} | {Link("playlists", "playlists")} | {Link("browse", "browse", "dir=/")}</nav>
        <h1>{Text(title)}</h1>
        {string.Join('\n', parts)}
        </html>

        """);

    private string Files(List<string> paths)
    {
        var stored = state.Playlists.FindAll(playlist => playlist.IsStored);
        if (stored.IsEmpty || paths.Count == 0)
        {
            return List(paths.Select(Text));
        }

        var options = string.Concat(stored.Select(playlist => $"<option value=\"{playlist.Id}\">{Text(playlist.Name)}</option>"));
        var files = List(paths.Select(path => $"{Text(path)} <button name=\"song\" value=\"{Text(path)}\">add</button>"));
        return Form("add", $"<label>Add to <select name=\"playlistId\">{options}</select></label>\n{files}");
    }
}
