using SnmpJukebox.Core.Library;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbAlbumTable, jbArtistTable, jbGenreTable and jbYearTable, each with the table of its songs.</summary>
internal static class GroupTables
{
    public static void Declare(Mib mib)
    {
        Groups(GroupKind.Album, Jb.AlbumTable, Jb.AlbumName, Jb.AlbumSongCount, Jb.AlbumSeconds)
            .Column(Jb.AlbumArtist, album => album.Detail);
        Groups(GroupKind.Artist, Jb.ArtistTable, Jb.ArtistName, Jb.ArtistSongCount, Jb.ArtistSeconds);
        Groups(GroupKind.Genre, Jb.GenreTable, Jb.GenreName, Jb.GenreSongCount, Jb.GenreSeconds);
        Groups(GroupKind.Year, Jb.YearTable, Jb.YearName, Jb.YearSongCount, Jb.YearSeconds);
        Songs(GroupKind.Album, Jb.AlbumSongTable, Jb.AlbumSongId);
        Songs(GroupKind.Artist, Jb.ArtistSongTable, Jb.ArtistSongId);
        Songs(GroupKind.Genre, Jb.GenreSongTable, Jb.GenreSongId);
        Songs(GroupKind.Year, Jb.YearSongTable, Jb.YearSongId);

        TableBinding<SongGroup> Groups(GroupKind kind, MibTable table, MibColumn name, MibColumn songCount, MibColumn seconds) =>
            mib.Table(table, view => view.State.Catalogue.Groups(kind), group => group.Id)
                .Column(name, group => group.Name)
                .Column(songCount, group => group.Songs.Count)
                .Column(seconds, group => Units.Seconds(group.Duration));

        void Songs(GroupKind kind, MibTable table, MibColumn songId) =>
            mib.Table(table, view => view.Library.GroupSongs[kind], row => new RowIndex(row.Parent.Id, (uint)row.Place + 1))
                .Column(songId, row => row.Parent.Songs[row.Place].Id);
    }
}
