using System.Globalization;
using System.Text.Json.Nodes;

namespace SnmpJukebox.Terminal;

/// <summary>A command's result, for a person or as JSON.</summary>
internal sealed class Listing(bool isJson)
{
    private const int NarrowestText = 8;

    // Scripts may cut these lines by column, so a longer name moves only its own value.
    private const int NameWidth = 9;

    public bool IsJson => isJson;

    public static Cell Length(long? seconds) => new("length", seconds) { Shown = seconds is { } known ? Clock.Of(TimeSpan.FromSeconds(known)) : null };

    /// <summary>On standard error, where it does not spoil JSON.</summary>
    public static void Note(string sentence) => Console.Error.WriteLine(SafeText.Of(sentence));

    public static void Warn(string sentence) => Note($"snmpjukebox: warning: {sentence}");

    public void Done(string sentence, Cell[] cells) => Done([sentence], cells);

    public void Done(IReadOnlyList<string> lines, Cell[] cells) => Print(lines, () => ToJson(cells));

    public void DoneTo(string sentence, IEnumerable<Cell[]> rows) => DoneTo([sentence], rows);

    public void DoneTo(IReadOnlyList<string> lines, IEnumerable<Cell[]> rows) => Print(lines, () => ToJson(rows));

    public void Fields(Cell[] cells)
    {
        var shown = Array.FindAll(cells, cell => cell.Text != "");
        Done(Array.ConvertAll(shown, cell => $"{cell.Name.PadRight(NameWidth)} {cell.Text}"), cells);
    }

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

        Console.WriteLine(string.Join(Environment.NewLine, lines.Select(line => string.Join("  ", line.Select((text, i) => Fit(text, widths[i], rows[0][columns[i]].Value is not (string or IEnumerable<Cell[]>)))).TrimEnd())));
    }

    private static string Fit(string text, int width, bool isNumber)
    {
        var cut = Columns.Cut(text, width);
        var gap = new string(' ', width - Columns.WidthOf(cut));
        return isNumber ? gap + cut : cut + gap;
    }

    private static JsonArray ToJson(IEnumerable<Cell[]> rows) => new([.. rows.Select(ToJson)]);

    private static JsonObject ToJson(Cell[] cells) => new(cells.Select(cell => KeyValuePair.Create(cell.Name, cell.Value switch
    {
        null => (JsonNode?)null,
        string text => text,
        bool truth => truth,
        IEnumerable<Cell[]> rows => ToJson(rows),
        var number => Convert.ToDouble(number, CultureInfo.InvariantCulture),
    })));

    private void Print(IReadOnlyList<string> lines, Func<JsonNode> json)
    {
        if (isJson)
        {
            Console.WriteLine(json().ToJsonString());
            return;
        }

        Console.Write(string.Concat(lines.Select(line => SafeText.Of(line) + Environment.NewLine)));
    }

    /// <param name="Value">Text, a number, a truth, rows of cells, or null for what is not known.</param>
    public sealed record Cell(string Name, object? Value)
    {
        /// <summary>What a person sees in place of the value.</summary>
        public string? Shown { get; init; }

        public string Text => SafeText.Of(Shown ?? (Value is bool truth ? (truth ? "yes" : "no") : Convert.ToString(Value, CultureInfo.InvariantCulture) ?? ""));
    }
}
