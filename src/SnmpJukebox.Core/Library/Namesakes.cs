namespace SnmpJukebox.Core.Library;

/// <summary>
/// Tells apart the albums that share a title and an artist. The songs are cut into sections in which no place is taken twice,
/// and those that belong together are joined again: first within an album's folder, then across the library.
/// </summary>
internal static class Namesakes
{
    // Keeps the work linear where thousands of folders have one title, such as "Unknown Album".
    private const int MostCompared = 32;

    public static Album[] Of(string title, string artist, Song[] songs)
    {
        var rise = AlbumPlace.Rise(songs);
        if (!rise)
        {
            AlbumPlace.Sort(songs);
            rise = AlbumPlace.Rise(songs);
        }

        if (rise && (AreOneNumberedRelease(songs) || AreInOneDirectory(songs)))
        {
            return [new Album(title, artist, songs)];
        }

        var sections = songs
            .GroupBy(AlbumFolder.DirectoryOf)
            .OrderBy(directory => AlbumSections.NaturalOrderOf(directory.Key), StringComparer.Ordinal)
            .SelectMany(directory => AlbumSections.Of([.. directory]).Select(section => new AlbumDraft(directory.Key, section)))
            .OrderBy(section => section.Folder.Home.Length)
            .ThenBy(section => section.Folder.IsBonus);
        var inFolders = Join(sections, (album, section) => album.TakesNeighbour(section, title));
        var albums = Join(inFolders, (album, other) => album.TakesStray(other));
        return [.. albums.Select(album => new Album(title, artist, album.InOrder()))];
    }

    private static List<AlbumDraft> Join(IEnumerable<AlbumDraft> parts, Func<AlbumDraft, AlbumDraft, bool> takes)
    {
        List<AlbumDraft> albums = [];
        foreach (var part in parts)
        {
            var album = albums.TakeLast(MostCompared).Where(album => takes(album, part)).MaxBy(part.LikenessTo);
            if (album is null)
            {
                albums.Add(part);
            }
            else
            {
                album.Add(part);
            }
        }

        return albums;
    }

    // A bonus track with no number, or with no side on a record that has sides, would come first by its place.
    private static bool AreOneNumberedRelease(Song[] songs)
    {
        if (songs[0].Tags.Track == 0 || songs[^1].Tags.Shared.Side != 0)
        {
            return false;
        }

        var first = songs[0].Tags.Shared;
        return Array.TrueForAll(songs, song => song.Tags.Year == first.Year && song.Tags.Shared.ReleaseId == first.ReleaseId);
    }

    private static bool AreInOneDirectory(Song[] songs)
    {
        var first = songs[0].File;
        return Array.TrueForAll(songs, song => song.File.Folder == first.Folder && DirectoryOf(song.File).SequenceEqual(DirectoryOf(first)));

        static ReadOnlySpan<byte> DirectoryOf(MusicFile file) => file.Utf8Path.AsSpan(0, file.Utf8Path.AsSpan().LastIndexOf((byte)'/') + 1);
    }
}
