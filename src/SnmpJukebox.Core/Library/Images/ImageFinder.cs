using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Images;

/// <summary>How a sheet's FILE line was matched to a song. The earlier, the surer.</summary>
internal enum ImageMatch
{
    ByName,
    ByNameInAnotherFormat,
    BySheetsName,
    AloneInFolder,
    Embedded,
}

/// <summary>Finds the file that a sheet means among the songs, so a sheet can never reach outside the music folders.</summary>
internal sealed class ImageFinder(IEnumerable<Song> songs)
{
    private ILookup<string, Song> ByFolder => field ??= songs.ToLookup(song => Path.GetDirectoryName(song.File.FullPath) ?? "");

    /// <param name="isOnlyFile">The sheet names no other, so a file that was renamed since can still be told.</param>
    public (Song Image, ImageMatch Match)? Find(MusicFile sheet, string fileName, bool isOnlyFile)
    {
        var home = Path.GetDirectoryName(sheet.FullPath) ?? "";
        var path = fileName.Replace('\\', '/').Replace('\0', ' ');
        var name = Path.GetFileName(path);
        var namedFolder = Path.GetDirectoryName(Path.GetFullPath(Path.Join(home, path))) ?? "";
        List<Song> nearby = [.. ByFolder[namedFolder].Concat(ByFolder[home]).Distinct()];

        if ((nearby.Find(song => NameOf(song) == name) ?? nearby.Find(song => AreAlike(NameOf(song), name))) is { } named)
        {
            return (named, ImageMatch.ByName);
        }

        if (nearby.Find(song => AreAlike(Stem(NameOf(song)), Stem(name))) is { } converted)
        {
            return (converted, ImageMatch.ByNameInAnotherFormat);
        }

        return isOnlyFile ? FindRenamed(Stem(sheet.Path), [.. ByFolder[home]]) : null;
    }

    // Both album.cue and album.flac.cue go with album.flac.
    private static (Song Image, ImageMatch Match)? FindRenamed(string sheetStem, List<Song> beside)
    {
        if (beside.Find(song => AreAlike(Stem(NameOf(song)), sheetStem) || AreAlike(NameOf(song), sheetStem)) is { } namesake)
        {
            return (namesake, ImageMatch.BySheetsName);
        }

        return beside is [var only] ? (only, ImageMatch.AloneInFolder) : null;
    }

    private static string NameOf(Song song) => Path.GetFileName(song.File.Path);

    private static string Stem(string name) => Path.GetFileNameWithoutExtension(name);

    private static bool AreAlike(string name, string other) =>
        ComposedText.Of(name).Equals(ComposedText.Of(other), StringComparison.OrdinalIgnoreCase);
}
