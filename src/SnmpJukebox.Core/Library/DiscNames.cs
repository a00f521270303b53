using System.Globalization;
using System.Text.RegularExpressions;

namespace SnmpJukebox.Core.Library;

/// <summary>Disc numbers as people put them in album titles and folder names: "CD2", "The Wall (Disc 2)".</summary>
internal static partial class DiscNames
{
    /// <summary>The name without its disc, and the disc or 0. A name that is only a disc leaves nothing.</summary>
    public static (string Album, int Disc) Split(string name) => name.AsSpan().ContainsAnyInRange('0', '9') && Suffix().Match(name) is { Success: true } match
        ? (name[..match.Index], int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture))
        : (name, 0);

    /// <summary>The folders above a file, without a folder that only names a disc.</summary>
    public static string AlbumFolder(string path)
    {
        var folders = path.Split('/')[..^1];
        return folders.Length == 0 ? "" : string.Join('/', [.. folders[..^1], Split(folders[^1]).Album]).TrimEnd('/');
    }

    [GeneratedRegex(@"(?:^|[\s,_-]+[(\[]?|[(\[])(?:cd|dis[ck])[\s._-]*([0-9]{1,2})(?:\s*(?:of|/)\s*[0-9]+)?[)\]]?$", RegexOptions.IgnoreCase | RegexOptions.RightToLeft)]
    private static partial Regex Suffix();
}
