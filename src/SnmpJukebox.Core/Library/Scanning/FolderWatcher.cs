using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>Collects what the system reports as changed in the music folders.</summary>
internal sealed class FolderWatcher(Action onChange) : IDisposable
{
    private const int MostPlaces = 10_000;

    // Each watcher takes one of the user's inotify instances, of which there are 128 by default.
    private const int MostWatchers = 32;

    private readonly Dictionary<string, FileSystemWatcher> _watchers = [];
    private readonly Lock _gate = new();
    private HashSet<MusicFile> _changed = [];
    private HashSet<MusicFile> _written = [];
    private bool _hasLostTrack;

    /// <summary>Why some changes will go unreported, or null.</summary>
    public string? Trouble { get; private set; }

    /// <param name="isMusicFolder">False for the target of a link, where any change means looking at everything.</param>
    public void Watch(string folder, bool isMusicFolder)
    {
        if (_watchers.ContainsKey(folder) || !Directory.Exists(folder))
        {
            return;
        }

        try
        {
            var watcher = _watchers[folder] = _watchers.Count < MostWatchers ? new FileSystemWatcher(folder) : throw new IOException("there are too many folders and links to folders");
            watcher.IncludeSubdirectories = true;
            watcher.InternalBufferSize = 64 * 1024;
            watcher.NotifyFilter |= NotifyFilters.Size | NotifyFilters.Attributes;
            watcher.Created += Note;
            watcher.Changed += Note;
            watcher.Deleted += Note;
            watcher.Renamed += Note;
            watcher.Error += (_, error) => NoteError(error.GetException());
            watcher.EnableRaisingEvents = true;
        }
        catch (Exception exception) when (exception is IOException or ArgumentException or UnauthorizedAccessException)
        {
            Trouble = exception.Message;
        }

        void Note(object sender, FileSystemEventArgs change) => NoteChange(isMusicFolder ? folder : null, change);
    }

    /// <summary>What has changed since the last call, or null if nothing has.</summary>
    public ScanScope? TakeChanges(IReadOnlyList<string> folders)
    {
        lock (_gate)
        {
            var scope = _hasLostTrack ? ScanScope.Whole(folders, _written) : _changed.Count > 0 ? new ScanScope(_changed, _written) : null;
            (_changed, _written, _hasLostTrack) = ([], [], false);
            return scope;
        }
    }

    /// <summary>Stops watching. Watching may begin again.</summary>
    public void Dispose()
    {
        foreach (var watcher in _watchers.Values)
        {
            watcher.Dispose();
        }

        _watchers.Clear();
        Trouble = null;
    }

    /// <summary>An overflow loses some events; running out of watches loses some for good.</summary>
    internal void NoteError(Exception error)
    {
        // A folder that may not be read cannot be scanned either.
        if (error is UnauthorizedAccessException)
        {
            return;
        }

        lock (_gate)
        {
            _hasLostTrack = true;
            Trouble = error is InternalBufferOverflowException ? Trouble : error.Message;
        }

        onChange();
    }

    private static bool Matters(string path, FileSystemEventArgs change)
    {
        // What has gone may have been a folder, whatever its name.
        if (change.ChangeType == WatcherChangeTypes.Deleted || FolderMarks.IsMark(Path.GetFileName(path)))
        {
            return !Clutter.HasFolderOn(path);
        }

        return !Clutter.IsOnPath(path) || Directory.Exists(change.FullPath);
    }

    // A mark bears on its whole folder, and a name that is not UTF-8 can only be found by listing its folder.
    private static string PlaceToScan(string path) =>
        string.Join('/', path.Split('/').TakeWhile(name => !FolderMarks.IsMark(name) && !RawPath.MayBeGarbled(name)));

    private void NoteChange(string? folder, FileSystemEventArgs change)
    {
        string[] paths = [.. new[] { change.Name, (change as RenamedEventArgs)?.OldName }.OfType<string>()
            .Select(name => name.Replace(Path.DirectorySeparatorChar, '/'))
            .Where(path => Matters(path, change))
            .Select(PlaceToScan)];
        if (paths.Length == 0)
        {
            return;
        }

        lock (_gate)
        {
            if (folder is null || _changed.Count >= MostPlaces)
            {
                _hasLostTrack = true;
            }
            else
            {
                _changed.UnionWith(paths.Select(path => new MusicFile(folder, path)));
                _written.Add(new MusicFile(folder, paths[0]));
            }
        }

        onChange();
    }
}
