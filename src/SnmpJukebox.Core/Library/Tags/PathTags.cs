using System.Text.RegularExpressions;

namespace SnmpJukebox.Core.Library.Tags;

/// <summary>What the path of a file with no tags tells: Artist/Album/03 - Title.</summary>
internal static partial class PathTags
{
    public static void Offer(string path, RawTags tags)
    {
        if (AlbumPath(AlbumFolder.Parent(path)).Split('/') is not [.., var artist, var album])
        {
            return;
        }

        tags.Offer(TagField.Artist, [artist]);
        tags.Offer(TagField.Album, [album]);
        if (NumberedTitle().Match(Path.GetFileNameWithoutExtension(path)) is { Success: true } name)
        {
            tags.Offer(TagField.Disc, [name.Groups["disc"].Value]);
            tags.Offer(TagField.Track, [name.Groups["track"].Value]);
            tags.Offer(TagField.Title, [name.Groups["title"].Value]);
        }
    }

    // Without a folder that only names a disc or a side. "Vol. 4" may well be the album's title.
    private static string AlbumPath(string directory)
    {
        var folder = AlbumFolder.Of(directory);
        if (folder.Volume == 0 && folder.IsWithinHome)
        {
            return folder.Home;
        }

        return $"{AlbumFolder.Parent(directory)}/{DiscNames.Split(AlbumFolder.NameOf(directory)).Album}".Trim('/');
    }

    // "03 - Title", "3. Title", "03 Title", "1-03 Title". A bare "7 Seconds" is a title.
    [GeneratedRegex(@"^(?:(?<disc>[0-9])-(?=[0-9]{2}))?(?:(?<track>[0-9]{1,3})\s*[-._)]+\s*|(?<track>[0-9]{2})\s+)(?<title>\S.*)$")]
    private static partial Regex NumberedTitle();
}
