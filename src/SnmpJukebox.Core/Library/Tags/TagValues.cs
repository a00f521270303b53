using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Tags;

/// <summary>Reads values as taggers really write them.</summary>
internal static partial class TagValues
{
    /// <summary>Drops byte-order marks, NULs and other controls, leaves single spaces between words only, and composes accents.</summary>
    public static string Clean(string text)
    {
        var clean = new StringBuilder();
        var isSpaceDue = false;
        foreach (var rune in text.EnumerateRunes())
        {
            if (clean.Length >= RawTags.LongestText)
            {
                break;
            }

            if (Rune.IsWhiteSpace(rune))
            {
                isSpaceDue = clean.Length > 0;
            }
            else if (!Rune.IsControl(rune) && rune.Value is not (0xFEFF or 0xFFFE))
            {
                clean.Append(isSpaceDue ? " " : "").Append(rune.ToString());
                isSpaceDue = false;
            }
        }

        return ComposedText.Of(clean.ToString());
    }

    public static string Join(IEnumerable<string> values) => Clean(string.Join("; ", values.Select(Clean).Where(value => value != "").Distinct()));

    /// <summary>"3", "03/12", "3 of 12" and the record side's "A3" and "A-3" are all 3.</summary>
    public static int Number(string text) => Parse(LeadingNumber().Match(text));

    /// <summary>The year in "1987", "1987-03-31T12:00", "31/03/1987" or "19870331".</summary>
    public static int Year(string text) => Parse(FourDigitYear().Match(text));

    /// <summary>ID3's numbers become names: "(17)", "17" and "(17)Rock" are Rock.</summary>
    public static string Genre(string text) => NumberedGenre().Match(Clean(text)) switch
    {
        { Success: false } => text,
        var match when match.Groups["name"].Length > 0 => match.Groups["name"].Value,
        var match => string.Join("; ", match.Groups["code"].Captures.Select(code => GenreNamed(code.Value)).Where(name => name != "")),
    };

    public static uint CddbId(string text) =>
        HexId().Match(text) is { Success: true } match ? uint.Parse(match.Groups[1].ValueSpan, NumberStyles.HexNumber, CultureInfo.InvariantCulture) : 0;

    /// <summary>"-6.20 dB", "+1,5" or "0.98".</summary>
    public static float? Decimal(string text) =>
        float.TryParse(text.Replace(',', '.').Replace('\u2212', '-').TrimEnd(' ', 'd', 'D', 'b', 'B'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && float.IsFinite(number)
            ? number
            : null;

    private static string GenreNamed(string code) => code switch
    {
        "RX" => "Remix",
        "CR" => "Cover",
        _ => TagLib.Genres.Audio.ElementAtOrDefault(int.Parse(code, CultureInfo.InvariantCulture)) ?? "",
    };

    private static int Parse(Match match) => match.Success ? int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(@"^(?:[\p{L}\s#.]*|[\p{L}\s]*\p{L}\s*[_:-]\s*)([0-9]{1,6})(?![0-9])")]
    private static partial Regex LeadingNumber();

    [GeneratedRegex("(?<![0-9])([12][0-9]{3})(?:[01][0-9](?:[0-3][0-9](?:[0-9]{6})?)?)?(?![0-9])")]
    private static partial Regex FourDigitYear();

    [GeneratedRegex(@"^(?:(?:\((?<code>[0-9]{1,3}|RX|CR)\))+(?<name>.*)|(?<code>[0-9]{1,3}|RX|CR))$")]
    private static partial Regex NumberedGenre();

    [GeneratedRegex("^(?:0x)?([0-9a-fA-F]{8})(?![0-9a-zA-Z._-])")]
    private static partial Regex HexId();
}
