using System.Globalization;
using System.Text;
using SnmpJukebox.Core.Reporting;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Cli;

/// <summary>A report for a person. It is printed as it is read, so a column widens when a page needs that, and nothing is cut.</summary>
internal static class ReportTable
{
    // A longer cell pushes the rest of its own line along.
    private const int WidestColumn = 30;

    private const int BufferSize = 32 * 1024;

    public static IReadOnlyList<string> PlayColumns { get; } = ["when", "zone", "seconds", "ending", "requester", "artist", "title"];

    public static IReadOnlyList<string> SongColumns { get; } = ["plays", "completed", "seconds", "kind", "artist", "title"];

    public static void Print(Report report, IReadOnlyList<string> names)
    {
        var allNames = report.Columns.Select(column => column.Name).ToList();
        int[] places = [.. names.Select(name => allNames.IndexOf(name))];
        var isNumber = Array.ConvertAll(places, place => report.Columns[place].Kind is CellKind.Seconds or CellKind.Count);
        var widths = new int[places.Length];
        using var output = new StreamWriter(Console.OpenStandardOutput(), bufferSize: BufferSize);
        foreach (var (number, page) in report.Pages.Index())
        {
            if (number == 0 && page.Count == 0)
            {
                output.WriteLine("Nothing has played.");
                return;
            }

            List<string[]> lines = number == 0 ? [[.. names.Select(name => name.ToUpperInvariant())]] : [];
            lines.AddRange(page.Select(row => Array.ConvertAll(places, place => TextOf(row[place]))));
            lines.ForEach(line => Widen(widths, line));
            lines.ForEach(line => output.WriteLine(Aligned(line, widths, isNumber)));
        }
    }

    private static string TextOf(object? cell) => cell switch
    {
        string text => SafeText.Of(text),
        DateTimeOffset time => Report.Spell(time),
        TimeSpan heard => Report.WholeSeconds(heard).ToString(CultureInfo.InvariantCulture),
        long count => count.ToString(CultureInfo.InvariantCulture),
        _ => "",
    };

    private static void Widen(int[] widths, string[] line)
    {
        for (var column = 0; column < line.Length - 1; column++)
        {
            widths[column] = Math.Clamp(Columns.WidthOf(line[column]), widths[column], WidestColumn);
        }
    }

    private static StringBuilder Aligned(string[] line, int[] widths, bool[] isNumber)
    {
        var text = new StringBuilder();
        for (var column = 0; column < line.Length - 1; column++)
        {
            var gap = Math.Max(0, widths[column] - Columns.WidthOf(line[column]));
            var before = isNumber[column] ? gap : 0;
            text.Append(' ', before).Append(line[column]).Append(' ', gap - before + 2);
        }

        return text.Append(line[^1]);
    }
}
