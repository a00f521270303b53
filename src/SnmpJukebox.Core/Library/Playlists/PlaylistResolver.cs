using AnyAscii;

namespace SnmpJukebox.Core.Library.Playlists;

/// <summary>Finds a playlist's paths among the listed songs, so a playlist can never reach a file outside the music folders.</summary>
internal sealed class PlaylistResolver(IReadOnlyList<Song> songs, IReadOnlyList<string> folders)
{
    public const int MostSongs = 10_000;

    private const int LongestPath = 4096;
    private const int DeepestPath = 32;

    private Dictionary<MusicFile, Song> ByPlace => field ??= songs.DistinctBy(song => song.File).ToDictionary(song => song.File);

    // Windows ignores case, and a Mac spells accents in another way.
    private Dictionary<MusicFile, Song> ByLoosePlace => field ??= songs.DistinctBy(song => Loose(song.File)).ToDictionary(song => Loose(song.File));

    public SongGroup Resolve(PlaylistFile playlist, uint id)
    {
        var home = Path.GetDirectoryName(playlist.File.FullPath) ?? "";
        var found = playlist.Paths.Split('\n', StringSplitOptions.RemoveEmptyEntries).Where(path => path.Length <= LongestPath)
            .Select(path => Places(path, home).Select(Find).FirstOrDefault(song => song is not null));
        return new SongGroup(id, Path.GetFileNameWithoutExtension(playlist.File.Path), [.. found.OfType<Song>().Take(MostSongs)]) { Detail = playlist.File.Path };
    }

    private static MusicFile Loose(MusicFile file) => new(file.Folder, file.Path.Transliterate().ToUpperInvariant());

    private Song? Find(MusicFile place) => ByPlace.GetValueOrDefault(place) ?? ByLoosePlace.GetValueOrDefault(Loose(place));

    private IEnumerable<MusicFile> Places(string path, string home)
    {
        var full = Path.GetFullPath(path, home);

        // D:/Music/Artist/song.mp3 or //server/share/... is where another machine had the music folder.
        var names = path.Split('/');
        var tails = path is [_, ':', '/', ..] or ['/', '/', ..] ? Enumerable.Range(1, names.Length - 1).TakeLast(DeepestPath).Select(skipped => string.Join('/', names[skipped..])) : [path];
        return folders.Select(folder => new MusicFile(folder, Path.GetRelativePath(folder, full).Replace('\\', '/')))
            .Concat(tails.SelectMany(_ => folders, (tail, folder) => new MusicFile(folder, tail)));
    }
}
