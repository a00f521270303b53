using SnmpJukebox.Core.Playback;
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
        .WritableColumn(SongId, Syntax.Unsigned32(minimum: 1), row => row.SongId)
        .WritableColumn(Status, Syntax.RowStatus(RowStatus.Active, RowStatus.CreateAndGo, RowStatus.Destroy), _ => (int)RowStatus.Active);

    private static RowError Write(Edit edit, RowWrite row)
    {
        var commands = edit.Commands;
        switch ((RowStatus?)row[Status]?.Number, (uint?)row[SongId]?.Number)
        {
            case (RowStatus.Destroy, _):
                return new RowError(Status, commands.Remove(row.Index).ToStatus());
            case (RowStatus.CreateAndGo, { } song):
                var refusal = commands.InsertAt(row.Index, song);
                return new RowError(refusal == Refusal.UnknownSong ? SongId : Status, refusal.ToStatus());
            case (RowStatus.CreateAndGo, null):
            case (RowStatus.Active, _) when commands.Zone.Queue.Find(row.Index) is null:
                return new RowError(Status, ErrorStatus.InconsistentValue);
            case (_, { } song):
                return new RowError(SongId, commands.Replace(row.Index, song).ToStatus());
            default:
                return RowError.None;
        }
    }
}
