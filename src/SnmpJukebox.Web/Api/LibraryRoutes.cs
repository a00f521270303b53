using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Browsing;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Pictures;
using SnmpJukebox.Core.Library.Searching;
using SnmpJukebox.Core.Playback;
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
        routes.MapGet("/folders/{id}", OneFolder).WithSummary("A folder. The top one is 0.");
        routes.MapGet("/folders/{id}/folders", Subfolders).WithSummary("The folders within one. The top one is 0.");
        routes.MapGet("/folders/{id}/songs", FolderSongs).WithSummary("A folder's own songs.");
        routes.MapGet("/playlists", Playlists).WithSummary("The stored playlists, then the playlist files.");
        routes.MapGet("/playlists/{id}", OnePlaylist).WithSummary("A playlist.");
        routes.MapGet("/playlists/{id}/songs", PlaylistSongs).WithSummary("A playlist's songs.");
        routes.MapGet("/playlists/{id}/entries", PlaylistEntries).WithSummary("A playlist's rows, with the indexes that edits need.");

        var groups = api.MapTag(ApiDescription.GeneralTag);
        MapSongGroups(groups, GroupKind.Artist, "artist");
        MapSongGroups(groups, GroupKind.Album, "album");
        MapSongGroups(groups, GroupKind.Genre, "genre");
        MapSongGroups(groups, GroupKind.Year, "year");
        groups.MapGet("/artists/{id}/albums", ArtistAlbums).WithSummary("The albums that the artist is on, the oldest first.");
        groups.MapGet("/search/artists", SearchArtists).WithSummary("The artists whose names hold all the words of q.");
        groups.MapGet("/search/albums", SearchAlbums).WithSummary("The albums whose titles and artists hold all the words of q.");
    }

    private static string Checked(string search) => search.Length <= LongestSearch
        ? search
        : throw ProblemException.Invalid($"A search is at most {LongestSearch} characters long.");

    private void MapSongGroups(RouteGroupBuilder routes, GroupKind kind, string noun)
    {
        routes.MapGet($"/{noun}s", Groups).WithSummary($"The {noun}s, by name.");
        routes.MapGet($"/{noun}s/{{id}}", OneGroup).WithSummary($"One {noun}.");
        routes.MapGet($"/{noun}s/{{id}}/songs", GroupSongs).WithSummary($"The {noun}'s songs, in play order.");

        Page<GroupView> Groups([AsParameters] Paging paging) => PageOf(paging, kind, Index.ByName(kind));

        GroupView OneGroup(uint id) => GroupView.Of(Catalogue, kind, GroupOf(kind, id));

        Page<SongView> GroupSongs(uint id, [AsParameters] Paging paging) => PageOf(paging, GroupOf(kind, id).Songs);
    }

    private Page<SongView> Search(string q, [AsParameters] Paging paging) => PageOf(paging, jukebox.Search(new SearchQuery(Checked(q))));

    private Page<GroupView> SearchArtists(string q, [AsParameters] Paging paging) =>
        PageOf(paging, GroupKind.Artist, Index.Search(GroupKind.Artist, Checked(q)));

    private Page<GroupView> SearchAlbums(string q, [AsParameters] Paging paging) =>
        PageOf(paging, GroupKind.Album, Index.Search(GroupKind.Album, Checked(q)));

    private Page<GroupView> ArtistAlbums(uint id, [AsParameters] Paging paging)
    {
        var catalogue = Catalogue;
        var albums = GroupOf(GroupKind.Artist, id).Songs
            .Select(song => catalogue.AlbumIdOf(song.Id))
            .Distinct()
            .Select(albumId => catalogue.FindGroup(GroupKind.Album, albumId))
            .OfType<SongGroup>();
        return PageOf(paging, GroupKind.Album, [.. albums]);
    }

    private Page<SongView> RecentSongs([AsParameters] Paging paging) => PageOf(paging, Index.NewestFirst);

    private Page<SongView> RandomSongs([AsParameters] Paging paging)
    {
        var drawn = Catalogue.Songs.Shuffle().Take(paging.Limit);
        return PageOf(paging, [.. drawn.Select(row => row.Song)]);
    }

    private GroupView OneFolder(uint id) => GroupView.Of(Catalogue, FolderOf(id));

    private Page<GroupView> Subfolders(uint id, [AsParameters] Paging paging) =>
        paging.Of(FolderOf(id).Folders, folder => GroupView.Of(Catalogue, folder));

    private Page<SongView> FolderSongs(uint id, [AsParameters] Paging paging) => PageOf(paging, FolderOf(id).Songs);

    private Page<PlaylistView> Playlists([AsParameters] Paging paging)
    {
        var state = jukebox.State;
        return paging.Of(state.Playlists, playlist => PlaylistView.Of(playlist, state));
    }

    private PlaylistView OnePlaylist(uint id) => PlaylistView.Of(PlaylistOf(id), jukebox.State);

    private Page<SongView> PlaylistSongs(uint id, [AsParameters] Paging paging) =>
        PageOf(paging, [.. jukebox.State.SongsOf(PlaylistOf(id).Songs)]);

    private Page<PlaylistEntryView> PlaylistEntries(uint id, [AsParameters] Paging paging)
    {
        var entries = PlaylistOf(id).Songs.Entries;
        return paging.Of(entries.Count, ViewAt);

        PlaylistEntryView ViewAt(int place) => new(entries[place].Index, place + 1, SongView.Of(jukebox.State, entries[place].SongId));
    }

    private Page<SongView> PageOf(Paging paging, IReadOnlyList<Song> songs) => paging.Of(songs, song => SongView.Of(Catalogue, song));

    private Page<GroupView> PageOf(Paging paging, GroupKind kind, IReadOnlyList<SongGroup> groups) =>
        paging.Of(groups, group => GroupView.Of(Catalogue, kind, group));

    private SongGroup GroupOf(GroupKind kind, uint id) => Catalogue.FindGroup(kind, id) ?? throw ProblemException.NotFound(EnumWords.Of(kind));

    private Playlist PlaylistOf(uint id) => jukebox.State.FindPlaylist(id) ?? throw ProblemException.NotFound("playlist");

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
