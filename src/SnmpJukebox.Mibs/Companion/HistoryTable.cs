using SnmpJukebox.Mibs.Binding;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbHistoryTable.</summary>
internal static class HistoryTable
{
    public static void Declare(Mib mib) => mib.Table(Jb.HistoryTable, view => view.History, row => row.Entry.Index)
        .Column(Jb.HistorySongId, row => row.Entry.SongId)
        .Column(Jb.HistoryTime, row => Units.DateAndTime(row.Entry.Time))
        .Column(Jb.HistoryRequester, row => row.Entry.Requester)
        .Column(Jb.HistoryEnding, row => row.Entry.Ending)
        .Column(Jb.HistoryTitle, row => row.Catalogue.Find(row.Entry.SongId)?.Tags.Title.Value ?? "")
        .Column(Jb.HistoryArtist, row => row.Catalogue.Find(row.Entry.SongId)?.Tags.Artist.Value ?? "");
}
