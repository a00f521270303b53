using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace SnmpJukebox.Settings.Toml;

/// <summary>A time, a date or a fraction without quotes, as it is written.</summary>
internal sealed record BareValue(string Text);

/// <summary>
/// A value with its line: a string, a long, a bool, a <see cref="BareValue"/>, a list of nodes, or a table of them whose keys may
/// be in any case.
/// </summary>
internal sealed record TomlNode(int Line, object? Value)
{
    /// <summary>As text, with or without quotes. Null for a list, a table or what is not valid.</summary>
    public string? Spelling => Value switch
    {
        string or long => $"{Value}",
        bool flag => flag ? "true" : "false",
        BareValue bare => bare.Text,
        _ => null,
    };

    public static TomlNode Parse(string text, Problems problems)
    {
        var root = NewTable(1);
        var document = SyntaxParser.Parse(text, "", validate: false);
        foreach (var line in document.Diagnostics.Where(message => message.Kind == DiagnosticMessageKind.Error).Select(message => message.Span.Start.Line).Distinct())
        {
            // The parser's own words may quote a password.
            problems.Add(line + 1, text.Split('\n').ElementAtOrDefault(line)?.Contains('\\') == true
                ? "this is not valid TOML; put text with backslashes in 'single quotes'"
                : "this is not valid TOML; write key = \"text\", with straight quotes");
        }

        Fill(root, document.KeyValues, problems);
        foreach (var syntax in document.Tables.Where(table => table.Name?.Key is not null))
        {
            var table = NewTable(LineOf(syntax));
            Fill(table, syntax.Items, problems);
            Put(root, Names(syntax.Name!), table, problems, isListItem: syntax is TableArraySyntax);
        }

        return root;
    }

    private static TomlNode NewTable(int line) => new(line, new Dictionary<string, TomlNode>(StringComparer.OrdinalIgnoreCase));

    private static int LineOf(SyntaxNode node) => node.Span.Start.Line + 1;

    private static string[] Names(KeySyntax key) =>
        [.. key.DotKeys.Select(part => part.Key).Prepend(key.Key).Select(part => (part as BareKeySyntax)?.Key?.Text ?? (part as StringValueSyntax)?.Value ?? "")];

    private static TomlNode Fill(TomlNode table, IEnumerable<KeyValueSyntax?> pairs, Problems problems)
    {
        foreach (var pair in pairs.OfType<KeyValueSyntax>().Where(pair => pair.Key?.Key is not null))
        {
            Put(table, Names(pair.Key!), Convert(pair.Value, LineOf(pair), problems), problems, isListItem: false);
        }

        return table;
    }

    private static TomlNode Convert(ValueSyntax? value, int line, Problems problems) => value switch
    {
        StringValueSyntax text => new(line, text.Value),
        IntegerValueSyntax number => new(line, number.Value),
        BooleanValueSyntax flag => new(line, flag.Value),
        DateTimeValueSyntax { Token.Text: { } text } => new(line, new BareValue(text)),
        FloatValueSyntax { Token.Text: { } text } => new(line, new BareValue(text)),
        ArraySyntax array => new(line, array.Items.Select(item => Convert(item.Value, LineOf(item), problems)).ToList()),
        InlineTableSyntax table => Fill(NewTable(line), table.Items.Select(item => item.KeyValue), problems),
        _ => new(line, null),
    };

    private static void Put(TomlNode parent, string[] path, TomlNode node, Problems problems, bool isListItem)
    {
        if (parent.Value is not Dictionary<string, TomlNode> table)
        {
            problems.Add(node.Line, $"\"{path[0]}\" cannot stand here");
        }
        else if (path.Length > 1)
        {
            table.TryAdd(path[0], NewTable(node.Line));
            Put(table[path[0]], path[1..], node, problems, isListItem);
        }
        else if (isListItem && table.GetValueOrDefault(path[0])?.Value is List<TomlNode> list)
        {
            list.Add(node);
        }
        else if (!table.TryAdd(path[0], isListItem ? new TomlNode(node.Line, new List<TomlNode> { node }) : node))
        {
            problems.Add(node.Line, $"\"{path[0]}\" is given already on line {table[path[0]].Line}");
        }
    }
}
