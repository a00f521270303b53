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

    private Shelves Shelves => Shelves.Of(Catalogue);

    public void Map(RouteGroupBuilder api)
    {
        api.MapGet("/search", Search).WithSummary("The songs that hold all the words of q, the best first.");
        api.MapGet("/recent", ([AsParameters] Paging paging) => paging.Of(Shelves.NewestFirst, SongView.Of)).WithSummary("All songs, the latest to be added first.");
        api.MapGet("/random", Draw).WithSummary("Some songs by chance.");
        api.MapGet("/songs/{id}/art", SendArtAsync).Produces(StatusCodes.Status200OK, null, "image/jpeg", "image/png", "image/gif", "image/webp").WithSummary("A song's cover.");
        api.MapGet("/folders/{id}/folders", (uint id, [AsParameters] Paging paging) => paging.Of(FolderOf(id).Folders, folder => new GroupView(folder.Id, folder.Name, "", folder.SongsWithin)))
            .WithSummary("The folders within one. The top one is 0.");
        api.MapGet("/folders/{id}/songs", (uint id, [AsParameters] Paging paging) => paging.Of(FolderOf(id).Songs, SongView.Of)).WithSummary("A folder's own songs.");
        api.MapGet("/playlists", ([AsParameters] Paging paging) => paging.Of(jukebox.State.Playlists, list => new GroupView(list.Id, list.Name, list.Path ?? "", list.Songs.Entries.Count)))
            .WithSummary("The stored playlists, then the playlist files.");
        api.MapGet("/playlists/{id}/songs", PlaylistSongs).WithSummary("A playlist's songs.");
        foreach (var kind in (GroupKind[])[GroupKind.Artist, GroupKind.Album, GroupKind.Genre, GroupKind.Year])
        {
            var name = $"{kind}".ToLowerInvariant();
            api.MapGet($"/{name}s", ([AsParameters] Paging paging) => paging.Of(Shelves.ByName(kind), group => new GroupView(group.Id, group.Name, group.Detail, group.Songs.Count)))
                .WithSummary($"The {name}s, by name.");
            api.MapGet($"/{name}s/{{id}}/songs", (uint id, [AsParameters] Paging paging) => paging.Of((Catalogue.FindGroup(kind, id) ?? throw ProblemException.NotFound(name)).Songs, SongView.Of))
                .WithSummary($"The {name}'s songs, in play order.");
        }
    }

    private Page<SongView> Search(string q, [AsParameters] Paging paging) =>
        q.Length <= LongestSearch ? paging.Of(jukebox.Search(new SearchQuery(q)), SongView.Of) : throw ProblemException.Invalid($"A search is at most {LongestSearch} characters long.");

    private Page<SongView> Draw([AsParameters] Paging paging) => paging.Of([.. Catalogue.Songs.Shuffle().Take(paging.Limit)], (ListedSong row) => SongView.Of(row.Song));

    private Page<SongView> PlaylistSongs(uint id, [AsParameters] Paging paging) =>
        paging.Of<Song, SongView>([.. jukebox.State.SongsOf((jukebox.State.FindPlaylist(id) ?? throw ProblemException.NotFound("playlist")).Songs)], SongView.Of);

    private Folder FolderOf(uint id) => Shelves.Folders.Find(id) ?? throw ProblemException.NotFound("folder");

    private async Task SendArtAsync(uint id, HttpContext context)
    {
        await Pictures.WaitAsync(context.RequestAborted);
        try
        {
            var art = CoverArt.Of(Catalogue.Find(id) ?? throw ProblemException.NotFound("song")) ?? throw ProblemException.NotFound("picture");
            context.Response.Headers.CacheControl = "private, max-age=600";
            await Results.Bytes(art.Content, art.MediaType).ExecuteAsync(context);
        }
        finally
        {
            Pictures.Release();
        }
    }
}
