using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Playlists;

/// <summary>Finds a playlist's paths among the listed songs, so a playlist can never reach a file outside the music folders.</summary>
internal sealed class PlaylistResolver(IReadOnlyList<Song> songs, IReadOnlyList<string> folders, IEnumerable<SheetFile> sheets)
{
    public const int MostSongs = 10_000;

    // Each is made only when a line needs it. The tracks of an image share a file.
    private ILookup<MusicFile, Song> ByFile => field ??= songs.OrderBy(song => song.Part?.Number).ToLookup(song => song.File);

    private ILookup<MusicFile, Song> BySheet => field ??= SheetNames.Of(sheets, ByFile).ToLookup(each => each.Name, each => each.Song);

    private IEnumerable<MusicFile> Files => ByFile.Concat(BySheet).Select(file => file.Key);

    private ILookup<MusicFile, MusicFile> ByFoldedPath => field ??= Files.ToLookup(Folded);

    private HashSet<MusicFile> FoldersWithSongs => field ??= [.. ByFile.Select(file => file.Key.Parent())];

    private PathEnds Ends => field ??= new PathEnds(Files, folders);

    public SongGroup Resolve(PlaylistFile playlist, uint id)
    {
        List<Song> found = [];
        List<UnmatchedLine> unmatched = [];
        foreach (var line in playlist.Paths.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(PlaylistLine.FromStored))
        {
            var files = line.IsStream ? [] : Find(line, playlist.File.Parent());
            if (files is not [var file])
            {
                unmatched.Add(new UnmatchedLine(line.Text, ReasonFor(line, files.Count)));
            }
            else if (found.Count < MostSongs)
            {
                found.AddRange(ByFile.Contains(file) ? ByFile[file] : BySheet[file]);
            }
        }

        var path = playlist.File.Path;
        var listed = new PlaylistSongs([.. found.Take(MostSongs)], [.. unmatched]);
        return new SongGroup(id, Path.GetFileNameWithoutExtension(path), listed) { Detail = path };
    }

    private static string ReasonFor(PlaylistLine line, int matches)
    {
        if (line.IsStream)
        {
            return PlaylistLine.StreamReason;
        }

        return matches == 0 ? "no listed song has that path" : $"it could be any of {matches} files";
    }

    private static MusicFile Folded(MusicFile file) => new(file.Folder, PathText.Folded(file.Path));

    private static bool IsAbsolute(string path) => path is ['/', ..] or [_, ':', '/', ..];

    // The files that the line fits best.
    private List<MusicFile> Find(PlaylistLine line, MusicFile home)
    {
        var spellings = line.Spellings().ToList();
        var attempts = spellings
            .SelectMany(path => PlacesOf(path, home))
            .Select(FilesAt)
            .Concat(spellings.Select(path => FilesEndingLike(path, home)));
        return attempts.FirstOrDefault(files => files.Count > 0) ?? [];
    }

    private IEnumerable<MusicFile> PlacesOf(string path, MusicFile home)
    {
        if (PlaceFrom(home.FullPath, path) is { } place)
        {
            yield return place;
        }

        // A bare name in an album's own playlist means no song elsewhere.
        if (IsAbsolute(path) || (!path.Contains('/') && FoldersWithSongs.Contains(home)))
        {
            yield break;
        }

        foreach (var folder in folders.OrderBy(folder => folder != home.Folder))
        {
            if (PlaceFrom(folder, path) is { } fromTop)
            {
                yield return fromTop;
            }
        }
    }

    // Null if it leads out of the music folders.
    private MusicFile? PlaceFrom(string start, string path)
    {
        if (IsAbsolute(path) && !Path.IsPathRooted(path))
        {
            return null;
        }

        var fullPath = Path.GetFullPath(path, start);
        foreach (var folder in folders)
        {
            var relative = Path.GetRelativePath(folder, fullPath).Replace(Path.DirectorySeparatorChar, '/');
            if (!Path.IsPathRooted(relative) && relative.Split('/')[0] != "..")
            {
                return new MusicFile(folder, relative);
            }
        }

        return null;
    }

    // Windows ignores case, and a Mac spells accents in another way.
    private List<MusicFile> FilesAt(MusicFile place)
    {
        if (ByFile.Contains(place) || BySheet.Contains(place))
        {
            return [place];
        }

        var alike = ByFoldedPath[Folded(place)].ToList();
        var inSameCase = alike.FindAll(file => ComposedText.Of(file.Path) == ComposedText.Of(place.Path));
        return inSameCase.Count > 0 ? inSameCase : alike;
    }

    private List<MusicFile> FilesEndingLike(string path, MusicFile home)
    {
        var isForeign = PlaceFrom(home.FullPath, path) is null;

        // A full path into a music folder says just where its song was.
        return IsAbsolute(path) && !isForeign ? [] : Ends.Find(path, isForeign);
    }
}
