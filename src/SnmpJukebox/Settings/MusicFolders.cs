using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings;

internal static class MusicFolders
{
    /// <summary>Full paths, without any folder that lies within another.</summary>
    public static string[] Check(IEnumerable<string> paths)
    {
        var folders = paths.Select(CheckOne).Select(path => (Path: path, Real: RealPath.Of(path))).DistinctBy(folder => folder.Real).ToList();
        return [.. folders.Where(folder => !folders.Any(other => other != folder && RealPath.IsWithin(folder.Real, other.Real))).Select(folder => folder.Path)];
    }

    public static string CheckOne(string path) => Directory.Exists(Operand.Check(path))
        ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))
        : throw CommandException.Usage($"The music folder \"{path}\" {(File.Exists(path) ? "is a file" : "does not exist")}; name a folder.");
}
