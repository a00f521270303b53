using System.Text.RegularExpressions;

namespace SnmpJukebox.Core.Library.Tags;

/// <summary>What the path of a file with no tags tells: Artist/Album/03 - Title.</summary>
internal static partial class PathTags
{
    public static void Offer(string path, RawTags tags)
    {
        if (DiscNames.AlbumFolder(path).Split('/') is not [.., var artist, var album])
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

    // "03 - Title", "3. Title", "03 Title", "1-03 Title". A bare "7 Seconds" is a title.
    [GeneratedRegex(@"^(?:(?<disc>[0-9])-(?=[0-9]{2}))?(?:(?<track>[0-9]{1,3})\s*[-._)]+\s*|(?<track>[0-9]{2})\s+)(?<title>\S.*)$")]
    private static partial Regex NumberedTitle();
}
