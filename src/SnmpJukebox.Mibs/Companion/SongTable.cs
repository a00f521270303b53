using SnmpJukebox.Audio.Files;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Smi;
using static SnmpJukebox.Mibs.Binding.Syntaxes;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbSongTable, which augments auDbTable.</summary>
internal static class SongTable
{
    public static void Declare(Mib mib, Oid entry) => mib.Table(entry, view => view.Songs, row => row.Listed.Song.Id)
        .Column(1, Text, row => row.Listed.Song.Tags.Title.Value)
        .Column(2, Text, row => row.Listed.Song.Tags.Artist.Value)
        .Column(3, Text, row => row.Listed.Song.Tags.Album.Value)
        .Column(4, Syntax.Enumeration<Codec>(), row => (int)row.Listed.Song.Codec)
        .Column(5, Text, row => row.Listed.Song.File.Utf8Path)
        .Column(6, Number, row => row.Listed.AlbumId)
        .Column(7, Number, row => row.Listed.ArtistId)
        .Column(8, Number, row => row.Listed.GenreId)
        .Column(9, Number, row => row.Listed.Song.Tags.Disc)
        .Column(10, Number, row => Units.Milliseconds(row.Listed.Song.Duration))
        .Column(11, DateAndTime, row => Units.DateAndTime(row.Listed.Song.Added))
        .Column(12, Number, row => row.State.PlayCounts.GetValueOrDefault(row.Listed.Song.Id));
}
