using SnmpJukebox.Core.Library.Searching;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbSearchTable and jbSearchResultTable.</summary>
internal static class SearchTables
{
    public static void Declare(Mib mib)
    {
        mib.Table(Jb.SearchTable, view => view.State.Searches, search => search.Id, Write, Access.Request)
            .Column(Jb.SearchText, search => search.Query.Text)
            .Column(Jb.SearchField, search => search.Query.Field)
            .Column(Jb.SearchExact, search => search.Query.IsExact)
            .Status(Jb.SearchStatus)
            .Column(Jb.SearchMatches, search => search.Results.Count);
        mib.Table(Jb.SearchResultTable, view => view.SearchResults, row => new RowIndex(row.Parent.Id, (uint)row.Place + 1))
            .Column(Jb.SearchResultSongId, row => row.Parent.Results[row.Place].Id)
            .Column(Jb.SearchResultTitle, row => row.Parent.Results[row.Place].Tags.Title.Value)
            .Column(Jb.SearchResultArtist, row => row.Parent.Results[row.Place].Tags.Artist.Value);
    }

    private static RowError Write(Edit edit, RowWrite row)
    {
        var searches = edit.Transaction.Searches;
        var id = row.Index.First;
        var status = row.Status(Jb.SearchStatus);
        if (status == RowStatus.Destroy)
        {
            return searches.Remove(id).At(Jb.SearchStatus);
        }

        var before = searches.Find(id)?.Query;
        if (before is null && status is null)
        {
            return new RowError(Jb.SearchStatus, ErrorStatus.InconsistentName);
        }

        var isCreating = status == RowStatus.CreateAndGo;
        if (isCreating != (before is null))
        {
            return new RowError(Jb.SearchStatus, ErrorStatus.InconsistentValue);
        }

        return searches.Run(id, Changed(before ?? new SearchQuery(""), row)).At(Jb.SearchText);
    }

    private static SearchQuery Changed(SearchQuery before, RowWrite row) => new(
        row.Text(Jb.SearchText) ?? before.Text,
        (SearchField?)row.Number(Jb.SearchField) ?? before.Field,
        row[Jb.SearchExact]?.IsTrue ?? before.IsExact);
}
