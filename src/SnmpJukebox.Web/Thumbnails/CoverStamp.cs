using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Pictures;
using SnmpJukebox.Core.Library.Scanning;

namespace SnmpJukebox.Web.Thumbnails;

/// <summary>The sizes and times of what a song's cover may come from: its file, its folder, and the first pictures there.</summary>
internal sealed class CoverStamp(List<(string Path, PathStatus? Status)> sources)
{
    private const int MostPictures = 8;

    public bool IsCurrent => sources.TrueForAll(source => StatusOf(source.Path) == source.Status);

    /// <summary>About how much memory it takes.</summary>
    public int Bytes => sources.Sum(source => 64 + (2 * source.Path.Length));

    public static CoverStamp Of(MusicFile song)
    {
        var folder = Path.GetDirectoryName(song.FullPath) ?? song.Folder;
        string[] paths = [song.FullPath, folder, .. PicturesIn(folder)];
        return new CoverStamp([.. paths.Select(path => (path, StatusOf(path)))]);
    }

    private static List<string> PicturesIn(string folder)
    {
        try
        {
            return [.. CoverArt.CandidatesIn(folder).Take(MostPictures)];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private static PathStatus? StatusOf(string path)
    {
        try
        {
            return RawPath.StatusOf(RealPath.Of(path));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
