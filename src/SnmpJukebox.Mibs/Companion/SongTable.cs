using SnmpJukebox.Mibs.Binding;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbSongTable, which augments auDbTable.</summary>
internal static class SongTable
{
    public static void Declare(Mib mib) => mib.Table(Jb.SongTable, view => view.Songs, row => row.Listed.Song.Id)
        .Column(Jb.SongTitle, row => row.Listed.Song.Tags.Title.Value)
        .Column(Jb.SongArtist, row => row.Listed.Song.Tags.Artist.Value)
        .Column(Jb.SongAlbum, row => row.Listed.Song.Tags.Album.Value)
        .Column(Jb.SongCodec, row => row.Listed.Song.Codec)
        .Column(Jb.SongPath, row => row.Listed.Song.File.ReadableBytes)
        .Column(Jb.SongAlbumId, row => row.Listed.AlbumId)
        .Column(Jb.SongArtistId, row => row.Listed.ArtistId)
        .Column(Jb.SongGenreId, row => row.Listed.GenreId)
        .Column(Jb.SongDisc, row => row.Listed.Song.Tags.Disc)
        .Column(Jb.SongMilliseconds, row => Units.Milliseconds(row.Listed.Song.Duration))
        .Column(Jb.SongAdded, row => Units.DateAndTime(row.Listed.Song.Added))
        .Column(Jb.SongPlayCount, row => row.State.PlayCounts.GetValueOrDefault(row.Listed.Song.Id));
}
