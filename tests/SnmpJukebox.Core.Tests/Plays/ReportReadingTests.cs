using SnmpJukebox.Core.Reporting;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Tests.Plays;

public sealed class ReportReadingTests : IDisposable
{
    private static readonly TimeZoneInfo Berlin = TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin");
    private static readonly DateTime Now = new(2027, 3, 28, 22, 30, 0, DateTimeKind.Utc);

    private readonly TempFolder _folder = new();
    private readonly string _path;

    public ReportReadingTests()
    {
        _path = _folder.Write("a state?#%41é/jukebox.db", []);
        Database.Open(_path, Schema.Steps).Dispose();
    }

    [Theory]
    [InlineData("2027-03-28", "2027-03-27 23:00", "2027-03-28 22:00")]
    [InlineData(" 2027/3/28 ", "2027-03-27 23:00", "2027-03-28 22:00")]
    [InlineData("March 28, 2027", "2027-03-27 23:00", "2027-03-28 22:00")]
    [InlineData("Yesterday", "2027-03-27 23:00", "2027-03-28 22:00")]
    [InlineData("today", "2027-03-28 22:00", "2027-03-29 22:00")]
    [InlineData("2027-10-31", "2027-10-30 22:00", "2027-10-31 23:00")]
    [InlineData("2028-02", "2028-01-31 23:00", "2028-02-29 23:00")]
    public void Date_IsAWholeLocalDayOrMonth(string date, string from, string until)
    {
        var query = ReportQuery.Parse(date, date, null, Berlin, Now);

        Assert.Equal($"{from} to {until}", $"{query.From:yyyy-MM-dd HH:mm} to {query.Until:yyyy-MM-dd HH:mm}");
    }

    [Theory]
    [InlineData("03/04/2027", "is ambiguous")]
    [InlineData("25.3.27", "is ambiguous")]
    [InlineData("03-04-05", "is ambiguous")]
    [InlineData("2027-02-30", "is no date")]
    [InlineData("9999-12-31", "is no date")]
    [InlineData("0001-01-01", "is no date")]
    [InlineData("", "is no date")]
    [InlineData("2026-12-31", "swap the dates")]
    public void BadLastDay_IsRefusedWithASentence(string date, string words) =>
        Assert.Contains(words, Assert.Throws<FormatException>(() => ReportQuery.Parse("2027-01-01", date, null, Berlin, Now)).Message);

    [Fact]
    public void RowsOfOneInstant_ComeOnceEachAcrossPages()
    {
        Add(1000);

        Assert.Equal(Enumerable.Range(1, 1000).Select(number => $"{number}"), LoggedRows.Read(_path).Select(row => row["title"]));
    }

    [Fact]
    public void TotalsOfManySongs_ComeOnceEachAcrossPages()
    {
        Add(1000);

        var totals = LoggedRows.Read(_path, ReportQuery.Parse(null, null, "song", Berlin, Now));

        Assert.Equal(1000, totals.Count);
        Assert.Equal(1000, totals.DistinctBy(row => row["title"]).Count());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ReportThatIsHalfRead_HoldsUpNoAgent_AndMissesNoRow(bool isAgentFirst)
    {
        Add(1000);
        using var first = isAgentFirst ? Database.Open(_path, Schema.Steps) : null;
        using var reader = new PlayLogReader(_path);
        using var pages = reader.Read(ReportQuery.Parse(null, null, null, Berlin, Now)).Pages.GetEnumerator();
        Assert.True(pages.MoveNext());
        var rows = pages.Current.Count;

        using var agent = Database.Open(_path, Schema.Steps);
        agent.Write(() => agent.Execute("DELETE FROM play WHERE id <= 200"));
        agent.Run("VACUUM");
        var isBusy = agent.Query("PRAGMA wal_checkpoint(TRUNCATE)", row => row.Int32(0) != 0)[0];

        Assert.False(isBusy);
        while (pages.MoveNext())
        {
            rows += pages.Current.Count;
        }

        Assert.Equal(1000, rows);
    }

    [Fact]
    public void CopyWithItsJournalAlone_IsReadWholeAndLeftAsItIs()
    {
        var copy = _folder["copy/jukebox.db"];
        using (Database.Open(_path, Schema.Steps))
        {
            Add(3);
            Tool.Run("cp", _path, _path + "-wal", _folder["copy"]).Succeeded();
        }

        var before = Checksums();

        Assert.Equal(3, LoggedRows.Read(copy).Count);
        Assert.Equal(before, Checksums());

        string Checksums() => Tool.Run("sha256sum", Directory.GetFiles(_folder["copy"]).Order()).Succeeded().Output;
    }

    public void Dispose() => _folder.Dispose();

    private void Add(int rows) => LoggedRows.Sqlite(_path, $"""
        INSERT INTO play SELECT value, {Now.Ticks}, 'hall', 1, value, '', '', '', '', 1, '', 1, '', 0 FROM generate_series(1, {rows})
        """);
}
