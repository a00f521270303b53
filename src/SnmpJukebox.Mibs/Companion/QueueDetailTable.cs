using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbQueueTable, which augments auQueueTable.</summary>
internal static class QueueDetailTable
{
    public static void Declare(Mib mib) => mib.Table(Jb.QueueTable, view => view.Queue, row => row.Entry.Index, Write)
        .Column(Jb.QueueTitle, row => row.Catalogue.Find(row.Entry.SongId)?.Tags.Title.Value ?? "")
        .Column(Jb.QueueArtist, row => row.Catalogue.Find(row.Entry.SongId)?.Tags.Artist.Value ?? "")
        .Column(Jb.QueueRequester, row => row.Entry.Requester)
        .Column(Jb.QueueVotes, row => row.Entry.Voters.Length)
        .Column(Jb.QueuePosition, row => row.Place + 1)
        .Column(Jb.QueueMilliseconds, row => Units.Milliseconds(row.Catalogue.Find(row.Entry.SongId)?.Duration ?? default));

    private static RowError Write(Edit edit, RowWrite row) =>
        RowError.None.Then(row, Jb.QueuePosition, position => edit.Transaction.Queue.Move(row.Index.First, (uint)position.Number));
}
