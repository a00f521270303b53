namespace SnmpJukebox.Core.Reporting;

/// <summary>What a column's cells are: a string, a DateTimeOffset, a TimeSpan (null if it is not known) or a long.</summary>
internal enum CellKind
{
    Text,
    Time,
    Seconds,
    Count,
}

internal sealed record ReportColumn(string Name, CellKind Kind = CellKind.Text);

/// <summary>A table that is read as it is written out, so only one page of it is in memory.</summary>
/// <param name="Pages">Of rows of cells. There is at least one, though it may be empty.</param>
internal sealed record Report(IReadOnlyList<ReportColumn> Columns, IEnumerable<IReadOnlyList<object?[]>> Pages)
{
    /// <summary>ISO 8601, to the second.</summary>
    public static string Spell(DateTimeOffset time) => $"{time.DateTime:s}{(time.Offset < TimeSpan.Zero ? '-' : '+')}{time.Offset:hh\\:mm}";

    /// <summary>What was heard at all is at least 1.</summary>
    public static long WholeSeconds(TimeSpan heard) => heard > TimeSpan.Zero ? Math.Max(1, (long)(heard.TotalSeconds + 0.5)) : 0;
}
