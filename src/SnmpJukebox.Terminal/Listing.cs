using System.Globalization;
using System.Text.Json.Nodes;

namespace SnmpJukebox.Terminal;

/// <summary>A command's result, for a person or as JSON.</summary>
internal sealed class Listing(bool isJson)
{
    private const int NarrowestText = 8;

    public bool IsJson => isJson;

    public static Cell Length(long? seconds) => new("length", seconds) { Shown = seconds is { } known ? Clock.Of(TimeSpan.FromSeconds(known)) : null };

    public void Done(string sentence, Cell[] cells) => Console.WriteLine(isJson ? ToJson(cells).ToJsonString() : SafeText.Of(sentence));

    public void DoneTo(string sentence, IEnumerable<Cell[]> rows) => Console.WriteLine(isJson ? new JsonArray([.. rows.Select(ToJson)]).ToJsonString() : SafeText.Of(sentence));

    public void Fields(Cell[] cells) => Console.WriteLine(
        isJson ? ToJson(cells).ToJsonString() : string.Join(Environment.NewLine, cells.Where(cell => cell.Text != "").Select(cell => $"{cell.Name,-9} {cell.Text}")));

    /// <summary>On a terminal the widest columns are cut to fit. Empty ones are left out.</summary>
    public void Table(IEnumerable<Cell[]> source, string? whenEmpty)
    {
        List<Cell[]> rows = [.. source];
        if (isJson || rows.Count == 0)
        {
            if (isJson || whenEmpty is not null)
            {
                DoneTo(whenEmpty ?? "", rows);
            }

            return;
        }

        int[] columns = [.. Enumerable.Range(0, rows[0].Length).Where(column => rows.Exists(row => row[column].Text != ""))];
        List<string[]> lines = [[.. columns.Select(column => rows[0][column].Name.ToUpperInvariant())], .. rows.Select(row => Array.ConvertAll(columns, column => row[column].Text))];
        int[] widths = [.. columns.Select((_, i) => lines.Max(line => Columns.WidthOf(line[i])))];
        for (var room = Console.IsOutputRedirected ? int.MaxValue : Columns.OfTerminal; widths.Sum() + (2 * widths.Length) - 1 > room && widths.Max() > NarrowestText;)
        {
            widths[Array.IndexOf(widths, widths.Max())]--;
        }

        Console.WriteLine(string.Join(Environment.NewLine, lines.Select(line => string.Join("  ", line.Select((text, i) => Fit(text, widths[i], rows[0][columns[i]].Value is not string))).TrimEnd())));
    }

    private static string Fit(string text, int width, bool isNumber)
    {
        var cut = Columns.Cut(text, width);
        var gap = new string(' ', width - Columns.WidthOf(cut));
        return isNumber ? gap + cut : cut + gap;
    }

    private static JsonObject ToJson(Cell[] cells) => new(cells.Select(cell => KeyValuePair.Create(cell.Name, cell.Value switch
    {
        null => (JsonNode?)null,
        string text => text,
        bool truth => truth,
        var number => Convert.ToDouble(number, CultureInfo.InvariantCulture),
    })));

    /// <param name="Value">Text, a number, a truth, or null for what is not known.</param>
    public sealed record Cell(string Name, object? Value)
    {
        /// <summary>What a person sees in place of the value.</summary>
        public string? Shown { get; init; }

        public string Text => SafeText.Of(Shown ?? (Value is bool truth ? (truth ? "yes" : "no") : Convert.ToString(Value, CultureInfo.InvariantCulture) ?? ""));
    }
}
