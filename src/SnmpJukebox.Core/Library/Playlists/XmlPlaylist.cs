using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Playlists;

/// <summary>Reads XSPF, WPL, ZPL and ASX. A DTD is passed over, so no entity is expanded and nothing is fetched.</summary>
internal static partial class XmlPlaylist
{
    private const int LongestDeclaration = 200;

    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, CheckCharacters = false };

    public static List<PlaylistLine> Read(byte[] bytes, LegacyText legacyText)
    {
        var text = string.Join('\n', UnicodeText.Lines(bytes, DeclaredCodePage(bytes) ?? legacyText)).Trim();
        try
        {
            return Parse(text);
        }
        catch (XmlException)
        {
            // Many programs write the "&" of "Simon & Garfunkel" as it is.
            return ParseOrRefuse(BareAmpersand().Replace(text, "&amp;"));
        }
    }

    private static LegacyText? DeclaredCodePage(byte[] bytes)
    {
        var start = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, LongestDeclaration));
        var declared = DeclaredEncoding().Match(start);
        return declared.Success && LegacyText.TryCreate(declared.Groups["name"].Value, out var text) && text != LegacyText.Auto ? text : null;
    }

    private static List<PlaylistLine> ParseOrRefuse(string text)
    {
        try
        {
            return Parse(text);
        }
        catch (XmlException exception)
        {
            // The parser's own message may quote a URL, and so a password.
            throw new LastingIOException($"its XML is broken in line {Math.Max(1, exception.LineNumber)}");
        }
    }

    private static List<PlaylistLine> Parse(string text)
    {
        using var reader = XmlReader.Create(new StringReader(text), Settings);
        List<PlaylistLine> lines = [];
        while (reader.Read())
        {
            if (Is(reader, "media"))
            {
                lines.Add(LineOf(Attribute(reader, "src")));
            }
            else if (Is(reader, "entry"))
            {
                lines.Add(LineOf(FromFirstChild(reader, "ref", child => Attribute(child, "href"))));
            }
            else if (Is(reader, "entryref"))
            {
                lines.Add(LineOf(Attribute(reader, "href")));
            }
            else if (Is(reader, "track"))
            {
                var location = FromFirstChild(reader, "location", child => child.ReadElementContentAsString());
                lines.Add(string.IsNullOrWhiteSpace(location) ? LineOf(null) : PlaylistLine.OfUri(ValidText(location)));
            }
        }

        return lines;

        PlaylistLine LineOf(string? path) =>
            PlaylistLine.Of(string.IsNullOrWhiteSpace(path) ? $"(entry {lines.Count + 1}, with no file)" : ValidText(path));
    }

    // A reference such as "&#xD83D;" may be half of a character, which can be neither stored nor shown.
    private static string ValidText(string text) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text));

    // Any others are the same song in other places.
    private static string? FromFirstChild(XmlReader parent, string name, Func<XmlReader, string?> read)
    {
        using var reader = parent.ReadSubtree();
        while (reader.Read())
        {
            if (reader.Depth == 1 && Is(reader, name))
            {
                return read(reader);
            }
        }

        return null;
    }

    private static string? Attribute(XmlReader reader, string name)
    {
        while (reader.MoveToNextAttribute())
        {
            if (reader.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return reader.Value;
            }
        }

        return null;
    }

    private static bool Is(XmlReader reader, string name) =>
        reader.NodeType == XmlNodeType.Element && reader.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex("&(?!(amp|lt|gt|quot|apos|#[0-9]{1,7}|#x[0-9a-fA-F]{1,6});)")]
    private static partial Regex BareAmpersand();

    [GeneratedRegex("""<\?xml[^>]*encoding\s*=\s*["'](?<name>[\w-]+)""")]
    private static partial Regex DeclaredEncoding();
}
