using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.AudioControl;

/// <summary>auQueueTable. Index order is play order, and the lowest row is playing.</summary>
internal static class QueueTable
{
    public static void Declare(Mib mib) => mib.Table(Au.QueueTable, view => view.Zone.Queue.Entries, row => row.Index, Write, Access.Request)
        .Column(Au.QueueSongId, row => row.SongId)
        .Status(Au.QueueEntryStatus);

    private static RowError Write(Edit edit, RowWrite row)
    {
        var queue = edit.Transaction.Queue;
        var index = row.Index.First;
        return (row.Status(Au.QueueEntryStatus), row.Number(Au.QueueSongId)) switch
        {
            (RowStatus.Destroy, _) => queue.Remove(index).At(Au.QueueEntryStatus),
            (RowStatus.CreateAndGo, { } song) => queue.InsertAt(index, song).At(Au.QueueSongId, Au.QueueEntryStatus),
            (RowStatus.CreateAndGo, null) => new RowError(Au.QueueEntryStatus, ErrorStatus.InconsistentValue),
            (RowStatus.Active, _) when !queue.Has(index) => new RowError(Au.QueueEntryStatus, ErrorStatus.InconsistentValue),
            (_, { } song) => queue.Replace(index, song).At(Au.QueueSongId),
            _ => RowError.None,
        };
    }
}
