using System.Collections.Frozen;
using System.Text.RegularExpressions;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Playlists;

/// <summary>Finds files by the end of a path that was written where the music was somewhere else.</summary>
internal sealed partial class PathEnds(IEnumerable<MusicFile> files, IEnumerable<string> folders)
{
    private static readonly FrozenSet<string> UsualMusicFolders = FrozenSet.Create(
        "MUSIC", "MY MUSIC", "ITUNES MUSIC", "MUSIK", "MUSIQUE", "MUSICA", "MÚSICA", "MUZIEK", "MUZYKA", "МУЗЫКА", "音乐", "ミュージック",
        "AUDIO", "MEDIA", "MP3", "SONGS");

    private readonly HashSet<string> _musicFolders = [.. folders.Select(folder => PathText.Folded(Path.GetFileName(folder)))];

    private readonly ILookup<string, Candidate> _byEnd = files
        .Select(file => new Candidate(file, PathText.Folded(file.Path)))
        .ToLookup(candidate => LastTwoNames(candidate.Path));

    /// <summary>The files that share the most of its end. Several mean that it is ambiguous.</summary>
    /// <param name="isForeign">It leads out of the music folders. Any other path is more likely of a song that has gone.</param>
    public List<MusicFile> Find(string path, bool isForeign)
    {
        var names = PathText.Folded(path).Split('/').Where(name => name is not ("" or "." or "..")).ToArray();
        if (names.Length < 2)
        {
            return [];
        }

        var matches = _byEnd[$"{names[^2]}/{names[^1]}"]
            .Concat(_byEnd[names[^1]])
            .Select(candidate => Compare(candidate, names))
            .Where(match => IsBelievable(match, names, isForeign))
            .ToList();
        var best = matches.Select(match => match.Rank).DefaultIfEmpty().Max();
        return [.. matches.Where(match => match.Rank == best).Select(match => match.File)];
    }

    private static string LastTwoNames(string path)
    {
        var folder = path.AsSpan(0, Math.Max(0, path.LastIndexOf('/')));
        return path[(folder.LastIndexOf('/') + 1)..];
    }

    private static Overlap Compare(Candidate candidate, string[] names)
    {
        var own = candidate.Path.Split('/');
        var shared = 0;
        while (shared < Math.Min(own.Length, names.Length) && own[^(shared + 1)] == names[^(shared + 1)])
        {
            shared++;
        }

        return new Overlap(candidate.File, shared, IsWholePath: shared == own.Length);
    }

    [GeneratedRegex(@"^(CD|DIS[CK]|SIDE|VOL(UME)?)?[\s._-]*[0-9]")]
    private static partial Regex DiscFolder();

    // Many albums have a "01.mp3", and many artists a "Greatest Hits".
    private bool IsBelievable(Overlap match, string[] names, bool isForeign)
    {
        var startsAtMusicFolder = match.Shared < names.Length && IsMusicFolder(names[^(match.Shared + 1)]);
        if (match.Shared == 1)
        {
            return match.IsWholePath && startsAtMusicFolder;
        }

        var tellingFolders = names[^match.Shared..^1].Count(name => !DiscFolder().IsMatch(name));
        return startsAtMusicFolder || (isForeign && (match.IsWholePath || tellingFolders >= 2));
    }

    private bool IsMusicFolder(string name) => name is [_, ':'] || UsualMusicFolders.Contains(name) || _musicFolders.Contains(name);

    private readonly record struct Candidate(MusicFile File, string Path);

    /// <param name="Shared">How many names at the end are the same.</param>
    /// <param name="IsWholePath">They are all that the file has within its music folder.</param>
    private readonly record struct Overlap(MusicFile File, int Shared, bool IsWholePath)
    {
        public (int Shared, bool IsWholePath) Rank => (Shared, IsWholePath);
    }
}
