using SnmpJukebox.Core;
using SnmpJukebox.Core.Browsing;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Searching;

namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>The artists, albums, genres and tracks whose own names hold a text, in that order.</summary>
internal static class SearchResults
{
    public static Listing Of(string text, Jukebox jukebox)
    {
        var catalogue = jukebox.State.Catalogue;
        var index = BrowseIndex.Of(catalogue);
        var words = new SearchQuery(SearchQuery.Fold(text)).Words;

        // The index also finds an album by its artist.
        var albums = index.Search(GroupKind.Album, text).Where(album => words.All(SearchQuery.Fold(album.Name).Contains));
        Match[] matches =
        [
            .. index.Search(GroupKind.Artist, text).Select(artist => new Match("ARTIST", artist.Id, artist.Name)),
            .. albums.Select(album => new Match("ALBUM", album.Id, album.Name, Reply.Cut(album.Detail, 255))),
            .. index.Search(GroupKind.Genre, text).Select(genre => new Match("GENRE", genre.Id, genre.Name)),
            .. jukebox.Search(new SearchQuery(text, SearchField.Title)).Select(song => MatchOf(new Track(song.Id, catalogue))),
        ];
        return Listing.Of(matches, match => match.Name, match => match.Row);
    }

    private static Match MatchOf(Track track) => new("TRACK", track.Id, track.Title, track.AlbumTitle, track.AlbumArtist);

    private sealed record Match(string Type, uint Id, string Name, string First = "", string Second = "")
    {
        public object[] Row => [Type, Id, Reply.Cut(Name, 512), First, Second];
    }
}
