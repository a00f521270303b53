namespace SnmpJukebox.Settings.Toml;

/// <summary>All that is wrong with one file, so that it can be mended in one go.</summary>
internal sealed class Problems(string file, string text = "")
{
    // They come with text that is pasted from a page or a word processor, and cannot be seen in an editor.
    private static readonly Dictionary<char, string> Invisibles = new()
    {
        ['\u00A0'] = "a no-break space",
        ['\u202F'] = "a narrow no-break space",
        ['\u2009'] = "a thin space",
        ['\u3000'] = "an ideographic space",
        ['\u200B'] = "a zero-width space",
        ['\uFEFF'] = "a byte-order mark",
        ['\u00AD'] = "a soft hyphen",
    };

    private readonly string[] _lines = text.Split('\n');
    private readonly List<(int Line, Func<string> Clause)> _errors = [];
    private readonly HashSet<int> _unreadableLines = [];

    public List<string> Warnings { get; } = [];

    public KeyHints Keys { get; } = new();

    public IReadOnlyList<string> Errors =>
        [.. _errors.OrderBy(error => error.Line).Select(error => Sentence(error.Line, error.Clause()) + NoteOfInvisible(error.Line))];

    public void Add(int line, string clause) => Add(line, () => clause);

    /// <summary>For a clause that can be worded only when the whole file has been read.</summary>
    public void Add(int line, Func<string> clause)
    {
        if (!_unreadableLines.Contains(line))
        {
            _errors.Add((line, clause));
        }
    }

    /// <summary>Nothing more is said of the lines that have errors so far, since even their keys may be parts of secrets.</summary>
    public void EndSyntax() => _unreadableLines.UnionWith(_errors.Select(error => error.Line));

    public void Warn(int line, string clause) => Warnings.Add(Sentence(line, clause));

    private string Sentence(int line, string clause) => $"{file}, line {line}: {clause}{(clause.EndsWith('?') ? "" : ".")}";

    private string NoteOfInvisible(int line)
    {
        var content = _lines.ElementAtOrDefault(line - 1) ?? "";
        var place = content.IndexOfAny([.. Invisibles.Keys]);
        return place < 0 ? "" : $" Column {place + 1} has {Invisibles[content[place]]} (U+{(int)content[place]:X4}); type the line anew.";
    }
}
