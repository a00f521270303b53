using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library.Playlists;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.LocalPlayer;

/// <summary>Finds on the disk what a line of a playlist names, where there is no library to look it up in.</summary>
internal static class ListedFile
{
    private const int DeepestPath = 32;

    /// <param name="home">The playlist's folder.</param>
    public static string? Find(PlaylistLine line, string home)
    {
        var spellings = line.Spellings().ToList();
        return spellings
            .Concat(spellings.SelectMany(EndsOf))
            .Select(path => InAnySpelling(Path.Combine(home, path)))
            .FirstOrDefault(path => path is not null);
    }

    // Of a path from another machine, the longest first. A bare name could be another album's song.
    private static IEnumerable<string> EndsOf(string path)
    {
        if (path is not (['/', ..] or [_, ':', '/', ..]))
        {
            return [];
        }

        var names = path.Split('/', StringSplitOptions.RemoveEmptyEntries);
        return Enumerable.Range(0, Math.Max(0, names.Length - 1)).TakeLast(DeepestPath).Select(start => string.Join('/', names[start..]));
    }

    // In another case, composed or not, if only one name fits.
    private static string? InAnySpelling(string path)
    {
        try
        {
            if (path == "" || RawPath.StatusOf(path) is not null)
            {
                return path;
            }

            if (Path.GetDirectoryName(path) is not { } parent || InAnySpelling(parent) is not { } folder)
            {
                return null;
            }

            var wanted = PathText.Folded(Path.GetFileName(path));
            var alike = RawPath.NamesIn(folder == "" ? "." : folder).FindAll(name => PathText.Folded(name) == wanted);
            return alike is [var only] ? Path.Join(folder, only) : null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // Opening the line as it is written tells the user why.
            return null;
        }
    }
}
