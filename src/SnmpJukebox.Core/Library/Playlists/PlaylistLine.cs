using System.Web;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Playlists;

/// <summary>What one entry of a playlist names.</summary>
/// <param name="Text">A path with forward slashes, or a URL. It has no password or control character, so it may be shown.</param>
/// <param name="Raw">The path in the playlist's own bytes, if those are not UTF-8. A file may have the same in its name.</param>
internal sealed record PlaylistLine(string Text, string? Raw = null)
{
    public const string StreamReason = "it is a stream's address; stations are named in the settings";

    private const int LongestPath = 4096;

    public bool IsStream => PlaylistUrl.IsStream(Text);

    /// <summary>A stream's address with its password and query. It is neither stored nor shown.</summary>
    internal string? SecretUrl { get; private init; }

    /// <param name="raw">The same entry, before any code page was guessed for it.</param>
    public static PlaylistLine Of(string text, string? raw = null)
    {
        var path = WithForwardSlashes(Tidy(text));
        if (PlaylistUrl.IsStream(path))
        {
            return new PlaylistLine(PlaylistUrl.WithoutSecrets(path)) { SecretUrl = path };
        }

        var exact = raw is not null && RawPath.IsRaw(raw) ? Tidy(raw) : null;
        if (PlaylistUrl.IsFile(path))
        {
            return OfEscaped(PlaylistUrl.PathOf(path));
        }

        return new PlaylistLine(path, exact);
    }

    /// <summary>For a format in which even a relative path is escaped.</summary>
    public static PlaylistLine OfUri(string uri)
    {
        var line = Of(uri);
        return line.IsStream || PlaylistUrl.IsFile(Tidy(uri)) ? line : OfEscaped(line.Text);
    }

    public static PlaylistLine FromStored(string stored) => stored.Split('\t') is [var text, var raw]
        ? new PlaylistLine(text, RawPath.FromBytes(Convert.FromBase64String(raw)))
        : new PlaylistLine(stored);

    /// <summary>One line of valid text.</summary>
    public string ToStored() => Raw is null ? Text : $"{Text}\t{Convert.ToBase64String(RawPath.ToBytes(Raw))}";

    /// <summary>The paths that it may mean, the likeliest first. They may be raw.</summary>
    public IEnumerable<string> Spellings()
    {
        if (Raw is not null)
        {
            // In Shift-JIS and GBK the byte of a backslash may be half of a character.
            yield return Raw;
            yield return WithForwardSlashes(Raw);
        }

        yield return Text;
        if (Text.Contains('%'))
        {
            yield return WithForwardSlashes(Unescape(Text));
        }
    }

    private static PlaylistLine OfEscaped(string escaped)
    {
        var path = Unescape(escaped);
        var text = WithForwardSlashes(Tidy(PathText.Readable(path, LegacyText.Auto)));
        return PlaylistUrl.IsStream(text) ? Of(text) : new PlaylistLine(text, RawPath.IsRaw(path) ? path : null);
    }

    // In a path "+" is no space.
    private static string Unescape(string path) =>
        WithoutControls(RawPath.FromBytes(HttpUtility.UrlDecodeToBytes(RawPath.ToBytes(path.Replace("+", "%2B", StringComparison.Ordinal)))));

    private static string Tidy(string entry)
    {
        var path = entry.Trim().Trim('"');
        if (path.Length <= LongestPath)
        {
            return WithoutControls(path);
        }

        // A URL that is cut may have lost the "@" that marks its password.
        return "(an entry that is too long)";
    }

    private static string WithoutControls(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(character => char.IsControl(character) ? '\uFFFD' : character)) : text;

    private static string WithForwardSlashes(string path) => path.Replace('\\', '/');
}
