using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbPlaylistEntryTable. As in the queue, index order is play order.</summary>
internal static class PlaylistEntryTable
{
    private const uint SongId = 2;
    private const uint Position = 3;
    private const uint Status = 4;

    public static void Declare(Mib mib, Oid entry) =>
        mib.Table(entry, view => view.PlaylistEntries, row => new RowIndex(row.Parent.Id, EntryOf(row).Index), Write, hasTwoIndexes: true)
            .WritableColumn(SongId, Syntaxes.Id, row => EntryOf(row).SongId)
            .WritableColumn(Position, Syntax.Unsigned32(1, PlayQueue.MostEntries), row => row.Place + 1)
            .WritableColumn(Status, Syntaxes.RowLife, _ => (int)RowStatus.Active);

    private static QueueEntry EntryOf(Nested<Playlist> row) => row.Parent.Songs.Entries[row.Place];

    private static RowError Write(Edit edit, RowWrite row)
    {
        var (playlists, (id, index), status) = (edit.Transaction.Playlists, row.Index, (RowStatus?)row[Status]?.Number);
        if (status == RowStatus.Destroy)
        {
            return playlists.Remove(id, index) is var refusal and not Refusal.NoSuchEntry ? refusal.At(Status) : RowError.None;
        }

        var error = (status, (uint?)row[SongId]?.Number) switch
        {
            (RowStatus.CreateAndGo, { } song) => playlists.Add(id, song, index).At(SongId, Status),
            (RowStatus.CreateAndGo, null) => new RowError(Status, ErrorStatus.InconsistentValue),
            (RowStatus.Active, _) when !playlists.Has(id, index) => new RowError(Status, ErrorStatus.InconsistentValue),
            (_, { } song) => playlists.Replace(id, index, song).At(SongId),
            _ => RowError.None,
        };
        return error.Then(row, Position, position => playlists.Move(id, index, (uint)position.Number));
    }
}
