using System.Globalization;
using System.Text.RegularExpressions;

namespace SnmpJukebox.Core.Library;

/// <summary>Discs and sides as people put them in tags: "The Wall (Disc 2)", "B2".</summary>
internal static partial class DiscNames
{
    private const int SideSpacing = 4;

    /// <summary>The name without its disc, and the disc or 0. A name that is only a disc leaves nothing.</summary>
    public static (string Album, int Disc) Split(string name) => name.AsSpan().ContainsAnyInRange('0', '9') && Suffix().Match(name) is { Success: true } match
        ? (name[..match.Index], int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture))
        : (name, 0);

    /// <summary>The disc and the track in a track number such as "2-03" or "2.3". Null for any other.</summary>
    public static (int Disc, int Track)? InTrackNumber(string text)
    {
        if (text.Length < 3 || DiscAndTrack().Match(text) is not { Success: true } match)
        {
            return null;
        }

        return (Part("disc"), Part("track"));

        int Part(string name) => int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture);
    }

    /// <summary>A number for the side in "B2", "B-2", "AA" or "Side B" that sorts as A, AA, B do. 0 if there is none.</summary>
    public static int Side(string text)
    {
        if (text is not [>= 'A', ..] || LetteredSide().Match(text) is not { Success: true } match)
        {
            return 0;
        }

        var letters = match.Groups["letters"].Value;
        return SideNumbered(char.ToUpperInvariant(letters[0]) - 'A' + 1) + letters.Length - 1;
    }

    /// <summary>Side 2 is side B. Room is left between them for AA and AAA.</summary>
    public static int SideNumbered(int number) => SideSpacing * number;

    /// <summary>The letters of a number that <see cref="Side"/> gave. Empty for 0.</summary>
    public static string LettersOfSide(int side)
    {
        var letter = (char)('A' + (side / SideSpacing) - 1);
        return char.IsAsciiLetterUpper(letter) ? new string(letter, 1 + (side % SideSpacing)) : "";
    }

    [GeneratedRegex(@"^(?:cd\s*)?0?(?<disc>[1-9][0-9]?)[.-]0*(?<track>[1-9][0-9]?)$", RegexOptions.IgnoreCase)]
    private static partial Regex DiscAndTrack();

    [GeneratedRegex(@"^(?:side[\s._-]*)?(?<letters>(?<letter>[a-z])\k<letter>{0,2})(?:$|[\s._/:-]*[0-9])", RegexOptions.IgnoreCase)]
    private static partial Regex LetteredSide();

    [GeneratedRegex(@"(?:^|[\s,_-]+[(\[]?|[(\[])(?:cd|dis[ck])[\s._-]*([0-9]{1,2})(?:\s*(?:of|/)\s*[0-9]+)?[)\]]?$", RegexOptions.IgnoreCase | RegexOptions.RightToLeft)]
    private static partial Regex Suffix();
}
