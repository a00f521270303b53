using SnmpJukebox.Core.Playback;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbPlaylistEntryTable. As in the queue, index order is play order.</summary>
internal static class PlaylistEntryTable
{
    public static void Declare(Mib mib) => mib.Table(Jb.PlaylistEntryTable, view => view.PlaylistEntries, IndexOf, Write)
        .Column(Jb.PlaylistEntrySongId, row => EntryOf(row).SongId)
        .ActionColumn(Jb.PlaylistEntryPosition, row => row.Place + 1)
        .Status(Jb.PlaylistEntryStatus);

    private static QueueEntry EntryOf(Nested<Playlist> row) => row.Parent.Songs.Entries[row.Place];

    private static RowIndex IndexOf(Nested<Playlist> row) => new(row.Parent.Id, EntryOf(row).Index);

    private static RowError Write(Edit edit, RowWrite row)
    {
        var playlists = edit.Transaction.Playlists;
        var (id, index) = row.Index;
        var status = row.Status(Jb.PlaylistEntryStatus);
        if (status == RowStatus.Destroy)
        {
            return playlists.Has(id, index) ? playlists.Remove(id, index).At(Jb.PlaylistEntryStatus) : RowError.None;
        }

        if (!edit.TryCreatePlaylistFirst(id))
        {
            return RowError.None;
        }

        var error = (status, row.Number(Jb.PlaylistEntrySongId)) switch
        {
            (RowStatus.CreateAndGo, { } song) => playlists.Add(id, song, index).At(Jb.PlaylistEntrySongId, Jb.PlaylistEntryStatus),
            (RowStatus.CreateAndGo, null) => new RowError(Jb.PlaylistEntryStatus, ErrorStatus.InconsistentValue),
            (RowStatus.Active, _) when !playlists.Has(id, index) => new RowError(Jb.PlaylistEntryStatus, ErrorStatus.InconsistentValue),
            (_, { } song) => playlists.Replace(id, index, song).At(Jb.PlaylistEntrySongId),
            _ => RowError.None,
        };
        return error.Then(row, Jb.PlaylistEntryPosition, position => playlists.Move(id, index, (uint)position.Number));
    }
}
