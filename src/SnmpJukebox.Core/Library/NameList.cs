using System.Text;

namespace SnmpJukebox.Core.Library;

/// <summary>Several artists or genres in one text.</summary>
internal static class NameList
{
    // The halves of "AC/DC" and "Au/Ra" are no longer than this. Two Chinese characters are a whole name.
    private const int LongestFragment = 2;

    private const StringSplitOptions Tidily = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    /// <summary>"Jazz; Funk", "Jazz;Funk" and "Jazz / Funk" are two names. "AC/DC", "AC / DC" and "Simon &amp; Garfunkel" are one.</summary>
    public static string[] Split(string text)
    {
        if (!text.AsSpan().ContainsAny(';', '/'))
        {
            return text == "" ? [] : [text];
        }

        var names = text.Split(';', Tidily).SelectMany(part => SplitAt(" / ", part, Tidily));
        return [.. names.Distinct(StringComparer.OrdinalIgnoreCase)];
    }

    /// <summary>For a text that is known to be a list. "AC/DC/Ada Quill" is two names.</summary>
    public static string[] SplitAtSlashes(string text) => SplitAt("/", text, StringSplitOptions.TrimEntries);

    /// <summary>
    /// For ID3v2.3, where a slash may part two artists or belong to one. It is taken to part them if one is of several words
    /// and none is a mere fragment, which leaves "Love/Hate" and "Unit 1/3" whole.
    /// </summary>
    public static string[] SplitAtLikelySlashes(string text)
    {
        var names = SplitAtSlashes(text);
        var isList = names.Any(name => name.Contains(' ')) && !names.Any(IsFragment) && !text.Contains(" w/", StringComparison.Ordinal);
        return isList ? names : [text];
    }

    private static string[] SplitAt(string slash, string text, StringSplitOptions options)
    {
        List<string> names = [];
        var wasFragment = false;
        foreach (var piece in text.Split(slash, options))
        {
            var isFragment = IsFragment(piece);
            if (isFragment && wasFragment)
            {
                names[^1] += slash + piece;
            }
            else
            {
                names.Add(piece);
            }

            wasFragment = isFragment;
        }

        return [.. names];
    }

    private static bool IsFragment(string piece) => piece.Length <= LongestFragment && Ascii.IsValid(piece);
}
