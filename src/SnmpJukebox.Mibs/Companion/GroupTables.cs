using SnmpJukebox.Core.Library;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Smi;
using static SnmpJukebox.Mibs.Binding.Syntaxes;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbAlbumTable, jbArtistTable, jbGenreTable and jbYearTable, each with the table of its songs.</summary>
internal static class GroupTables
{
    public static void Declare(Mib mib, GroupKind kind, Oid entry, Oid songEntry)
    {
        var groups = mib.Table(entry, view => view.State.Catalogue.Groups(kind), group => group.Id)
            .Column(2, Text, group => group.Name)
            .Column(3, Number, group => group.Songs.Count)
            .Column(4, Number, group => Units.Seconds(group.Duration));
        if (kind == GroupKind.Album)
        {
            groups.Column(5, Text, album => album.Detail);
        }

        mib.Table(songEntry, view => view.Library.GroupSongs[kind], row => new RowIndex(row.Parent.Id, (uint)row.Place + 1), hasTwoIndexes: true)
            .Column(2, Id, row => row.Parent.Songs[row.Place].Id);
    }
}
