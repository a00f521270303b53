using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbQueueTable, which augments auQueueTable.</summary>
internal static class QueueDetailTable
{
    public static void Declare(Mib mib) => mib.Table(Jb.QueueTable, view => view.Queue, row => row.Entry.Index, Write)
        .Column(Jb.QueueTitle, row => row.Catalogue.Find(row.Entry.SongId)?.Tags.Title.Value ?? "")
        .Column(Jb.QueueArtist, row => row.Catalogue.Find(row.Entry.SongId)?.Tags.Artist.Value ?? "")
        .Column(Jb.QueueRequester, row => row.Entry.Requester)
        .Column(Jb.QueueVotes, row => row.Entry.Voters.Length)
        .ActionColumn(Jb.QueuePosition, PositionOf)
        .Column(Jb.QueueMilliseconds, row => Units.Milliseconds(row.Catalogue.Find(row.Entry.SongId)?.Duration ?? default));

    // Interruptions may overfill the queue, and a released range cannot grow.
    private static SnmpValue PositionOf((QueueEntry Entry, int Place, Catalogue Catalogue) row) =>
        Math.Min(row.Place + 1, Jb.QueuePosition.Values.Most);

    private static RowError Write(Edit edit, RowWrite row)
    {
        var queue = edit.Transaction.Queue;
        var index = row.Index.First;
        if (!queue.Has(index) && !edit.TryApplyFirst(Au.QueueTable, index))
        {
            return RowError.None;
        }

        return RowError.None.Then(row, Jb.QueuePosition, position => queue.Move(index, (uint)position.Number));
    }
}
