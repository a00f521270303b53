using SnmpJukebox.Core.Browsing;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Controllers.Bemix;

/// <summary>Bemix's paths, such as /Artist/Album/song.mp3. They are looked up among the listed songs, and never on the disk.</summary>
internal static class MusicPaths
{
    private const char FirstControlPicture = '\u2400';

    public static string Of(Song song) => OnOneLine($"/{song.File.Path}");

    public static string Of(Folder folder) =>
        folder.Parent is { } parent ? $"{Of(parent).TrimEnd('/')}/{OnOneLine(folder.Name)}" : "/";

    /// <summary>The tracks of an image share a path, which is given once.</summary>
    public static IEnumerable<string> FilesIn(Folder folder) => folder.Songs.Select(Of).Distinct();

    /// <summary>Bemix has no escapes, so each control character is replaced by its picture. A path is found again in that form.</summary>
    public static string OnOneLine(string text) => string.Concat(text.Select(Printable));

    public static Folder? FindFolder(Catalogue catalogue, string path) => FindFolder(catalogue, NamesIn(path));

    /// <summary>The file's song, or the tracks of an image. None if no such file is listed.</summary>
    public static List<Song> FindSongs(Catalogue catalogue, string path)
    {
        var names = NamesIn(path);
        if (names.Length == 0 || FindFolder(catalogue, names[..^1]) is not { } folder)
        {
            return [];
        }

        // Several music folders may each have a file at that path.
        var wanted = $"/{string.Join('/', names)}";
        var matches = Array.FindAll(folder.Songs, song => Of(song) == wanted);
        return [.. matches.Where(song => song.File == matches[0].File)];
    }

    private static char Printable(char character)
    {
        if (character < ' ')
        {
            return (char)(FirstControlPicture + character);
        }

        var isSeparator = character is '\u2028' or '\u2029';
        return isSeparator || char.IsControl(character) ? '\uFFFD' : character;
    }

    private static string[] NamesIn(string path) => OnOneLine(path).Split('/', StringSplitOptions.RemoveEmptyEntries);

    private static Folder? FindFolder(Catalogue catalogue, string[] names)
    {
        var folder = BrowseIndex.Of(catalogue).Folders.Find(0);
        foreach (var name in names)
        {
            folder = folder?.Folders.Find(inner => OnOneLine(inner.Name) == name);
        }

        return folder;
    }
}
