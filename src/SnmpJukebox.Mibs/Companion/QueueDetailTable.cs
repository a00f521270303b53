using SnmpJukebox.Core.Playback;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;
using static SnmpJukebox.Mibs.Binding.Syntaxes;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbQueueTable, which augments auQueueTable.</summary>
internal static class QueueDetailTable
{
    private const uint Position = 5;

    public static void Declare(Mib mib, Oid entry) => mib.Table(entry, view => view.Queue, row => row.Entry.Index, Write)
        .Column(1, Text, row => row.Catalogue.Find(row.Entry.SongId)?.Tags.Title.Value ?? "")
        .Column(2, Text, row => row.Catalogue.Find(row.Entry.SongId)?.Tags.Artist.Value ?? "")
        .Column(3, Text, row => row.Entry.Requester)
        .Column(4, Number, row => row.Entry.Voters.Length)
        .WritableColumn(Position, Syntax.Unsigned32(1, PlayQueue.MostEntries), row => row.Place + 1)
        .Column(6, Number, row => Units.Milliseconds(row.Catalogue.Find(row.Entry.SongId)?.Duration ?? default));

    private static RowError Write(Edit edit, RowWrite row) => RowError.None.Then(row, Position, value => edit.Transaction.Queue.Move(row.Index.First, (uint)value.Number));
}
