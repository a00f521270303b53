namespace SnmpJukebox.Settings.Toml;

/// <summary>All that is wrong with one file, so that it can be mended in one go.</summary>
internal sealed class Problems(string file)
{
    private readonly List<(int Line, string Text)> _errors = [];
    private readonly HashSet<int> _unreadableLines = [];

    public List<string> Warnings { get; } = [];

    public IReadOnlyList<string> Errors => [.. _errors.OrderBy(error => error.Line).Select(error => Sentence(error.Line, error.Text))];

    public void Add(int line, string clause)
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
}
