using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Scanning;

public static class RealPath
{
    private const int MostLinks = 40;

    /// <summary>The full path with every link in it followed. What does not exist is kept as written.</summary>
    /// <exception cref="IOException">The links go in a circle.</exception>
    public static string Of(string path) => Resolve(Path.GetFullPath(path), MostLinks);

    /// <summary>For two real paths.</summary>
    public static bool IsWithin(string path, string folder) =>
        Path.GetRelativePath(folder, path) is var relative && !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";

    private static string Resolve(string path, int linksLeft)
    {
        path = Path.TrimEndingDirectorySeparator(path);
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        parent = Resolve(parent, linksLeft);
        path = Path.Join(parent, Path.GetFileName(path));
        if (RawPath.LinkTargetOf(path) is not { } target)
        {
            return path;
        }

        return linksLeft > 0
            ? Resolve(Path.GetFullPath(target, parent), linksLeft - 1)
            : throw new LastingIOException("its links go in a circle");
    }
}
