using System.Globalization;

namespace SnmpJukebox.Core.Library;

/// <summary>A song, with what is known of it only in the company of the others. An id is 0 where it has no such group.</summary>
/// <param name="DiscId">The CDDB id in eight hex digits; empty for a song on no album.</param>
public readonly record struct ListedSong(Song Song, string DiscId = "", uint AlbumId = 0, uint ArtistId = 0, uint GenreId = 0);

/// <summary>The songs that can be played now. Immutable: a scan makes a new one.</summary>
public sealed class Catalogue
{
    public const int MostSongs = 1_000_000;

    private readonly uint[] _ids;
    private readonly ListedSong[] _songs;
    private readonly Dictionary<uint, Song> _images;
    private readonly Dictionary<GroupKind, SongGroup[]> _groups = [];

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

        Add(GroupKind.Album, AlbumGrouping.Group(songs).Select(album => AddAlbum(album, ids)));
        Add(GroupKind.PlaylistFile, playlistFiles);

        // The other groups play album by album, the oldest first.
        List<Song> inOrder = [.. Groups(GroupKind.Album).OrderBy(album => album.Songs[0].Tags.Year).SelectMany(album => album.Songs), .. songs.Where(song => song.Tags.Album.IsEmpty)];
        Add(GroupKind.Year, inOrder.Gather(tags => tags.Year, EqualityComparer<int>.Default).Where(year => year.Key > 0)
            .Select(year => new SongGroup((uint)year.Key, year.Key.ToString(CultureInfo.InvariantCulture), year.Value.ToArray())));
        AddByName(GroupKind.Artist, inOrder, ids, tags => tags.Artist.Value);
        AddByName(GroupKind.Genre, inOrder, ids, tags => tags.Genre.Value);
    }

    /// <summary>In order of id.</summary>
    public IReadOnlyList<ListedSong> Songs => _songs;

    public TimeSpan Duration { get; }

    /// <summary>In order of id.</summary>
    public IReadOnlyList<SongGroup> Groups(GroupKind kind) => _groups[kind];

    public SongGroup? FindGroup(GroupKind kind, uint id) => Groups(kind).WithId(id, group => group.Id);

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

    private SongGroup AddAlbum(Album album, GroupIds ids)
    {
        var id = ids.Of(GroupKind.Album, $"{album.Title}\n{album.Artist}");
        foreach (var disc in album.Discs())
        {
            var discId = Cddb.IdOf(disc);
            Array.ForEach(disc, song => RowOf(song) = new ListedSong(song, discId, id));
        }

        return new SongGroup(id, album.Title, album.Songs) { Detail = album.Artist };
    }

    private void AddByName(GroupKind kind, List<Song> songs, GroupIds ids, Func<SharedTags, string> nameOf)
    {
        Add(kind, songs.Gather(nameOf, StringComparer.OrdinalIgnoreCase).Where(named => named.Key != "").Select(named => new SongGroup(ids.Of(kind, named.Key), named.Key, named.Value.ToArray())));
        foreach (var group in Groups(kind))
        {
            foreach (var song in group.Songs)
            {
                ref var row = ref RowOf(song);
                row = kind == GroupKind.Artist ? row with { ArtistId = group.Id } : row with { GenreId = group.Id };
            }
        }
    }
}
