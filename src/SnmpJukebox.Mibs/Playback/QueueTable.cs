using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Playback;

/// <summary>auQueueTable. Index order is play order, and the lowest row is playing.</summary>
internal static class QueueTable
{
    private const uint SongId = 2;
    private const uint Status = 3;

    public static void Declare(Mib mib, Oid entry) => mib.Table(entry, view => view.Zone.Queue.Entries, row => row.Index, Write, Access.Request)
        .WritableColumn(SongId, Syntaxes.Id, row => row.SongId)
        .WritableColumn(Status, Syntaxes.RowLife, _ => (int)RowStatus.Active);

    private static RowError Write(Edit edit, RowWrite row)
    {
        var (queue, index) = (edit.Transaction.Queue, row.Index.First);
        return ((RowStatus?)row[Status]?.Number, (uint?)row[SongId]?.Number) switch
        {
            (RowStatus.Destroy, _) => queue.Remove(index).At(Status),
            (RowStatus.CreateAndGo, { } song) => queue.InsertAt(index, song).At(SongId, Status),
            (RowStatus.CreateAndGo, null) => new RowError(Status, ErrorStatus.InconsistentValue),
            (RowStatus.Active, _) when !queue.Has(index) => new RowError(Status, ErrorStatus.InconsistentValue),
            (_, { } song) => queue.Replace(index, song).At(SongId),
            _ => RowError.None,
        };
    }
}
