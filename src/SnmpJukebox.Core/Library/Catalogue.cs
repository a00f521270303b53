using System.Globalization;

namespace SnmpJukebox.Core.Library;

/// <summary>A song, with what is known of it only in the company of the others. An id is 0 where it has no such group.</summary>
/// <param name="DiscId">The CDDB id in eight hex digits; empty for a song on no album.</param>
/// <param name="ArtistId">Of the first, if it has several. So is <paramref name="GenreId"/>.</param>
public readonly record struct ListedSong(Song Song, string DiscId = "", uint AlbumId = 0, uint ArtistId = 0, uint GenreId = 0);

/// <summary>The songs that can be played now. Immutable: a scan makes a new one.</summary>
public sealed class Catalogue
{
    public const int MostSongs = 1_000_000;

    private readonly uint[] _ids;
    private readonly ListedSong[] _songs;
    private readonly Dictionary<uint, Song> _images;
    private readonly Dictionary<GroupKind, SongGroup[]> _groups = [];
    private readonly Dictionary<uint, uint> _genreSuccessors;

    /// <param name="songs">In order of id.</param>
    /// <param name="images">Files whose tracks are listed in their place. They are only found by id, for the lists that hold one.</param>
    internal Catalogue(List<Song> songs, IEnumerable<Song> images, GroupIds ids, IEnumerable<SongGroup> playlistFiles)
    {
        _images = images.ToDictionary(image => image.Id);
        (_ids, _songs) = (new uint[songs.Count], new ListedSong[songs.Count]);
        for (var place = 0; place < songs.Count; place++)
        {
            (_ids[place], _songs[place]) = (songs[place].Id, new ListedSong(songs[place]));
            Duration += songs[place].Duration;
        }

        Add(GroupKind.Album, AlbumGrouping.Group(songs).SelectMany(namesakes => namesakes.Zip(ids.Albums.Of(namesakes), AddAlbum)));
        Add(GroupKind.PlaylistFile, playlistFiles);

        // The other groups play album by album, the oldest first.
        List<Song> inOrder = [.. Groups(GroupKind.Album).OrderBy(album => album.Songs[0].Tags.Year).SelectMany(album => album.Songs), .. songs.Where(song => song.Tags.Album.IsEmpty)];
        Add(GroupKind.Year, inOrder.Gather(tags => tags.Year, EqualityComparer<int>.Default).Where(year => year.Key > 0)
            .Select(year => new SongGroup((uint)year.Key, year.Key.ToString(CultureInfo.InvariantCulture), year.Value.ToArray())));

        var artists = new NamedGroups(GroupKind.Artist, inOrder, ids);
        var genres = new NamedGroups(GroupKind.Genre, inOrder, ids);
        Add(GroupKind.Artist, artists.Groups);
        Add(GroupKind.Genre, genres.Groups);
        _genreSuccessors = genres.Successors(ids);
        for (var place = 0; place < inOrder.Count; place++)
        {
            ref var row = ref RowOf(inOrder[place]);
            row = row with { ArtistId = artists.FirstIdAt(place), GenreId = genres.FirstIdAt(place) };
        }
    }

    /// <summary>In order of id.</summary>
    public IReadOnlyList<ListedSong> Songs => _songs;

    public TimeSpan Duration { get; }

    /// <summary>In order of id.</summary>
    public IReadOnlyList<SongGroup> Groups(GroupKind kind) => _groups[kind];

    /// <summary>A zone may hold the id of a genre that has since been split or respelled. That finds the one that has its songs.</summary>
    public SongGroup? FindGroup(GroupKind kind, uint id)
    {
        var listedId = kind == GroupKind.Genre ? ListedGenreId(id) : id;
        return Groups(kind).WithId(listedId, group => group.Id);
    }

    public Song? Find(uint id) => FindListed(id)?.Song;

    public ListedSong? FindListed(uint id)
    {
        var place = PlaceOf(id);
        if (place >= 0)
        {
            return _songs[place];
        }

        return _images.TryGetValue(id, out var image) ? new ListedSong(image) : null;
    }

    /// <summary>0 for a song that is on no album, or is not listed.</summary>
    internal uint AlbumIdOf(uint songId) => FindListed(songId)?.AlbumId ?? 0;

    internal uint ListedGenreId(uint id) => _genreSuccessors.GetValueOrDefault(id, id);

    internal bool Contains(uint id) => PlaceOf(id) >= 0 || _images.ContainsKey(id);

    private ref ListedSong RowOf(Song song) => ref _songs[PlaceOf(song.Id)];

    // Ids start at 1 and rise, so a song lies before its id by no more than the number of ids that are not listed.
    private int PlaceOf(uint id)
    {
        var end = (int)Math.Min(id, _ids.Length);
        var start = _ids is [.., var last] ? (int)Math.Clamp(id - 1L - (last - _ids.Length), 0, end) : 0;
        return Array.BinarySearch(_ids, start, end - start, id);
    }

    private void Add(GroupKind kind, IEnumerable<SongGroup> groups) => _groups[kind] = [.. groups.OrderBy(group => group.Id)];

    private SongGroup AddAlbum(Album album, uint id)
    {
        foreach (var disc in album.Discs())
        {
            var discId = Cddb.IdOf(disc);
            Array.ForEach(disc, song => RowOf(song) = new ListedSong(song, discId, id));
        }

        var sortName = Array.Find(album.Songs, song => song.Tags.Shared.AlbumSort != "")?.Tags.Shared.AlbumSort ?? "";
        return new SongGroup(id, album.Title, album.Songs) { Detail = album.Artist, SortName = sortName };
    }
}
