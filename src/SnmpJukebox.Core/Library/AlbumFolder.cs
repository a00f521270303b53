using System.Globalization;
using System.Text.RegularExpressions;

namespace SnmpJukebox.Core.Library;

/// <summary>What a folder's name tells of the part of an album that it holds: "CD 02 - Dusk", "Side B", "Vol. 2", "Bonus".</summary>
/// <param name="Home">The path without that, which the album's other folders share.</param>
internal sealed partial record AlbumFolder(string Home)
{
    private static readonly string[] Words = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
    private static readonly string[] Numerals = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"];

    public int Disc { get; private init; }

    public int Side { get; private init; }

    /// <summary>Less sure than a disc: a volume or a part may be an album of its own.</summary>
    public int Volume { get; private init; }

    public bool IsBonus { get; private init; }

    /// <summary>True for "Set/CD2", and false for "Set CD2".</summary>
    public bool IsWithinHome { get; private init; }

    /// <summary>The full path of the song's folder, with a forward slash after the music folder.</summary>
    public static string DirectoryOf(Song song) => Parent($"{song.File.Folder}/{song.File.Path}");

    public static string Parent(string path) => path[..Math.Max(0, path.LastIndexOf('/'))];

    public static string NameOf(string path) => path[(path.LastIndexOf('/') + 1)..];

    public static AlbumFolder Of(string directory)
    {
        var name = NameOf(directory);
        if (Mark().Match(name) is not { Success: true } mark)
        {
            return new AlbumFolder(directory);
        }

        // A name that is only a mark may lie within another, as in "LP 2/Side C".
        var folder = mark.Index == 0 ? Of(Parent(directory)) with { IsWithinHome = true } : new AlbumFolder(Before(mark));
        if (mark.Groups["side"] is { Success: true, Value: var side })
        {
            var isLetter = side is [>= 'A'];
            return folder with { Side = isLetter ? DiscNames.Side(side) : DiscNames.SideNumbered(NumberIn(side)) };
        }

        if (mark.Groups["number"] is { Success: true, Value: var number })
        {
            return mark.Groups["volume"].Success ? folder with { Volume = NumberIn(number) } : folder with { Disc = NumberIn(number) };
        }

        return folder with { IsBonus = true };

        string Before(Match match) => directory[..^(name.Length - match.Index)].TrimEnd(' ', ',', '_', '-');
    }

    private static int NumberIn(string text)
    {
        if (int.TryParse(text, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        var word = text.ToLowerInvariant();
        return Math.Max(Array.IndexOf(Words, word), Array.IndexOf(Numerals, word)) + 1;
    }

    // What follows a number must not make it a format, as in "LP 24-96".
    [GeneratedRegex(
        """
        (?: ^ | [\s,_-][(\[]? | [(\[] )
        (?: (?: cd | dis[ck] | disque | диск | digital[ ]media | lp | (?<volume> vol | volume | part | pt ) )
            (?: [\s._\#-]* (?<number> [0-9]{1,2} ) (?! -[0-9]{2} )
              | [\s._-]+ (?<number> one|two|three|four|five|six|seven|eight|nine|ten | i{1,3}|iv|vi{0,3}|ix|x ) )
          | side [\s._-]* (?<side> [0-9] | one|two|three|four )
          | side [\s._-]+ (?<side> [a-z] )
          | (?: bonus | extras? ) (?: [\s_-]* (?: tracks? | songs | material | cd | dis[ck] ) )? [)\]]? $
        ) (?! [\p{L}0-9] )
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Mark();
}
