using SnmpJukebox.Core.Reporting;
using SnmpJukebox.Core.Tests.Announcing;

namespace SnmpJukebox.Core.Tests.Plays;

/// <summary>A row of the play log, as a report has it.</summary>
internal sealed record LoggedRow(Dictionary<string, object?> Cells)
{
    public DateTimeOffset When => (DateTimeOffset)Cells["when"]!;

    public double Seconds => ((TimeSpan)Cells["seconds"]!).TotalSeconds;

    public string this[string column] => $"{Cells[column]}";
}

internal static class LoggedRows
{
    // A stepped output holds within a block that is not yet counted, and after a rest a block is 40 ms.
    private const double Slack = 0.1;

    public static List<LoggedRow> Read(string database, ReportQuery? query = null)
    {
        using var reader = new PlayLogReader(database);
        var report = reader.Read(query ?? new ReportQuery(TimeZoneInfo.Utc, DateTime.MinValue, DateTime.MaxValue));
        var names = report.Columns.Select(column => column.Name).ToList();
        return [.. report.Pages.SelectMany(page => page).Select(row => new LoggedRow(names.Zip(row).ToDictionary()))];
    }

    public static List<LoggedRow> Log(this Venue venue) => Read(venue.Jukebox.PlayLog.DatabasePath);

    /// <param name="expected">Each row's title and ending, such as "a played", and its seconds.</param>
    public static void AssertLog(this Venue venue, params (string Row, double Seconds)[] expected)
    {
        var rows = venue.Log();
        Assert.Equal(expected.Select(row => row.Row), rows.Select(row => $"{row["title"]} {row["ending"]}"));
        Assert.All(expected.Zip(rows), pair => Assert.Equal(pair.First.Seconds, pair.Second.Seconds, Slack));
        Assert.Equal(expected.Length, (int)venue.Jukebox.PlayLog.Rows);
    }

    public static string[] Sqlite(string database, string sql) =>
        Tool.Run("sqlite3", "-cmd", ".timeout 30000", database, sql).Succeeded().Lines;
}
