using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Pictures;
using SnmpJukebox.Core.Library.Searching;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>Reading the library.</summary>
internal sealed class LibraryRoutes(Jukebox jukebox)
{
    private const int LongestSearch = 255;

    // A picture may be 32 MiB, so only a few are in memory at once.
    private static readonly SemaphoreSlim Pictures = new(4);

    private Catalogue Catalogue => jukebox.State.Catalogue;

    private BrowseIndex Index => BrowseIndex.Of(Catalogue);

    public void Map(RouteGroupBuilder api)
    {
        var routes = api.MapTag("LibraryRoutes");
        routes.MapGet("/search", Search).WithSummary("The songs that hold all the words of q, the best first.");
        routes.MapGet("/recent", RecentSongs).WithSummary("All songs, the latest to be added first.");
        routes.MapGet("/random", RandomSongs).WithSummary("Some songs by chance.");
        routes.MapGet("/songs/{id}/art", SendArtAsync)
            .Produces(StatusCodes.Status200OK, null, "image/jpeg", "image/png", "image/gif", "image/webp")
            .WithSummary("A song's cover.");
        routes.MapGet("/folders/{id}/folders", Subfolders).WithSummary("The folders within one. The top one is 0.");
        routes.MapGet("/folders/{id}/songs", FolderSongs).WithSummary("A folder's own songs.");
        routes.MapGet("/playlists", Playlists).WithSummary("The stored playlists, then the playlist files.");
        routes.MapGet("/playlists/{id}/songs", PlaylistSongs).WithSummary("A playlist's songs.");

        var groups = api.MapTag(ApiDescription.GeneralTag);
        MapSongGroups(groups, GroupKind.Artist, "artist");
        MapSongGroups(groups, GroupKind.Album, "album");
        MapSongGroups(groups, GroupKind.Genre, "genre");
        MapSongGroups(groups, GroupKind.Year, "year");
    }

    private void MapSongGroups(RouteGroupBuilder routes, GroupKind kind, string noun)
    {
        routes.MapGet($"/{noun}s", Groups).WithSummary($"The {noun}s, by name.");
        routes.MapGet($"/{noun}s/{{id}}/songs", GroupSongs).WithSummary($"The {noun}'s songs, in play order.");

        Page<GroupView> Groups([AsParameters] Paging paging) => paging.Of(Index.ByName(kind), GroupView.Of);

        Page<SongView> GroupSongs(uint id, [AsParameters] Paging paging)
        {
            var group = Catalogue.FindGroup(kind, id) ?? throw ProblemException.NotFound(noun);
            return paging.Of(group.Songs, SongView.Of);
        }
    }

    private Page<SongView> Search(string q, [AsParameters] Paging paging)
    {
        if (q.Length > LongestSearch)
        {
            throw ProblemException.Invalid($"A search is at most {LongestSearch} characters long.");
        }

        return paging.Of(jukebox.Search(new SearchQuery(q)), SongView.Of);
    }

    private Page<SongView> RecentSongs([AsParameters] Paging paging) => paging.Of(Index.NewestFirst, SongView.Of);

    private Page<SongView> RandomSongs([AsParameters] Paging paging)
    {
        var drawn = Catalogue.Songs.Shuffle().Take(paging.Limit).ToList();
        return paging.Of(drawn, row => SongView.Of(row.Song));
    }

    private Page<GroupView> Subfolders(uint id, [AsParameters] Paging paging) => paging.Of(FolderOf(id).Folders, GroupView.Of);

    private Page<SongView> FolderSongs(uint id, [AsParameters] Paging paging) => paging.Of(FolderOf(id).Songs, SongView.Of);

    private Page<PlaylistView> Playlists([AsParameters] Paging paging)
    {
        var state = jukebox.State;
        return paging.Of(state.Playlists, playlist => PlaylistView.Of(playlist, state.Catalogue));
    }

    private Page<SongView> PlaylistSongs(uint id, [AsParameters] Paging paging)
    {
        var state = jukebox.State;
        var playlist = state.FindPlaylist(id) ?? throw ProblemException.NotFound("playlist");
        return paging.Of(state.SongsOf(playlist.Songs).ToList(), SongView.Of);
    }

    private Folder FolderOf(uint id) => Index.Folders.Find(id) ?? throw ProblemException.NotFound("folder");

    private async Task SendArtAsync(uint id, HttpContext context)
    {
        await Pictures.WaitAsync(context.RequestAborted);
        try
        {
            var song = Catalogue.Find(id) ?? throw ProblemException.NotFound("song");
            var art = CoverArt.Of(song) ?? throw ProblemException.NotFound("picture");
            context.Response.Headers.CacheControl = "private, max-age=600";
            await Results.Bytes(art.Content, art.MediaType).ExecuteAsync(context);
        }
        finally
        {
            Pictures.Release();
        }
    }
}
