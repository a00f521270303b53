using SnmpJukebox.Core.Browsing;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>The library's lists at one moment. An unknown id has an empty one.</summary>
internal sealed class LibraryLists(Panel panel)
{
    // A decade's id is its first year with a 1 in front.
    private const uint DecadeBase = 10_000;

    private readonly JukeboxState _state = panel.State;

    public Listing Albums => AlbumsListing(Index.ByName(GroupKind.Album));

    public Listing Artists =>
        Groups(GroupKind.Artist, artist => [artist.Id, Reply.Cut(artist.Name, 255), Discography.AlbumsOf(artist).Length]);

    public Listing Genres =>
        Groups(GroupKind.Genre, genre => [genre.Id, Reply.Cut(genre.Name, 100), Discography.AlbumsOf(genre).Length, 0]);

    public Listing Periods => Listing.Of([.. AllPeriods()], period => period.Songs.Name, period => PeriodRow(period.Id, period.Songs));

    public Listing Playlists => Listing.Of(PlaylistsByName, playlist => playlist.Name, playlist =>
    {
        var length = LengthOf(playlist);
        return [playlist.Id, Reply.Cut(playlist.Name, 255), .. Reply.Length(length), playlist.Songs.Entries.Count];
    });

    public Playlist[] PlaylistsByName =>
        [.. _state.Playlists.OrderBy(playlist => new TagText(playlist.Name).Ascii, StringComparer.OrdinalIgnoreCase)];

    private Catalogue Catalogue => _state.Catalogue;

    private BrowseIndex Index => BrowseIndex.Of(Catalogue);

    private Discography Discography => Index.Discography;

    public TimeSpan LengthOf(Playlist playlist) => TimeSpan.FromSeconds(Index.EndsIn(playlist.Songs).LastOrDefault());

    public Listing AlbumsOf(GroupKind kind, uint id) => AlbumsOf(Catalogue.FindGroup(kind, id));

    public Listing AlbumsOfPeriod(uint id) => AlbumsOf(AllPeriods().FirstOrDefault(period => period.Id == id).Songs);

    public Listing TracksOfAlbum(uint id) =>
        Listing.Of(Catalogue.FindGroup(GroupKind.Album, id)?.Songs ?? [], song => song.Tags.Title.Value, song =>
        {
            var track = new Track(song.Id, Catalogue);
            return [track.Id, track.ShortTitle, track.Number, .. Reply.Length(track.Duration), ZonesOf(track)];
        });

    public Listing TracksOfPlaylist(uint id)
    {
        var entries = _state.FindPlaylist(id)?.Songs.Entries ?? [];
        return new Listing(entries.Count, place => TrackAt(place).Title, place =>
        {
            var track = TrackAt(place);
            return [track.Id, track.ShortTitle, place, .. track.Details, ZonesOf(track)];
        });

        Track TrackAt(int place) => new(entries[place].SongId, Catalogue);
    }

    /// <summary>One row, or none. It ends with the genre, and with styles and flags, which no album has.</summary>
    public object[][] DetailsOfAlbum(uint id) => Catalogue.FindGroup(GroupKind.Album, id) is { } album
        ? [[.. AlbumRow(album), Reply.Cut(album.Songs[0].Tags.Genre.Value, 100), "", ""]]
        : [];

    private Listing Groups(GroupKind kind, Func<SongGroup, object[]> row) => Listing.Of(Index.ByName(kind), BrowseIndex.FilingName, row);

    private Listing AlbumsOf(SongGroup? group) => group is null ? Listing.Empty : AlbumsListing(Discography.AlbumsOf(group));

    private Listing AlbumsListing(SongGroup[] albums) => Listing.Of(albums, BrowseIndex.FilingName, AlbumRow);

    private object[] AlbumRow(SongGroup album) =>
    [
        album.Id,
        Reply.Cut(album.Name, 100),
        Discography.ArtistOf(album)?.Id ?? 0,
        Reply.Cut(album.Detail, 255),
        album.Songs[0].Tags.Year,
        album.Songs.Count,
    ];

    private object[] PeriodRow(uint id, SongGroup period) =>
        [id, period.Name, Discography.AlbumsOf(period).Length, period.Songs.Count, .. Reply.Length(period.Duration)];

    // Each decade, and then its years.
    private IEnumerable<(uint Id, SongGroup Songs)> AllPeriods()
    {
        foreach (var decade in Discography.Decades)
        {
            yield return (DecadeBase + decade.Id, decade);
            foreach (var year in Catalogue.Groups(GroupKind.Year).Where(year => year.Id / 10 == decade.Id / 10))
            {
                yield return (year.Id, year);
            }
        }
    }

    // Those that play it.
    private object[] ZonesOf(Track track) => [.. panel.Zones
        .Where(zone => _state.Zones[zone.Index] is { State: not PlayState.Stopped, Queue.Playing: { } entry } && entry.SongId == track.Id)
        .Select(zone => zone.Number)];
}
