using System.Globalization;
using System.Text.RegularExpressions;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Playlists;

/// <summary>Reads playlists of every kind. Nothing that they name is touched.</summary>
internal static partial class PlaylistFormats
{
    private const int LargestFile = 8 << 20;

    private static readonly string[] Extensions = [".m3u", ".m3u8", ".pls", ".xspf", ".wpl", ".zpl", ".asx"];

    public static bool IsNamed(string path) => Array.Exists(Extensions, each => path.EndsWith(each, StringComparison.OrdinalIgnoreCase));

    /// <summary>The content decides the format, since stations and players often give one the name of another.</summary>
    /// <exception cref="IOException">It cannot be read, is too large, or is broken XML.</exception>
    public static IEnumerable<PlaylistLine> Read(string path, LegacyText legacyText)
    {
        var bytes = UnicodeText.ReadBytes(path, LargestFile);
        var lines = UnicodeText.Lines(bytes, legacyText)
            .Zip(UnicodeText.RawLines(bytes), (text, raw) => new Line(text.Trim(), raw.Trim()))
            .Where(line => line.Text is not ("" or ['#', ..]));
        var first = lines.FirstOrDefault().Text ?? "";
        if (XmlStart().IsMatch(first))
        {
            return XmlPlaylist.Read(bytes, legacyText);
        }

        var isPls = first.Equals("[playlist]", StringComparison.OrdinalIgnoreCase) || lines.Any(line => PlsEntry().IsMatch(line.Text));
        return (isPls ? EntriesOfPls(lines) : lines).Select(line => PlaylistLine.Of(line.Text, line.Raw));
    }

    private static IEnumerable<Line> EntriesOfPls(IEnumerable<Line> lines) =>
        from line in lines
        let key = PlsEntry().Match(line.Text)
        where key.Success && key.Length < line.Text.Length
        orderby int.Parse(key.Groups["number"].ValueSpan, CultureInfo.InvariantCulture)
        select new Line(line.Text[key.Length..], line.Raw[(line.Raw.IndexOf('=') + 1)..]);

    // Not any "<": rippers name folders "<Unknown>".
    [GeneratedRegex(@"^<([?!]|(\w+:)?(playlist|smil|asx)\b)", RegexOptions.IgnoreCase)]
    private static partial Regex XmlStart();

    [GeneratedRegex(@"^File(?<number>[0-9]{1,9})\s*=", RegexOptions.IgnoreCase)]
    private static partial Regex PlsEntry();

    private readonly record struct Line(string Text, string Raw);
}
