using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Browsing;

/// <summary>Which albums each artist, genre, year and decade has songs on.</summary>
internal sealed class Discography
{
    private readonly Dictionary<SongGroup, SongGroup[]> _albums = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, SongGroup> _artistsByName = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="albums">The catalogue's, in the order that each list is to have.</param>
    public Discography(Catalogue catalogue, SongGroup[] albums)
    {
        var artists = catalogue.Groups(GroupKind.Artist);
        var years = catalogue.Groups(GroupKind.Year);
        Decades = [.. years.GroupBy(year => year.Id / 10 * 10).Select(DecadeOf)];
        foreach (var artist in artists)
        {
            _artistsByName.TryAdd(artist.Name, artist);
        }

        var places = albums.Index().ToDictionary(album => album.Item.Id, album => album.Index);
        foreach (var group in artists.Concat(catalogue.Groups(GroupKind.Genre)).Concat(years).Concat(Decades))
        {
            var ids = group.Songs.Select(song => catalogue.AlbumIdOf(song.Id)).Distinct();
            _albums[group] = [.. ids.Where(places.ContainsKey).Select(id => places[id]).Order().Select(place => albums[place])];
        }
    }

    /// <summary>The oldest first. An id is the decade's first year, and a name is like "1980s".</summary>
    public IReadOnlyList<SongGroup> Decades { get; }

    public SongGroup[] AlbumsOf(SongGroup group) => _albums.GetValueOrDefault(group, []);

    /// <summary>The first that it is credited to. Null for a name that no song has, such as "Various Artists".</summary>
    public SongGroup? ArtistOf(SongGroup album) =>
        NameList.Split(album.Detail).Select(_artistsByName.GetValueOrDefault).FirstOrDefault(artist => artist is not null);

    private static SongGroup DecadeOf(IGrouping<uint, SongGroup> years) =>
        new(years.Key, $"{years.Key}s", [.. years.SelectMany(year => year.Songs)]);
}
