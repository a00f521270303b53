namespace SnmpJukebox.Core.Library;

/// <summary>Gathers the songs of one album title and one album artist. <see cref="Namesakes"/> tells whether those are one album.</summary>
internal static class AlbumGrouping
{
    public const string VariousArtists = "Various Artists";

    /// <returns>For each title and artist, the albums that have them.</returns>
    public static IEnumerable<Album[]> Group(List<Song> songs) => songs
        .Gather(tags => tags.Album.Value, StringComparer.Ordinal)
        .Where(spelling => spelling.Key != "")
        .GroupBy(spelling => DiscNames.Split(spelling.Key).Album, StringComparer.OrdinalIgnoreCase)
        .SelectMany(title => Split(title.Key, title.SelectMany(spelling => spelling.Value)));

    private static IEnumerable<Album[]> Split(string title, IEnumerable<Song> namesakes)
    {
        Song[] songs = [.. namesakes];
        var first = songs[0].Tags;
        if (songs.All(song => song.Tags.Artist == first.Artist && song.Tags.AlbumArtist == first.AlbumArtist))
        {
            return [Namesakes.Of(title, first.AlbumArtist is "" ? first.Artist.Value : first.AlbumArtist, songs)];
        }

        return songs.GroupBy(AlbumFolder.DirectoryOf)
            .GroupBy(directory => AlbumFolder.Of(directory.Key).Home)
            .SelectMany(home => WithAlbumArtists([.. home]))
            .GroupBy(credit => credit.Artist, credit => credit.Song, StringComparer.OrdinalIgnoreCase)
            .Select(album => Namesakes.Of(title, album.Key, [.. album]));
    }

    // With no album artist tagged, several artists in one folder are a compilation, unless
    // their track numbers clash: then they are albums of one name that share a folder.
    private static IEnumerable<(Song Song, string Artist)> WithAlbumArtists(IEnumerable<Song>[] directories)
    {
        Song[] folder = [.. directories.SelectMany(songs => songs)];
        var artists = folder.GroupBy(song => song.Tags.Artist.Value, StringComparer.OrdinalIgnoreCase).ToList();
        var isOneAlbum = !directories.Any(ArtistsClash);
        var shared = folder.Select(song => song.Tags.AlbumArtist).FirstOrDefault(artist => artist != "")
            ?? LeadOf(artists) ?? VariousArtists;
        return folder.Select(song => (song, song.Tags.AlbumArtist is not "" ? song.Tags.AlbumArtist : isOneAlbum ? shared : song.Tags.Artist.Value));
    }

    private static bool ArtistsClash(IEnumerable<Song> songs) => AlbumPlace.Repeat(songs) && songs
        .Where(song => song.Tags.Track > 0)
        .GroupBy(AlbumPlace.Of, song => song.Tags.Artist.Value)
        .Any(artists => artists.Distinct(StringComparer.OrdinalIgnoreCase).Count() > 1);

    // Guests, as in "Queen & David Bowie", make no compilation.
    private static string? LeadOf(List<IGrouping<string, Song>> artists)
    {
        var lead = artists.OrderByDescending(artist => artist.Count()).ThenBy(artist => artist.Key.Length).First().Key;
        var credited = artists.Where(artist => Spaced(artist.Key).Contains(Spaced(lead), StringComparison.OrdinalIgnoreCase)).Sum(artist => artist.Count());
        return 4 * credited >= 3 * artists.Sum(artist => artist.Count()) ? lead : null;

        static string Spaced(string name) => $" {name.Replace(',', ' ').Replace(';', ' ').Replace('/', ' ')} ";
    }
}
