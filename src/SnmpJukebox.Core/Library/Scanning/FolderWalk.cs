using System.IO.Enumeration;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Scanning;

internal readonly record struct FoundFile(MusicFile File, FileStamp Stamp);

/// <summary>Lists the files in the music folders, each once however many links lead to it, and opens none.</summary>
internal sealed class FolderWalk
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly HashSet<string> _visited = [];
    private readonly Queue<MusicFile> _links = [];
    private readonly string[] _excluded;
    private readonly int _reading;
    private readonly CancellationToken _stopping;

    /// <param name="reading">Goes into each file's stamp.</param>
    /// <param name="excluded">Folders that are passed over, with all that is beneath them.</param>
    public FolderWalk(ScanScope scope, int reading, IEnumerable<string> excluded, CancellationToken stopping)
    {
        Scope = scope;
        _reading = reading;
        _stopping = stopping;
        _excluded = [.. excluded.Select(RealPath.Of)];
        List<MusicFile> places = [.. scope.Places];
        places.ForEach(Begin);
        HasMetLinks = _links.Count > 0;

        // Links come last, so that a song is known by its real place if it has one in the music folders.
        while (_links.TryDequeue(out var link))
        {
            Follow(link);
        }

        var ranks = places.Select(place => place.Folder).Distinct().Index().ToDictionary(folder => folder.Item, folder => folder.Index);
        Files.Sort((left, right) => left.File.Folder == right.File.Folder
            ? left.File.ComparePath(right.File)
            : ranks[left.File.Folder].CompareTo(ranks[right.File.Folder]));
    }

    public ScanScope Scope { get; }

    public bool HasMetLinks { get; }

    /// <summary>The real paths of folders that were reached through links.</summary>
    public List<string> LinkedFolders { get; } = [];

    /// <summary>In the order of the music folders, then of their paths.</summary>
    public List<FoundFile> Files { get; } = [];

    public List<SkippedFile> Skipped { get; } = [];

    private void Begin(MusicFile place) => Guard(place, () =>
    {
        var expected = Path.GetFullPath(Path.Join(RealPath.Of(place.Folder), place.Path));
        if (Clutter.HasFolderOn(place.Path) || (place.Path != "" && !Path.Exists(place.FullPath)))
        {
            return;
        }

        if (RealPath.Of(place.FullPath) != Path.TrimEndingDirectorySeparator(expected))
        {
            _links.Enqueue(place);
        }
        else
        {
            Follow(place, isLink: false);
        }
    });

    private void Follow(MusicFile place, bool isLink = true) => Guard(place, () =>
    {
        var real = RealPath.Of(place.FullPath);
        if (_excluded.Any(folder => RealPath.IsWithin(real, folder)))
        {
            return;
        }

        if (Directory.Exists(real))
        {
            // A link to a folder above the music would drag in everything beside it.
            if (isLink && (_visited.Contains(real) || RealPath.IsWithin(RealPath.Of(place.Folder), real)))
            {
                return;
            }

            LinkedFolders.AddRange(isLink ? [real] : []);
            Enter(place, real);
        }
        else if (new FileInfo(real) is not { Exists: true } target)
        {
            Skipped.Add(new SkippedFile(place, place.Path == "" ? "the folder is not there" : "it is a link to nothing"));
        }
        else if (!Clutter.IsFile(Path.GetFileName(place.Path)) && !_visited.Contains(target.DirectoryName ?? "") && _visited.Add(real))
        {
            Files.Add(new FoundFile(place, new FileStamp(target.Length, target.LastWriteTimeUtc.Ticks, _reading)));
        }
    });

    private void Enter(MusicFile folder, string real)
    {
        _stopping.ThrowIfCancellationRequested();
        if (_excluded.Contains(real) || !_visited.Add(real))
        {
            return;
        }

        foreach (var entry in new FileSystemEnumerable<Entry>(real, Describe, Everything).OrderBy(entry => entry.Name, StringComparer.Ordinal))
        {
            var place = new MusicFile(folder.Folder, folder.Utf8Path is [] ? entry.Name : $"{folder.Path}/{entry.Name}");
            if (entry.IsFolder ? Clutter.IsFolder(entry.Name) : Clutter.IsFile(entry.Name))
            {
                continue;
            }

            if (entry.Name.Contains('\uFFFD') && !Path.Exists(place.FullPath))
            {
                Skipped.Add(new SkippedFile(place, "its name is not UTF-8; convmv can rename it"));
            }
            else if (entry.IsLink)
            {
                _links.Enqueue(place);
            }
            else if (entry.IsFolder)
            {
                Guard(place, () => Enter(place, Path.Join(real, entry.Name)));
            }
            else if (!_visited.Contains(Path.Join(real, entry.Name)))
            {
                Files.Add(new FoundFile(place, entry.Stamp));
            }
        }
    }

    private Entry Describe(ref FileSystemEntry entry) => new(
        entry.FileName.ToString(),
        entry.IsDirectory,
        entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && entry.ToFileSystemInfo().LinkTarget is not null,
        new FileStamp(entry.Length, entry.LastWriteTimeUtc.UtcTicks, _reading));

    private void Guard(MusicFile place, Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            Skipped.Add(new SkippedFile(place, BadAudioException.ReasonFor(exception)));
        }
    }

    private readonly record struct Entry(string Name, bool IsFolder, bool IsLink, FileStamp Stamp);
}
