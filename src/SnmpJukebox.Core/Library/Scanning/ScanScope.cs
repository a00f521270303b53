namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>The files and folders that a scan looks at, each with all that is beneath it.</summary>
internal sealed class ScanScope
{
    private readonly Dictionary<string, HashSet<string>> _pathsByFolder;
    private ScanScope? _gaps;

    public ScanScope(IEnumerable<MusicFile> places, IReadOnlySet<MusicFile>? written = null)
    {
        _pathsByFolder = places
            .GroupBy(place => place.Folder)
            .ToDictionary(folder => folder.Key, folder => folder.Select(place => place.ExactPath).ToHashSet());
        Written = written ?? new HashSet<MusicFile>();
    }

    /// <summary>Files known to have been written, which are read even if a tagger has kept their size and time.</summary>
    public IReadOnlySet<MusicFile> Written { get; }

    /// <summary>Without those that lie beneath another.</summary>
    public IEnumerable<MusicFile> Places => _pathsByFolder
        .SelectMany(folder => folder.Value.Where(path => path == "" || !Contains(folder.Value, Parent(path))).Select(path => new MusicFile(folder.Key, path)));

    public static ScanScope Whole(IEnumerable<string> folders, IReadOnlySet<MusicFile>? written = null) => new(folders.Select(folder => new MusicFile(folder, "")), written);

    public bool IsWhole(IEnumerable<string> folders) => folders.All(folder => Contains(new MusicFile(folder, "")));

    /// <summary>The same, except that it does not contain these places or what is beneath them.</summary>
    public ScanScope Without(IEnumerable<MusicFile> gaps) => new(Places, Written) { _gaps = new ScanScope(gaps) };

    public bool Contains(MusicFile file) =>
        _pathsByFolder.TryGetValue(file.Folder, out var paths)
        && (paths.Contains("") || Contains(paths, file.ExactPath))
        && _gaps?.Contains(file) != true;

    private static bool Contains(HashSet<string> paths, ReadOnlySpan<char> path) =>
        paths.Contains("") || (!path.IsEmpty && (paths.GetAlternateLookup<ReadOnlySpan<char>>().Contains(path) || Contains(paths, Parent(path))));

    private static ReadOnlySpan<char> Parent(ReadOnlySpan<char> path) => path[..Math.Max(0, path.LastIndexOf('/'))];
}
