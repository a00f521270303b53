using SnmpJukebox.Core.Library.Searching;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbSearchTable and jbSearchResultTable.</summary>
internal static class SearchTables
{
    private const uint Text = 2;
    private const uint Field = 3;
    private const uint Exact = 4;
    private const uint Status = 5;

    public static void Declare(Mib mib, Oid entry, Oid resultEntry)
    {
        mib.Table(entry, view => view.State.Searches, search => search.Id, Write, Access.Request)
            .WritableColumn(Text, Syntaxes.Text, search => search.Query.Text)
            .WritableColumn(Field, Syntax.Enumeration<SearchField>(), search => (int)search.Query.Field)
            .WritableColumn(Exact, Syntax.TruthValue, search => search.Query.IsExact)
            .WritableColumn(Status, Syntaxes.RowLife, _ => (int)RowStatus.Active)
            .Column(6, Syntaxes.Number, search => search.Results.Count);
        mib.Table(resultEntry, view => view.SearchResults, row => new RowIndex(row.Parent.Id, (uint)row.Place + 1), hasTwoIndexes: true)
            .Column(2, Syntaxes.Id, row => row.Parent.Results[row.Place].Id)
            .Column(3, Syntaxes.Text, row => row.Parent.Results[row.Place].Tags.Title.Value)
            .Column(4, Syntaxes.Text, row => row.Parent.Results[row.Place].Tags.Artist.Value);
    }

    private static RowError Write(Edit edit, RowWrite row)
    {
        var (searches, id, status) = (edit.Transaction.Searches, row.Index.First, (RowStatus?)row[Status]?.Number);
        if (status == RowStatus.Destroy)
        {
            return searches.Remove(id).At(Status);
        }

        var before = searches.Find(id)?.Query;
        if ((status == RowStatus.CreateAndGo) != (before is null))
        {
            return new RowError(Status, status is null ? ErrorStatus.InconsistentName : ErrorStatus.InconsistentValue);
        }

        before ??= new SearchQuery("");
        return searches.Run(id, new SearchQuery(row[Text]?.Text ?? before.Text, (SearchField?)row[Field]?.Number ?? before.Field, row[Exact]?.IsTrue ?? before.IsExact)).At(Text);
    }
}
