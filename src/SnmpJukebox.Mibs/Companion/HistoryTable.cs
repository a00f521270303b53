using SnmpJukebox.Core.Playback;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Smi;
using static SnmpJukebox.Mibs.Binding.Syntaxes;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbHistoryTable.</summary>
internal static class HistoryTable
{
    public static void Declare(Mib mib, Oid entry) => mib.Table(entry, view => view.History, row => row.Entry.Index)
        .Column(2, Id, row => row.Entry.SongId)
        .Column(3, DateAndTime, row => Units.DateAndTime(row.Entry.Time))
        .Column(4, Text, row => row.Entry.Requester)
        .Column(5, Syntax.Enumeration<Ending>(), row => (int)row.Entry.Ending)
        .Column(6, Text, row => row.Catalogue.Find(row.Entry.SongId)?.Tags.Title.Value ?? "")
        .Column(7, Text, row => row.Catalogue.Find(row.Entry.SongId)?.Tags.Artist.Value ?? "");
}
