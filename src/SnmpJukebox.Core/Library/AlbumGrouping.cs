namespace SnmpJukebox.Core.Library;

/// <summary>Decides which songs make one album: those of one album title and one album artist.</summary>
internal static class AlbumGrouping
{
    public const string VariousArtists = "Various Artists";

    public static IEnumerable<Album> Group(List<Song> songs) => songs
        .Gather(tags => tags.Album.Value, StringComparer.Ordinal)
        .Where(spelling => spelling.Key != "")
        .GroupBy(spelling => DiscNames.Split(spelling.Key).Album, StringComparer.OrdinalIgnoreCase)
        .SelectMany(title => Split(title.Key, title.SelectMany(spelling => spelling.Value)));

    public static bool RepeatsTrack(IEnumerable<Song> songs)
    {
        HashSet<(int, int)> seen = [];
        return songs.Any(song => song.Tags.Track > 0 && !seen.Add((song.Tags.Disc, song.Tags.Track)));
    }

    private static IEnumerable<Album> Split(string title, IEnumerable<Song> namesakes)
    {
        Song[] songs = [.. namesakes];
        var first = songs[0].Tags;
        if (songs.All(song => song.Tags.Artist == first.Artist && song.Tags.AlbumArtist == first.AlbumArtist))
        {
            return [Create(title, first.AlbumArtist is "" ? first.Artist.Value : first.AlbumArtist, songs)];
        }

        return songs.GroupBy(song => (song.File.Folder, DiscNames.AlbumFolder(song.File.Path)))
            .SelectMany(folder => WithAlbumArtists([.. folder]))
            .GroupBy(credit => credit.Artist, credit => credit.Song, StringComparer.OrdinalIgnoreCase)
            .Select(album => Create(title, album.Key, [.. album]));
    }

    // With no album artist tagged, several artists in one folder are a compilation, unless
    // their track numbers clash: then they are albums of one name that share a folder.
    private static IEnumerable<(Song Song, string Artist)> WithAlbumArtists(Song[] folder)
    {
        var artists = folder.GroupBy(song => song.Tags.Artist.Value, StringComparer.OrdinalIgnoreCase).ToList();
        var isOneAlbum = !RepeatsTrack(artists.SelectMany(artist => artist.DistinctBy(song => (song.Tags.Disc, song.Tags.Track))));
        var shared = folder.Select(song => song.Tags.AlbumArtist).FirstOrDefault(artist => artist != "")
            ?? LeadOf(artists) ?? VariousArtists;
        return folder.Select(song => (song, song.Tags.AlbumArtist is not "" ? song.Tags.AlbumArtist : isOneAlbum ? shared : song.Tags.Artist.Value));
    }

    // Guests, as in "Queen & David Bowie", make no compilation.
    private static string? LeadOf(List<IGrouping<string, Song>> artists)
    {
        var lead = artists.OrderByDescending(artist => artist.Count()).ThenBy(artist => artist.Key.Length).First().Key;
        var credited = artists.Where(artist => Spaced(artist.Key).Contains(Spaced(lead), StringComparison.OrdinalIgnoreCase)).Sum(artist => artist.Count());
        return 4 * credited >= 3 * artists.Sum(artist => artist.Count()) ? lead : null;

        static string Spaced(string name) => $" {name.Replace(',', ' ').Replace(';', ' ').Replace('/', ' ')} ";
    }

    private static Album Create(string title, string artist, Song[] songs)
    {
        Array.Sort(songs, (left, right) => Place(left).CompareTo(Place(right)) is not 0 and var order
            ? order
            : left.File.ComparePath(right.File));
        return new Album(title, artist, songs);

        static (int, int) Place(Song song) => (Math.Max(1, song.Tags.Disc), song.Tags.Track);
    }
}
