namespace SnmpJukebox.EndToEnd.Tests;

public sealed class WebReportLimitTests
{
    [Fact]
    public void Limit_GivesTheLatestPlaysOrTheMostPlayed()
    {
        using var shop = new WebShop().Start();
        shop.Agent.Process.Stop().Succeeded();

        // Seven rows share each second, so pages end among equal times. The requester numbers the rows.
        Tool.Run("sqlite3", shop.Agent.Database, $"""
            INSERT INTO play
            SELECT value, {DateTime.UtcNow.AddDays(-1).Ticks} + value / 7 * {TimeSpan.TicksPerSecond}, iif(value % 2, 'hall', 'cafe'), 1,
                iif(value <= 400, 'Often', iif(value <= 590, 'Seldom', 'Hardly')), '', '', '', '', 1000, value, 1, '', 0
            FROM generate_series(1, 600)
            """).Succeeded();
        var api = shop.Start().Guest;

        Assert.Equal(Latest(3), Column("limit=3"));
        Assert.Equal(Latest(500), Column("limit=500"));
        Assert.Equal(Latest(600), Column("limit=9999"));
        Assert.Equal(Latest(600).Reverse(), Column(""));
        Assert.Equal(["599", "597"], Column("limit=2&zone=hall"));
        Assert.Empty(Column("limit=2&to=2020-01-01"));
        Assert.Empty(Column("limit=2&from=2999-01-01"));
        Assert.Equal(["Often", "Seldom"], Column("limit=2&by=song", "title"));
        api.Send("GET report?limit=0").AssertRefused(400, "1 or more");

        static IEnumerable<string> Latest(int count) => Enumerable.Range(0, count).Select(place => $"{600 - place}");

        IEnumerable<string> Column(string query, string field = "requester") =>
            api.Get($"report?{query}").AsArray().Select(row => (string)row![field]!);
    }
}
