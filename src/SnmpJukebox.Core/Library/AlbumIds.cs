using System.Globalization;

namespace SnmpJukebox.Core.Library;

/// <summary>
/// An album's id goes by its title and artist. Once several albums have shared those, each id follows the songs that it was
/// last given to, since songs keep their ids through moves and retagging. Its key then has their ids as a third line.
/// </summary>
internal sealed class AlbumIds(GroupIds ids)
{
    private readonly Dictionary<string, SortedList<uint, uint[]>> _songsOfNamesakes = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>False for a key that lists no songs.</summary>
    public bool TryLoad(GroupId row)
    {
        if (row.Key.AsSpan().Count('\n') != 2)
        {
            return false;
        }

        var end = row.Key.LastIndexOf('\n');
        var songs = row.Key[(end + 1)..].Split(' ');
        HoldersOf(row.Key[..end])[row.Id] = Array.ConvertAll(songs, song => uint.TryParse(song, CultureInfo.InvariantCulture, out var id) ? id : 0);
        return true;
    }

    /// <param name="namesakes">All the albums of one title and artist.</param>
    public uint[] Of(Album[] namesakes)
    {
        var name = $"{namesakes[0].Title}\n{namesakes[0].Artist}";
        if (namesakes.Length == 1 && !_songsOfNamesakes.ContainsKey(name))
        {
            return [ids.Of(GroupKind.Album, name)];
        }

        var holders = HoldersOf(name);
        var songs = Array.ConvertAll(namesakes, album => album.Songs.Select(song => song.Id).Order().ToArray());
        var albumIds = FollowSongs(holders, songs);

        // The id that the name had alone goes to the album that has been in the library longest.
        foreach (var album in Enumerable.Range(0, songs.Length).OrderBy(album => songs[album][0]))
        {
            if (albumIds[album] == 0)
            {
                albumIds[album] = ids.Take(GroupKind.Album, name);
            }

            if (!holders.TryGetValue(albumIds[album], out var stored) || !stored.SequenceEqual(songs[album]))
            {
                holders[albumIds[album]] = songs[album];
                ids.Unsaved.Add(new GroupId(GroupKind.Album, $"{name}\n{string.Join(' ', songs[album])}", albumIds[album]));
            }
        }

        return albumIds;
    }

    // Each id, the oldest first, goes to the album that has most of its songs. An album that gets none is left at 0.
    private static uint[] FollowSongs(SortedList<uint, uint[]> holders, uint[][] songsOfAlbums)
    {
        var albumOfSong = songsOfAlbums
            .SelectMany((songs, album) => songs.Select(song => KeyValuePair.Create(song, album)))
            .ToDictionary();
        var albumIds = new uint[songsOfAlbums.Length];
        foreach (var (id, songs) in holders)
        {
            var shares = songs
                .Where(albumOfSong.ContainsKey)
                .CountBy(song => albumOfSong[song])
                .Where(share => albumIds[share.Key] == 0)
                .ToList();
            if (shares.Count > 0)
            {
                albumIds[shares.MaxBy(share => share.Value).Key] = id;
            }
        }

        return albumIds;
    }

    private SortedList<uint, uint[]> HoldersOf(string name)
    {
        _songsOfNamesakes.TryAdd(name, []);
        return _songsOfNamesakes[name];
    }
}
