using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Scanning;

internal readonly record struct FoundFile(MusicFile File, FileStamp Stamp);

/// <summary>Lists the files in the music folders, each once however many links lead to it. It opens none but the marks.</summary>
internal sealed class FolderWalk
{
    private readonly HashSet<string> _visited = [];
    private readonly Queue<(MusicFile Place, IgnoreRules Rules)> _links = [];
    private readonly Dictionary<MusicFile, IgnoreRules?> _rulesAboveScope = [];
    private readonly FolderMarks _marks;
    private readonly string[] _excluded;
    private readonly IReadOnlyList<string> _patterns;
    private readonly int _reading;
    private readonly CancellationToken _stopping;

    /// <param name="reading">Goes into each file's stamp.</param>
    /// <param name="excluded">Folders that are passed over, with all that is beneath them.</param>
    public FolderWalk(ScanScope scope, int reading, IEnumerable<string> excluded, CancellationToken stopping)
        : this(scope, reading, excluded, patterns: [], stopping)
    {
    }

    /// <param name="patterns">What the settings exclude.</param>
    public FolderWalk(ScanScope scope, int reading, IEnumerable<string> excluded, IReadOnlyList<string> patterns, CancellationToken stopping)
    {
        _reading = reading;
        _stopping = stopping;
        _patterns = patterns;
        _excluded = [.. excluded.Select(RealPath.Of)];
        _marks = new FolderMarks(Skipped.Add);
        List<MusicFile> places = [.. scope.Places];
        places.ForEach(place => Guard(place, () => Begin(place)));
        HasMetLinks = _links.Count > 0;

        // Links come last, so that a song is known by its real place if it has one in the music folders.
        while (_links.TryDequeue(out var link))
        {
            Guard(link.Place, () => Follow(link.Place, link.Rules, isLink: true));
        }

        var ranks = places.Select(place => place.Folder).Distinct().Index().ToDictionary(folder => folder.Item, folder => folder.Index);
        Files.Sort((left, right) => left.File.Folder == right.File.Folder
            ? left.File.ComparePath(right.File)
            : ranks[left.File.Folder].CompareTo(ranks[right.File.Folder]));
        Scope = scope.Without(Skipped.Where(skipped => skipped.MayPass).Select(skipped => skipped.File));
    }

    /// <summary>Where the walk has seen all that there is. A place that could not be read just now is no part of it.</summary>
    public ScanScope Scope { get; }

    public bool HasMetLinks { get; }

    /// <summary>The real paths of folders that were reached through links.</summary>
    public List<string> LinkedFolders { get; } = [];

    /// <summary>Folders whose real paths are not UTF-8, which .NET cannot watch.</summary>
    public List<MusicFile> UnwatchableFolders { get; } = [];

    /// <summary>In the order of the music folders, then of their paths.</summary>
    public List<FoundFile> Files { get; } = [];

    public List<SkippedFile> Skipped { get; } = [];

    private static bool IsLeftOut(MusicFile place, string name, bool isFolder, IgnoreRules rules) =>
        (isFolder ? Clutter.IsFolder(name) : Clutter.IsFile(name)) || rules.Exclude(place, isFolder);

    private void Begin(MusicFile place)
    {
        if (RulesToBeginWith(place) is not { } rules)
        {
            return;
        }

        var expected = Path.GetFullPath(Path.Join(RealPath.Of(place.Folder), place.ExactPath));
        if (RealPath.Of(place.FullPath) != Path.TrimEndingDirectorySeparator(expected))
        {
            _links.Enqueue((place, rules));
        }
        else
        {
            Follow(place, rules, isLink: false);
        }
    }

    // Null if the place is not there, or a walk of everything would not come to it.
    private IgnoreRules? RulesToBeginWith(MusicFile place)
    {
        if (place.Utf8Path is [])
        {
            return IgnoreRules.Of(place.Folder, _patterns);
        }

        if (RawPath.StatusOf(place.FullPath) is not { } status || RulesWithin(place.Parent()) is not { } rules)
        {
            return null;
        }

        return IsLeftOut(place, Path.GetFileName(place.ExactPath), status.IsFolder, rules) ? null : rules;
    }

    private IgnoreRules? RulesWithin(MusicFile folder)
    {
        if (_rulesAboveScope.TryGetValue(folder, out var rules))
        {
            return rules;
        }

        if (RulesToBeginWith(folder) is { } inherited)
        {
            rules = _marks.RulesIn(folder, inherited, name => RawPath.StatusOf(folder.Child(name).FullPath) is not null);
        }

        _rulesAboveScope[folder] = rules;
        return rules;
    }

    private void Follow(MusicFile place, IgnoreRules rules, bool isLink)
    {
        var real = RealPath.Of(place.FullPath);
        if (_excluded.Any(folder => RealPath.IsWithin(real, folder)))
        {
            return;
        }

        if (RawPath.StatusOf(real) is not { } target)
        {
            Skipped.Add(new SkippedFile(place, place.Utf8Path is [] ? "the folder is not there" : "it is a link to nothing"));
            return;
        }

        if (!target.IsFolder)
        {
            if (!_visited.Contains(Path.GetDirectoryName(real) ?? "") && _visited.Add(real))
            {
                AddFile(place, target);
            }

            return;
        }

        if (isLink)
        {
            // A link to a folder above the music would drag in everything beside it.
            if (_visited.Contains(real) || RealPath.IsWithin(RealPath.Of(place.Folder), real))
            {
                return;
            }

            LinkedFolders.Add(real);
        }

        Enter(place, real, rules);
    }

    private void Enter(MusicFile folder, string real, IgnoreRules inherited)
    {
        _stopping.ThrowIfCancellationRequested();
        if (_excluded.Contains(real) || !_visited.Add(real))
        {
            return;
        }

        if (RawPath.NeedsLibc(real))
        {
            UnwatchableFolders.Add(folder);
        }

        var entries = FolderListing.Of(real);
        if (_marks.RulesIn(folder, inherited, name => entries.Exists(entry => entry.Name == name)) is not { } rules)
        {
            return;
        }

        foreach (var entry in entries)
        {
            var place = folder.Child(entry.Name);
            Guard(place, () => Visit(place, Path.Join(real, entry.Name), entry, rules));
        }
    }

    private void Visit(MusicFile place, string real, FolderEntry entry, IgnoreRules rules)
    {
        if ((entry.Status ?? RawPath.StatusOf(real)) is not { } status || IsLeftOut(place, entry.Name, status.IsFolder, rules))
        {
            return;
        }

        if (status.IsLink)
        {
            _links.Enqueue((place, rules));
        }
        else if (status.IsFolder)
        {
            Enter(place, real, rules);
        }
        else if (!_visited.Contains(real))
        {
            AddFile(place, status);
        }
    }

    private void AddFile(MusicFile place, PathStatus status) =>
        Files.Add(new FoundFile(place, new FileStamp(status.Length, status.Modified, _reading)));

    private void Guard(MusicFile place, Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            Skipped.Add(SkippedFile.For(place, exception));
        }
    }
}
