using SnmpJukebox.Core.Browsing;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Playlists;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Web.Api;

/// <param name="Track">0 if it is unknown. So are disc, albumId and artistId.</param>
/// <param name="Side">Of a record, such as "B", or empty.</param>
/// <param name="Cover">The song whose picture stands for this one: the first of its album, so that an album needs one thumbnail.</param>
internal sealed record SongView(
    uint Id, string Title, string Artist, string Album, double Length, int Track, int Disc, string Side, uint Cover, uint AlbumId, uint ArtistId)
{
    public static SongView Of(Catalogue catalogue, Song song)
    {
        var listed = catalogue.FindListed(song.Id) ?? new ListedSong(song);
        return new SongView(
            Id: song.Id,
            Title: song.Tags.Title.Value,
            Artist: song.Tags.Artist.Value,
            Album: song.Tags.Album.Value,
            Length: song.Duration.TotalSeconds,
            Track: song.Tags.Track,
            Disc: song.Tags.Disc,
            Side: DiscNames.LettersOfSide(song.Tags.Shared.Side),
            Cover: CoverOf(catalogue, song),
            AlbumId: listed.AlbumId,
            ArtistId: listed.ArtistId);
    }

    /// <summary>Null while its file is away.</summary>
    public static SongView? Of(JukeboxState state, uint? id)
    {
        if (id is null)
        {
            return null;
        }

        return state.Catalogue.Find(id.Value) is { } song ? Of(state.Catalogue, song) : null;
    }

    /// <summary>0 for no song.</summary>
    public static uint CoverOf(Catalogue catalogue, Song? song)
    {
        if (song is null)
        {
            return 0;
        }

        var albumId = catalogue.AlbumIdOf(song.Id);
        return catalogue.FindGroup(GroupKind.Album, albumId)?.Songs[0].Id ?? song.Id;
    }
}

/// <param name="Detail">An album's artist.</param>
/// <param name="Cover">The song whose picture stands for it, or 0.</param>
/// <param name="Year">An album's, or 0.</param>
/// <param name="Discs">How many an album has, or 0.</param>
/// <param name="Parent">The folder that holds a folder, or null.</param>
internal sealed record GroupView(
    uint Id, string Name, string Detail, int Songs, uint Cover, double Length, int Year, int Discs, uint? Parent)
{
    public static GroupView Of(Catalogue catalogue, GroupKind kind, SongGroup group)
    {
        var isAlbum = kind == GroupKind.Album;
        return new GroupView(
            Id: group.Id,
            Name: group.Name,
            Detail: group.Detail,
            Songs: group.Songs.Count,
            Cover: SongView.CoverOf(catalogue, group.Songs[0]),
            Length: group.Duration.TotalSeconds,
            Year: isAlbum ? group.Songs[0].Tags.Year : 0,
            Discs: isAlbum ? group.Songs.DistinctBy(song => Math.Max(1, song.Tags.Disc)).Count() : 0,
            Parent: null);
    }

    public static GroupView Of(Catalogue catalogue, Folder folder) => new(
        Id: folder.Id,
        Name: folder.Name,
        Detail: "",
        Songs: folder.SongsWithin,
        Cover: SongView.CoverOf(catalogue, folder.AllSongs().FirstOrDefault()),
        Length: folder.DurationWithin.TotalSeconds,
        Year: 0,
        Discs: 0,
        Parent: folder.Parent?.Id);
}

/// <param name="Detail">Its file, if it has one.</param>
/// <param name="Unmatched">How many lines of that file match no song.</param>
/// <param name="Cover">The song whose picture stands for it, or 0.</param>
internal sealed record PlaylistView(uint Id, string Name, string Detail, int Songs, int Unmatched, uint Cover, double Length)
{
    public static PlaylistView Of(Playlist playlist, JukeboxState state) => new(
        Id: playlist.Id,
        Name: playlist.Name,
        Detail: playlist.Path ?? "",
        Songs: playlist.Songs.Entries.Count,
        Unmatched: PlaylistSongs.CountUnmatched(state.Catalogue, playlist.Id),
        Cover: SongView.CoverOf(state.Catalogue, state.SongsOf(playlist.Songs).FirstOrDefault()),
        Length: BrowseIndex.Of(state.Catalogue).EndsIn(playlist.Songs).LastOrDefault());
}

/// <param name="Position">From 1.</param>
/// <param name="Song">Null while its file is away.</param>
internal sealed record PlaylistEntryView(uint Index, int Position, SongView? Song);
