using System.Buffers;
using System.Text;

namespace SnmpJukebox.Core.Reporting;

/// <summary>A report as RFC 4180 has it, in UTF-8 with the mark by which spreadsheets know that.</summary>
internal static class CsvReport
{
    // Some spreadsheets split at semicolons and tabs too.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n;\t");

    /// <summary>Each piece holds until the next is asked for.</summary>
    public static IEnumerable<ReadOnlyMemory<byte>> Pieces(Report report)
    {
        var text = new StringBuilder("\uFEFF");
        var bytes = new ArrayBufferWriter<byte>();
        var encoder = Encoding.UTF8.GetEncoder();
        AppendRow(text, [.. report.Columns.Select(column => column.Name)]);
        foreach (var page in report.Pages)
        {
            foreach (var row in page)
            {
                AppendRow(text, row);
            }

            foreach (var chunk in text.GetChunks())
            {
                encoder.Convert(chunk.Span, bytes, flush: false, out _, out _);
            }

            yield return bytes.WrittenMemory;
            text.Clear();
            bytes.ResetWrittenCount();
        }
    }

    private static void AppendRow(StringBuilder text, object?[] cells)
    {
        for (var column = 0; column < cells.Length; column++)
        {
            text.Append(column == 0 ? "" : ",");
            AppendCell(text, cells[column]);
        }

        text.Append("\r\n");
    }

    // Seconds are whole, since a spreadsheet whose decimal mark is a comma takes 3.5 for a date.
    private static void AppendCell(StringBuilder text, object? cell)
    {
        switch (cell)
        {
            case string words:
                text.Append(AsText(words));
                break;
            case DateTimeOffset time:
                text.Append(Report.Spell(time));
                break;
            case TimeSpan heard:
                text.Append(Report.WholeSeconds(heard));
                break;
            case long count:
                text.Append(count);
                break;
        }
    }

    private static string AsText(string words)
    {
        var isFormula = words is ['\t' or '\r', ..] || words.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..];
        var cell = isFormula ? "'" + words : words;
        return isFormula || cell.AsSpan().ContainsAny(NeedQuotes) ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell;
    }
}
