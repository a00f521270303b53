using System.Collections.Frozen;
using System.Text.Json;
using SnmpJukebox.Core.Plays;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Reporting;

/// <summary>Makes reports from a database's play log. Its methods, and a report's pages, may throw a <see cref="StorageException"/>.</summary>
internal sealed class PlayLogReader(string databasePath) : IDisposable
{
    private const int PageRows = 250;

    private static readonly FrozenDictionary<int, string> Kinds = WordsOf<PlayKind>();
    private static readonly FrozenDictionary<int, string> Endings = WordsOf<PlayEnding>();

    private readonly DatabaseReader _reader = new(databasePath, StandInForLog);

    public static IReadOnlyList<ReportColumn> PlayColumns { get; } =
    [
        new("when", CellKind.Time), new("zone"), new("kind"), new("title"), new("artist"), new("album"), new("composer"), new("isrc"),
        new("seconds", CellKind.Seconds), new("requester"), new("ending"), new("reason"),
    ];

    public static IReadOnlyList<ReportColumn> SongColumns { get; } =
    [
        new("kind"), new("title"), new("artist"), new("album"), new("composer"), new("isrc"), new("plays", CellKind.Count),
        new("completed", CellKind.Count), new("seconds", CellKind.Seconds), new("first", CellKind.Time), new("last", CellKind.Time),
    ];

    /// <summary>The id of the agent's time zone. Null if it goes by the machine's.</summary>
    public string? ReadTimeZone() => _reader
        .Read(database => database.Query("SELECT value FROM property WHERE name = ?1", row => row.Text(0), Schedule.TimeZoneProperty))
        .FirstOrDefault();

    /// <summary>In any case of letters. It may have been given up since.</summary>
    public bool KnowsZone(string name)
    {
        const string Sql = """
            SELECT 1 FROM zone WHERE name = ?1 COLLATE NOCASE UNION ALL SELECT 1 FROM play WHERE zone = ?1 COLLATE NOCASE LIMIT 1
            """;
        return _reader.Read(database => database.Query(Sql, _ => true, name)).Count > 0;
    }

    public List<string> ReadZones() =>
        _reader.Read(database => database.Query("SELECT name FROM zone UNION SELECT DISTINCT zone FROM play", row => row.Text(0)));

    public Report Read(ReportQuery query) => query.IsBySong ? new(SongColumns, SongPages(query)) : new(PlayColumns, PlayPages(query));

    public void Dispose() => _reader.Dispose();

    private static FrozenDictionary<int, string> WordsOf<T>()
        where T : struct, Enum =>
        Enum.GetValues<T>().ToFrozenDictionary(value => (int)(object)value, value => JsonNamingPolicy.CamelCase.ConvertName($"{value}"));

    // An earlier format reads as it will once an agent has upgraded it.
    private static void StandInForLog(Database database)
    {
        var tables = database.Query("SELECT name FROM sqlite_schema", row => row.Text(0));
        if (tables.Count == 0)
        {
            throw new StorageException($"{database.FilePath} is empty, so nothing has played yet.");
        }

        if (!tables.Contains("play"))
        {
            database.Run($"CREATE TEMP TABLE play AS {PlaySchema.HistoryAsPlays}; CREATE INDEX temp.play_by_time ON play (began)");
        }
    }

    // Its values are the last of a query's.
    private static string ZoneCondition(ReportQuery query, int firstValue) => query.Zones is { } zones
        ? $"zone COLLATE NOCASE IN ({string.Join(", ", zones.Select((_, place) => $"?{firstValue + place}"))})"
        : "true";

    // Both take the time and the id of the row to go on from, the time to end at, and how many rows.
    private static string LaterPlaysSql(ReportQuery query) => $"""
        SELECT * FROM play WHERE began >= ?1 AND (began > ?1 OR id > ?2) AND began < ?3 AND {ZoneCondition(query, firstValue: 5)}
        ORDER BY began, id LIMIT ?4
        """;

    private static string EarlierPlaysSql(ReportQuery query) => $"""
        SELECT * FROM play WHERE began <= ?1 AND (began < ?1 OR id < ?2) AND began >= ?3 AND {ZoneCondition(query, firstValue: 5)}
        ORDER BY began DESC, id DESC LIMIT ?4
        """;

    private static DateTimeOffset LocalTime(DateTime time, ReportQuery query) =>
        TimeZoneInfo.ConvertTime(new DateTimeOffset(time), query.TimeZone);

    private static TimeSpan? Seconds(Row row, int column) => row.IsNull(column) ? null : new TimeSpan(row.Int64(column));

    private static object?[] PlayCells(Row row, ReportQuery query) =>
    [
        LocalTime(row.Time(1), query), row.Text(2), Kinds.GetValueOrDefault(row.Int32(3), ""), row.Text(4), row.Text(5), row.Text(6),
        row.Text(7), row.Text(8), Seconds(row, 9), row.Text(10), Endings.GetValueOrDefault(row.Int32(11), ""), row.Text(12),
    ];

    private static object?[] SongCells(Row row, ReportQuery query) =>
    [
        Kinds.GetValueOrDefault(row.Int32(0), ""), row.Text(1), row.Text(2), row.Text(3), row.Text(4), row.Text(5), row.Int64(6),
        row.Int64(7), Seconds(row, 8), LocalTime(row.Time(9), query), LocalTime(row.Time(10), query),
    ];

    // Each page goes on from the last row of the one before, in a read of its own.
    private IEnumerable<IReadOnlyList<object?[]>> PlayPages(ReportQuery query)
    {
        var isLatestFirst = query.Limit is not null;
        var sql = isLatestFirst ? EarlierPlaysSql(query) : LaterPlaysSql(query);
        var (start, end) = isLatestFirst ? (query.Until, query.From) : (query.From, query.Until);
        var last = (Began: start.Ticks, Id: 0L);
        for (var left = query.Limit ?? long.MaxValue; left > 0; left -= PageRows)
        {
            object?[] values = [last.Began, last.Id, end.Ticks, Math.Min(left, PageRows), .. query.Zones ?? []];
            var page = _reader.Read(database => database.Query(sql, ReadRow, values));
            yield return page.ConvertAll(row => row.Cells);
            if (page.Count < PageRows)
            {
                yield break;
            }

            last = page[^1].Place;
        }

        ((long, long) Place, object?[] Cells) ReadRow(Row row) => ((row.Int64(1), row.Int64(0)), PlayCells(row, query));
    }

    // SQLite adds them up in temporary files. Where the seconds are not known, only a failure is taken not to have sounded.
    private IEnumerable<IReadOnlyList<object?[]>> SongPages(ReportQuery query)
    {
        var addUp = $"""
            CREATE TEMP TABLE total AS
            SELECT kind, title, artist, album, max(composer), max(isrc), count(*) AS plays,
                sum(ending IN ({(int)PlayEnding.Played}, {(int)PlayEnding.Heard})), sum(heard), min(began), max(began)
            FROM play
            WHERE began >= ?1 AND began < ?2 AND ifnull(heard, ending != {(int)PlayEnding.Failed}) > 0
                AND {ZoneCondition(query, firstValue: 4)}
            GROUP BY title, artist, album, kind
            ORDER BY plays DESC, title, artist, album, kind
            LIMIT ?3
            """;
        var totals = _reader.Read(database =>
        {
            database.Run("DROP TABLE IF EXISTS temp.total");
            database.Run(addUp, [query.From.Ticks, query.Until.Ticks, query.Limit ?? long.MaxValue, .. query.Zones ?? []]);
            return database;
        });
        var nextPage = $"SELECT * FROM total WHERE rowid > ?1 ORDER BY rowid LIMIT {PageRows}";
        for (var done = 0; ; done += PageRows)
        {
            var page = totals.Query(nextPage, row => SongCells(row, query), done);
            yield return page;
            if (page.Count < PageRows)
            {
                yield break;
            }
        }
    }
}
