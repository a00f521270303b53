using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings.Toml;

/// <summary>
/// Reads one table of the file. A bad value is noted as a problem and read as absent. No message
/// repeats a value, since a password can end up under any key.
/// </summary>
/// <param name="heading">Such as "[web]". Empty for the top of the file.</param>
internal sealed class Section(TomlNode node, string folder, Problems problems, string heading = "")
{
    private static readonly Dictionary<string, bool> FlagWords =
        new() { ["true"] = true, ["false"] = false, ["yes"] = true, ["no"] = false, ["on"] = true, ["off"] = false };

    private readonly Dictionary<string, TomlNode> _values = node.Value as Dictionary<string, TomlNode> ?? [];
    private readonly HashSet<string> _knownKeys = new(StringComparer.OrdinalIgnoreCase);

    public int Line => node.Line;

    /// <summary>Those that have been asked for so far.</summary>
    public IReadOnlyCollection<string> KnownKeys => _knownKeys;

    public bool Has(string key) => Find(key) is not null;

    /// <summary>The section's own line if the key is absent.</summary>
    public int LineOf(string key) => Find(key)?.Line ?? Line;

    public void Refuse(string key, string clause) => problems.Add(LineOf(key), clause);

    public void RefuseAt(int line, string clause) => problems.Add(line, clause);

    public void Warn(string key, string clause) => problems.Warn(LineOf(key), clause);

    /// <summary>These keys are no error, though nothing reads them.</summary>
    public void PassOver(IEnumerable<string> keys) => _knownKeys.UnionWith(keys);

    public void PassOverRest() => PassOver(_values.Keys);

    /// <summary>A single value is a list of one. Null if the key is absent.</summary>
    public IReadOnlyList<TomlNode>? Items(string key) => Find(key) is { } found ? found.Value as List<TomlNode> ?? [found] : null;

    public void Require(string key, string what)
    {
        if (!Has(key))
        {
            Refuse(key, $"{what} needs \"{key}\"");
        }
    }

    public string? Text(string key) => Value(key, text => text);

    /// <param name="parse">Refuses text by throwing a <see cref="CommandException"/>, as it would for a flag.</param>
    public T? Value<T>(string key, Func<string, T> parse) => Find(key) is { } found && TryParse(key, found, parse, out var value) ? value : default;

    /// <summary>A single value is a list of one. Null if the key is absent.</summary>
    public T[]? List<T>(string key, Func<string, T> parse) => Items(key) is { } items
        ? [.. items.SelectMany(item => TryParse(key, item, parse, out var value) ? [value] : (T[])[])]
        : null;

    public T? Choice<T>(string key, IReadOnlyDictionary<string, T> choices)
        where T : struct => AnyValue<T?>(key, text => Words.Choose(text, choices, key));

    public int? Number(string key, int least, int most) =>
        AnyValue<int?>(key, text => int.TryParse(text, out var number) && number >= least && number <= most
            ? number
            : throw CommandException.Usage($"\"{key}\" is a number from {least} to {most}"));

    /// <summary>true or false, with or without quotes.</summary>
    public bool? Flag(string key) => Choice(key, FlagWords);

    /// <summary>A path as written, made absolute from the file's folder.</summary>
    public string Resolve(string path)
    {
        if (path.Length == 0)
        {
            throw CommandException.Usage("that is no path");
        }

        // In double quotes, the \t and the \n of D:\temp\new are a tab and a line break.
        if (path.Any(char.IsControl))
        {
            throw CommandException.Usage("this path has a control character in it; put a path with backslashes in 'single quotes'");
        }

        var isInHome = path.StartsWith("~/", StringComparison.Ordinal);
        return Path.GetFullPath(isInHome ? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) + path[1..] : path, folder);
    }

    /// <summary>The value of the key, or the first line of the file that its *_file form names.</summary>
    public string? Secret(string key)
    {
        var (inline, fromFile) = (Value(key, text => Find(key)?.Value is string ? text : throw CommandException.Usage($"\"{key}\" needs quotes")), Value(key + "_file", ReadSecret));
        if (inline is not null && fromFile is not null)
        {
            Refuse(key, $"give \"{key}\" or \"{key}_file\", not both");
        }

        return inline ?? fromFile;
    }

    public bool HasSecret(string key) => Has(key) | Has(key + "_file");

    /// <summary>The first line of that file. For a parser, since it refuses by throwing.</summary>
    public string ReadSecret(string path)
    {
        try
        {
            return TextFile.Read(Resolve(path)).Split('\n')[0];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw CommandException.Usage($"the file with the secret {(exception is FileNotFoundException or DirectoryNotFoundException ? "does not exist" : "cannot be read")}");
        }
    }

    /// <summary>Reads [key], which may be absent.</summary>
    public T Table<T>(string key, Func<Section, T> read)
    {
        if (Find(key) is { Value: not Dictionary<string, TomlNode> })
        {
            Refuse(key, $"write \"{key}\" as a [{key}] section");
        }

        return new Section(Find(key) ?? node with { Value = null }, folder, problems, $"[{PathOf(key)}]").Read(read);
    }

    /// <summary>Reads each [[key]], and leaves out those that give null.</summary>
    public T[] Tables<T>(string key, Func<Section, T?> read)
        where T : class
    {
        var items = Items(key) ?? [];
        if (items.Any(item => item.Value is not Dictionary<string, TomlNode>))
        {
            Refuse(key, $"write each \"{key}\" as a [[{key}]] section");
            return [];
        }

        return [.. items.Select(item => new Section(item, folder, problems, $"[[{PathOf(key)}]]").Read(read)).OfType<T>()];
    }

    /// <summary>Every key that the reader did not ask for is then an error.</summary>
    public T Read<T>(Func<Section, T> read)
    {
        var result = read(this);
        problems.Keys.Note(heading, _knownKeys);
        foreach (var (key, value) in _values.Where(pair => !_knownKeys.Contains(pair.Key)))
        {
            problems.Add(value.Line, () => $"there is no key \"{key}\" here; {problems.Keys.HintFor(key, _knownKeys)}");
        }

        return result;
    }

    private string PathOf(string key) => heading == "" ? key : $"{heading.Trim('[', ']')}.{key}";

    // Whatever is there goes to the parser, whose own sentence says what would be right.
    private T? AnyValue<T>(string key, Func<string, T> parse) =>
        Find(key) is { } found && TryParse(key, found with { Value = found.Spelling ?? "" }, parse, out var value) ? value : default;

    private TomlNode? Find(string key)
    {
        _knownKeys.Add(key);
        return _values.GetValueOrDefault(key);
    }

    private bool TryParse<T>(string key, TomlNode item, Func<string, T> parse, out T value)
    {
        try
        {
            value = parse(item.Value is string or long ? $"{item.Value}" : throw CommandException.Usage($"\"{key}\" is text in quotes"));
            return true;
        }
        catch (CommandException exception)
        {
            problems.Add(item.Line, exception.Message.TrimEnd('.'));
            value = default!;
            return false;
        }
    }
}
